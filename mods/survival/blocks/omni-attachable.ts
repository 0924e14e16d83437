import { FACES, defineBlockBehavior, opposite, property } from 'wildstead/api';
import { isSupportedFrom } from './support.ts';
import { carriedAs } from './variants.ts';

/** A torch points away from whatever holds it, and drops when that goes. */
export const omniAttachable = defineBlockBehavior('OmniAttachable', {
  properties: { facingCode: property.text('orientation', 'The variant group that holds the direction.') },

  ...carriedAs<{ facingCode: string }>((content, block, { facingCode }) =>
    content.variantOf(block, { [facingCode]: 'up' }),
  ),

  resolvePlacement({ world, position, block, face, properties }) {
    for (const direction of [face, ...FACES]) {
      const variant = world.content.variantOf(block, { [properties.facingCode]: direction });
      if (variant && isSupportedFrom(world, position, opposite(direction))) return variant;
    }
    return null;
  },

  onNeighborChanged({ world, position, block, properties }) {
    const direction = FACES.find((face) => face === block.variant[properties.facingCode]);
    if (direction && !isSupportedFrom(world, position, opposite(direction))) world.breakBlock(position);
  },
});
