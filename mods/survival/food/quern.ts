import {
  type Content,
  type Stack,
  type Way,
  centerOf,
  defineBlockBehavior,
  offset,
  stackOf,
} from 'wildstead/api';
import { aboutY } from '../blocks/orientation.ts';
import { giveOrDrop } from '../rules/loose-items.ts';

const SECONDS_TO_GRIND = 0.5;

function groundFrom(content: Content, stack: Stack | null): Stack | undefined {
  return stack ? content.typeOf(stack).grindingProps?.groundStack : undefined;
}

function grindables(content: Content): Stack[] {
  return [...content.items, ...content.blocks]
    .filter((type) => type.grindingProps?.groundStack)
    .map((type) => stackOf(type));
}

export const quern = defineBlockBehavior('BlockQuern', {
  description: 'Holding the use button on it grinds what is in the hand, by its grindingProps.',
  canUse: ({ world, held, sneaking }) => !sneaking && groundFrom(world.content, held) !== undefined,
  secondsToUse: () => SECONDS_TO_GRIND,

  onUse({ world, position, player, held }) {
    const ground = groundFrom(world.content, held);
    if (!ground) return;
    player.useUpHeld(1);
    giveOrDrop(world, player, ground);
    world.setData(position, { quarterTurns: (Number(world.dataAt(position)?.quarterTurns ?? 0) + 1) % 4 });
    world.playSound('game:block/quern', centerOf(position));
    world.spawnParticles(offset(centerOf(position), 0, 0.2, 0), {
      color: [232, 222, 196],
      count: 12,
      size: 0.04,
    });
  },

  resolveLook: ({ data }) => ({ turns: [aboutY(Number(data.quarterTurns ?? 0) * -90)] }),

  hintPlaced: ({ world: { content }, held }) => [
    {
      button: 'use',
      hold: true,
      text: 'game:quern-grind',
      with: held && groundFrom(content, held) ? undefined : grindables(content),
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
