import { type Code, type HorizontalFace, defineBlockBehavior, opposite, property } from 'wildstead/api';
import { isHorizontal } from './orientation.ts';
import { attachmentAreas, isAttachedTo } from './support.ts';
import { blockNamed, carriedAs, lastStateOf, withLastState } from './variants.ts';

const OTHER_WALLS: HorizontalFace[] = ['south', 'west', 'north', 'east'];

export const horizontalAttachable = defineBlockBehavior('HorizontalAttachable', {
  description: 'Hangs on a wall, and drops when that goes.',
  properties: {
    dropBlock: property.code('The block that is dropped and picked.'),
    dropBlockFace: property.text('north', 'Failing that, the variant.'),
    handleDrops: property.boolean(true, "False keeps the block's own drops."),
    attachmentAreas,
  },

  ...carriedAs<{ dropBlock?: Code; dropBlockFace: string }>(
    (content, block, { dropBlock, dropBlockFace }) =>
      blockNamed(content, dropBlock) ?? withLastState(content, block, dropBlockFace),
  ),

  resolvePlacement({ world, position, block, face, properties }) {
    const wall = [opposite(face), ...OTHER_WALLS].find(
      (side) => isHorizontal(side) && isAttachedTo(world, position, side, properties.attachmentAreas),
    );
    return (wall && withLastState(world.content, block, wall)) ?? null;
  },

  onNeighborChanged({ world, position, block, properties }) {
    const wall = lastStateOf(block);
    if (isHorizontal(wall) && !isAttachedTo(world, position, wall, properties.attachmentAreas))
      world.breakBlock(position);
  },
});
