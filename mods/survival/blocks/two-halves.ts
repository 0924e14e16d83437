import {
  type BlockContext,
  type BlockHooks,
  type BlockType,
  type Position,
  type WorldReader,
  isFreeFor,
  neighbor,
  opposite,
} from 'wildstead/api';
import { isHorizontal } from './orientation.ts';
import { carriedAs } from './variants.ts';

// A block of two cells, whose variant `part` ends in `head` or `feet`.

function partOf({ variant }: BlockType, half: 'head' | 'feet'): string {
  return (variant.part ?? '').replace(/(head|feet)?$/, half);
}

/** The variant `side` is the way from the head to the feet. */
export function otherHalf({
  world,
  position,
  block,
}: Omit<BlockContext<unknown, WorldReader>, 'properties'>):
  { position: Position; block: BlockType } | undefined {
  const { side } = block.variant;
  const isHead = block.variant.part === partOf(block, 'head');
  const other = world.content.variantOf(block, { part: partOf(block, isHead ? 'feet' : 'head') });
  if (!other || other === block || !isHorizontal(side)) return undefined;
  return { position: neighbor(position, isHead ? side : opposite(side)), block: other };
}

/** The halves are placed and broken together. */
export const twoHalves: BlockHooks<object> = {
  ...carriedAs((content, block) => content.variantOf(block, { part: partOf(block, 'head'), side: 'north' })),

  resolvePlacement({ world, position, block, look }) {
    const feet = world.content.variantOf(block, { part: partOf(block, 'feet'), side: opposite(look) });
    const head = feet && otherHalf({ world, position, block: feet });
    return feet && head && isFreeFor(world, head.position, head.block) ? feet : null;
  },

  onAdded(context) {
    const other = otherHalf(context);
    if (other && isFreeFor(context.world, other.position, other.block))
      context.world.setBlock(other.position, other.block);
  },

  onRemoved(context) {
    const { world } = context;
    const other = otherHalf(context);
    if (other && world.blockAt(other.position) === other.block)
      world.setBlock(other.position, world.content.air);
  },
};
