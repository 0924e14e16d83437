import { type BlockType, type Content, defineBlockBehavior, property, stackOf } from 'wildstead/api';

function facing(content: Content, block: BlockType, side: string): BlockType {
  const group = 'horizontalorientation' in block.variant ? 'horizontalorientation' : 'side';
  return content.variantOf(block, { [group]: side }) ?? block;
}

/** Turns the way that the player looks. */
export const horizontalOrientable = defineBlockBehavior('HorizontalOrientable', {
  properties: {
    dropBlockFace: property.text('north', 'The variant that is dropped and picked.'),
    handleDrop: property.boolean(true, "False keeps the block's own drops."),
  },

  resolvePlacement: ({ world, block, look }) => facing(world.content, block, look),
  resolvePick: ({ world, block, properties }) =>
    stackOf(facing(world.content, block, properties.dropBlockFace)),
  resolveDrops: ({ world, position, properties, drops }) =>
    properties.handleDrop ? [world.pickAt(position)] : drops,
});
