import { type BlockType, type Content, defineBlockBehavior, property, stackOf } from 'wildstead/api';

function facing(content: Content, block: BlockType, side: string): BlockType {
  const group = 'horizontalorientation' in block.variant ? 'horizontalorientation' : 'side';
  return content.variantOf(block, { [group]: side }) ?? block;
}

export const horizontalOrientable = defineBlockBehavior('HorizontalOrientable', {
  description: 'Turns the way that the player looks.',
  properties: {
    dropBlockFace: property.text('north', 'The variant that is dropped and picked.'),
    drop: property.drops('What it drops, in place of that variant.'),
    handleDrop: property.boolean(true, "False keeps the block's own drops."),
  },

  resolvePlacement: ({ world, block, look }) => facing(world.content, block, look),
  resolvePick: ({ world, block, properties }) =>
    stackOf(facing(world.content, block, properties.dropBlockFace)),
  resolveDrops({ world, block, properties, drops }) {
    if (!properties.handleDrop) return drops;
    return properties.drop.length > 0
      ? world.rollDrops(properties.drop)
      : [stackOf(facing(world.content, block, properties.dropBlockFace))];
  },
});
