import {
  type Content,
  type Position,
  type Stack,
  type Way,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  offset,
  stackOf,
} from 'wildstead/api';
import { aboutY } from '../blocks/orientation.ts';
import { driveIn } from '../power/drive.ts';
import { giveOrDrop } from '../rules/loose-items.ts';

const SECONDS_TO_GRIND = 0.5;

export function groundFrom(content: Content, stack: Stack | null): Stack | undefined {
  return stack ? content.typeOf(stack).grindingProps?.groundStack : undefined;
}

function grindables(content: Content): Stack[] {
  return [...content.items, ...content.blocks]
    .filter((type) => type.grindingProps?.groundStack)
    .map((type) => stackOf(type));
}

export function isDriven(world: WorldReader, position: Position): boolean {
  return Boolean(driveIn(world.dataAt(position))?.speed);
}

export function showGrinding(world: World, position: Position): void {
  world.playSound('game:block/quern', centerOf(position));
  world.spawnParticles(offset(centerOf(position), 0, 0.2, 0), {
    color: [232, 222, 196],
    count: 12,
    size: 0.04,
  });
}

export const quern = defineBlockBehavior('BlockQuern', {
  description: 'Holding the use button on it grinds what is in the hand, by its grindingProps.',
  canUse: ({ world, position, held, sneaking }) =>
    !sneaking && !isDriven(world, position) && groundFrom(world.content, held) !== undefined,
  secondsToUse: () => SECONDS_TO_GRIND,

  onUse({ world, position, player, held }) {
    const ground = groundFrom(world.content, held);
    if (!ground) return;
    player.useUpHeld(1);
    giveOrDrop(world, player, ground);
    const data = world.dataAt(position);
    world.setData(position, { ...data, quarterTurns: (Number(data?.quarterTurns ?? 0) + 1) % 4 });
    showGrinding(world, position);
  },

  resolveLook: ({ data }) => ({ turns: [aboutY(Number(data.quarterTurns ?? 0) * -90)] }),

  hintPlaced: ({ world, position, held }) =>
    isDriven(world, position)
      ? []
      : [
          {
            button: 'use',
            hold: true,
            text: 'game:quern-grind',
            with: held && groundFrom(world.content, held) ? undefined : grindables(world.content),
          },
        ],
});

export function grindingWays(content: Content): Way[] {
  const querns = content.blocks
    .filter(({ className }) => className === quern.name)
    .map((block) => stackOf(block));
  return grindables(content).map((input) => ({
    method: 'game:quern-method',
    inputs: [[input]],
    tools: [querns],
    outputs: [groundFrom(content, input) ?? []].flat(),
    note: 'game:quern-note',
  }));
}
