import type { Click, Placed } from '../api/block-behavior.ts';
import type { Box, Stack } from '../content/values.ts';
import { overlaps, shifted } from '../physics/body.ts';
import type { BlockHit } from '../physics/raycast.ts';
import type { Position } from '../voxel/coordinates.ts';
import { type HorizontalFace, neighbor } from '../voxel/faces.ts';
import type { BoundBehavior } from './behavior-registry.ts';
import { canReplace, isFreeFor } from './blocks.ts';
import type { LoadedWorld } from './loaded-world.ts';
import { TICKS_PER_SECOND } from './time.ts';

export interface UseRequest extends Pick<Click, 'yaw' | 'held' | 'sneaking' | 'sprinting'> {
  hit: BlockHit;
  /** Where players stand, so that nothing is placed inside one. */
  occupied: readonly Box[];
}

export type UseOutcome =
  /** `ticks` is how long the button must be held. */
  | { type: 'useBlock'; behavior: BoundBehavior; click: Click; position: Position; ticks: number }
  | { type: 'useHeld'; behavior: BoundBehavior; click: Click & { held: Stack } }
  | ({ type: 'place'; position: Position } & Placed)
  /** `obstacle` is why the held block was not placed. */
  | { type: 'nothing'; obstacle?: 'surroundings' | 'player' };

const FACING_BY_QUARTER_TURN = ['south', 'east', 'north', 'west'] as const;

export function facingOf(yaw: number): HorizontalFace {
  return FACING_BY_QUARTER_TURN[Math.round(yaw / (Math.PI / 2)) & 3];
}

export function clickOf({ hit, ...player }: Omit<UseRequest, 'occupied'>): Click {
  return { ...player, clicked: hit.position, face: hit.face, point: hit.point, look: facingOf(player.yaw) };
}

/** What a right click on a block does; the server and the client's prediction both call this. */
export function decideUse(world: LoadedWorld, { occupied, ...request }: UseRequest): UseOutcome {
  const click = clickOf(request);
  return (
    useBlock(world, click) ?? useHeld(world, click) ?? place(world, click, occupied) ?? { type: 'nothing' }
  );
}

function useBlock(loaded: LoadedWorld, click: Click): UseOutcome | undefined {
  const { behaviors, reader: world } = loaded;
  const position = loaded.mainOf(click.clicked);
  const context = { ...click, world, position, block: world.blockAt(position) };
  for (const behavior of behaviors.of(context.block)) {
    const { hooks, properties } = behavior;
    const takesIt =
      hooks.onUse && (hooks.canUse ? hooks.canUse({ ...context, properties }) : !click.sneaking);
    if (!takesIt) continue;
    const seconds = hooks.secondsToUse?.({ ...context, properties }) ?? 0;
    return { type: 'useBlock', behavior, click, position, ticks: Math.ceil(seconds * TICKS_PER_SECOND) };
  }
  return undefined;
}

function useHeld(
  { behaviors, reader: world }: LoadedWorld,
  { held, ...rest }: Click,
): UseOutcome | undefined {
  if (!held) return undefined;
  const click = { ...rest, held };
  const behavior = behaviors
    .of(world.content.typeOf(held))
    .find(({ hooks, properties }) => hooks.canUseHeld?.({ ...click, world, properties }));
  return behavior && { type: 'useHeld', behavior, click };
}

function place(
  { behaviors, reader: world }: LoadedWorld,
  click: Click,
  occupied: readonly Box[],
): UseOutcome | undefined {
  const held = click.held?.kind === 'block' ? world.content.block(click.held.code) : undefined;
  if (!held || held.isPlaceholder) return undefined;
  // A click on grass is a click on the ground under it.
  const replacesClicked = canReplace(world.blockAt(click.clicked), held);
  const effective: Click = replacesClicked ? { ...click, face: 'up' } : click;
  let placed: Placed & { position: Position } = {
    block: held,
    position: replacesClicked ? click.clicked : neighbor(click.clicked, click.face),
  };
  for (const { hooks, properties } of behaviors.of(held)) {
    const choice = hooks.resolvePlacement?.({
      ...effective,
      world,
      position: placed.position,
      block: placed.block,
      properties,
    });
    if (choice === null) return { type: 'nothing', obstacle: 'surroundings' };
    if (choice) placed = { ...placed, ...('kind' in choice ? { block: choice } : choice) };
  }

  const { position, block } = placed;
  const isInTheWay = (box: Box): boolean =>
    occupied.some((bounds) => overlaps(bounds, shifted(box, position.x, position.y, position.z)));
  if (!isFreeFor(world, position, block)) return { type: 'nothing', obstacle: 'surroundings' };
  return block.collisionBoxes.some(isInTheWay)
    ? { type: 'nothing', obstacle: 'player' }
    : { type: 'place', ...placed };
}
