import {
  type BlockContext,
  type BlockType,
  HORIZONTAL_FACES,
  type HorizontalFace,
  type WorldReader,
  defineBlockBehavior,
  isSideSolid,
  neighbor,
  opposite,
} from 'wildstead/api';
import { carriedAs } from './variants.ts';

/** `side` is the neighbour's own side. */
function joins(other: BlockType, side: HorizontalFace): boolean {
  const { fenceConnect } = other.attributes;
  const wish =
    typeof fenceConnect === 'object' && !Array.isArray(fenceConnect) ? fenceConnect?.[side] : undefined;
  return wish === undefined
    ? other.className?.startsWith('BlockFence') || isSideSolid(other, side)
    : wish === true;
}

function joined({ world, position, block }: BlockContext<unknown, WorldReader>): BlockType {
  const sides = HORIZONTAL_FACES.filter((side) =>
    joins(world.blockAt(neighbor(position, side)), opposite(side) as HorizontalFace),
  );
  return world.content.variantOf(block, { type: sides.map((side) => side[0]).join('') || 'empty' }) ?? block;
}

export const fence = defineBlockBehavior('BlockFence', {
  description: 'Joins fences, solid sides, and blocks whose attribute fenceConnect says so for that side.',
  ...carriedAs((content, block) => content.variantOf(block, { type: 'ew', cover: 'free' })),
  resolvePlacement: joined,
  onNeighborChanged: (context) => context.world.exchangeBlock(context.position, joined(context)),
});
