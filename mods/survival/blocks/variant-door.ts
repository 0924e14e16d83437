import {
  type BlockContext,
  type BlockType,
  type Position,
  centerOf,
  defineBlockBehavior,
  isFreeFor,
  neighbor,
  stackOf,
} from 'wildstead/api';
import { swingHint } from './hinged.ts';

function otherHalf({ position, block }: BlockContext<unknown>): Position {
  return neighbor(position, block.variant.part === 'up' ? 'down' : 'up');
}

function isHalfOf(block: BlockType, other: BlockType): boolean {
  return other.className === block.className && other.variant.part !== block.variant.part;
}

const CARRIED = { horizontalorientation: 'north', part: 'down', state: 'closed', knobOrientation: 'left' };

export const variantDoor = defineBlockBehavior('BlockDoor', {
  description: 'The older kind of door: two blocks, with the variant groups part, state and knobOrientation.',

  resolvePlacement({ world, position, block, look }) {
    const lower = world.content.variantOf(block, { ...CARRIED, horizontalorientation: look });
    return lower && isFreeFor(world, neighbor(position, 'up'), lower) ? lower : null;
  },

  resolvePick: ({ world, block }) => stackOf(world.content.variantOf(block, CARRIED) ?? block),
  resolveDrops: ({ world, position }) => [world.pickAt(position)],

  onAdded(context) {
    const { world, block } = context;
    const upper = block.variant.part === 'down' && world.content.variantOf(block, { part: 'up' });
    if (upper && isFreeFor(world, otherHalf(context), upper)) world.setBlock(otherHalf(context), upper);
  },

  onRemoved(context) {
    const { world, block } = context;
    if (isHalfOf(block, world.blockAt(otherHalf(context))))
      world.setBlock(otherHalf(context), world.content.air);
  },

  hintPlaced: ({ block }) => [swingHint(block.variant.state === 'opened')],

  onUse(context) {
    const { world, position, block } = context;
    const state = block.variant.state === 'opened' ? 'closed' : 'opened';
    const hasOther = isHalfOf(block, world.blockAt(otherHalf(context)));
    for (const half of hasOther ? [position, otherHalf(context)] : [position]) {
      const swung = world.content.variantOf(world.blockAt(half), { state });
      if (swung) world.exchangeBlock(half, swung);
    }
    world.playSound('game:block/door', centerOf(position));
  },
});
