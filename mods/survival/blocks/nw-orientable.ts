import { type BlockType, type Content, defineBlockBehavior } from 'wildstead/api';
import { AXIS_OF } from './orientation.ts';
import { carriedAs } from './variants.ts';

function along(content: Content, block: BlockType, axis: string): BlockType | undefined {
  return content.variantOf(block, { ['orientation' in block.variant ? 'orientation' : 'side']: axis });
}

export const nwOrientable = defineBlockBehavior('NWOrientable', {
  description: 'Lies north to south or west to east, along the line of sight.',
  ...carriedAs((content, block) => along(content, block, 'ns')),
  resolvePlacement: ({ world, block, look }) => along(world.content, block, AXIS_OF[look]) ?? block,
});
