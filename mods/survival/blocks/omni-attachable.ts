import { FACES, defineBlockBehavior, opposite, property } from 'wildstead/api';
import { attachmentAreas, isAttachedTo } from './support.ts';
import { carriedAs } from './variants.ts';

export const omniAttachable = defineBlockBehavior('OmniAttachable', {
  description: 'A torch points away from whatever holds it, and drops when that goes.',
  properties: {
    facingCode: property.text('orientation', 'The variant group that holds the direction.'),
    attachmentAreas,
  },

  ...carriedAs<{ facingCode: string }>((content, block, { facingCode }) =>
    content.variantOf(block, { [facingCode]: 'up' }),
  ),

  resolvePlacement({ world, position, block, face, properties }) {
    for (const direction of [face, ...FACES]) {
      const variant = world.content.variantOf(block, { [properties.facingCode]: direction });
      if (variant && isAttachedTo(world, position, opposite(direction), properties.attachmentAreas))
        return variant;
    }
    return null;
  },

  onNeighborChanged({ world, position, block, properties }) {
    const direction = FACES.find((face) => face === block.variant[properties.facingCode]);
    if (direction && !isAttachedTo(world, position, opposite(direction), properties.attachmentAreas))
      world.breakBlock(position);
  },
});
