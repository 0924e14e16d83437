import type { Click, Placed } from '../api/block-behavior.ts';
import type { WorldReader } from '../api/world.ts';
import type { BlockType } from '../content/types.ts';
import type { Box, Stack } from '../content/values.ts';
import { stackOf } from '../inventory/stacks.ts';
import { overlaps, shifted } from '../physics/body.ts';
import type { BlockHit } from '../physics/raycast.ts';
import { type Position, isInsideWorld } from '../voxel/coordinates.ts';
import { type HorizontalFace, neighbor } from '../voxel/faces.ts';
import type { BehaviorRegistry, BoundBehavior } from './behavior-registry.ts';
import { canReplace } from './blocks.ts';

export interface UseRequest {
  hit: BlockHit;
  yaw: number;
  held: Stack | null;
  sneaking: boolean;
  /** Where players stand, so that nothing is placed inside one. */
  occupied: readonly Box[];
}

export type UseOutcome =
  | { type: 'interact'; behavior: BoundBehavior; click: Click }
  | ({ type: 'place'; position: Position } & Placed)
  | { type: 'nothing' };

const NOTHING: UseOutcome = { type: 'nothing' };
const FACING_BY_QUARTER_TURN = ['south', 'east', 'north', 'west'] as const;

export function facingOf(yaw: number): HorizontalFace {
  return FACING_BY_QUARTER_TURN[Math.round(yaw / (Math.PI / 2)) & 3];
}

/** What a right click on a block does; the server and the client's prediction both call this. */
export function decideUse(world: WorldReader, behaviors: BehaviorRegistry, request: UseRequest): UseOutcome {
  const { hit, held, sneaking } = request;
  const click: Click = { face: hit.face, point: hit.point, look: facingOf(request.yaw), held, sneaking };
  const clicked = world.blockAt(hit.position);
  const context = { ...click, world, position: hit.position, block: clicked };
  const taker = behaviors
    .of(clicked)
    .find((behavior) =>
      behaviors.attempt(
        behavior,
        (hooks, properties) => hooks.onUse && (hooks.canUse?.({ ...context, properties }) ?? !sneaking),
      ),
    );
  if (taker) return { type: 'interact', behavior: taker, click };

  const block = held?.kind === 'block' ? world.content.block(held.code) : undefined;
  if (!block || block.isPlaceholder) return NOTHING;
  // A click on grass is a click on the ground under it.
  const replacesClicked = canReplace(clicked, block);
  const position = replacesClicked ? hit.position : neighbor(hit.position, hit.face);
  if (!isInsideWorld(position) || !world.isLoaded(position) || !canReplace(world.blockAt(position), block))
    return NOTHING;

  const placed = resolvePlacement(
    world,
    behaviors,
    position,
    block,
    replacesClicked ? { ...click, face: 'up' } : click,
  );
  const isInTheWay = (box: Box): boolean =>
    request.occupied.some((bounds) => overlaps(bounds, shifted(box, position.x, position.y, position.z)));
  return placed && !placed.block.collisionBoxes.some(isInTheWay)
    ? { type: 'place', position, ...placed }
    : NOTHING;
}

function resolvePlacement(
  world: WorldReader,
  behaviors: BehaviorRegistry,
  position: Position,
  held: BlockType,
  click: Click,
): Placed | null {
  let placed: Placed = { block: held };
  for (const behavior of behaviors.of(held)) {
    const choice = behaviors.attempt(behavior, (hooks, properties) =>
      hooks.resolvePlacement?.({ ...click, world, position, block: placed.block, properties }),
    );
    if (choice === null) return null;
    if (choice) placed = { ...placed, ...('kind' in choice ? { block: choice } : choice) };
  }
  return placed;
}

export function pickBlock(world: WorldReader, behaviors: BehaviorRegistry, position: Position): Stack {
  const block = world.blockAt(position);
  let stack = stackOf(block);
  behaviors.each(block, (hooks, properties) => {
    stack = hooks.resolvePick?.({ world, position, block, properties, stack }) ?? stack;
  });
  return stack;
}
