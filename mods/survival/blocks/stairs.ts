import { defineBlockBehavior, property } from 'wildstead/api';
import { isHorizontal } from './orientation.ts';
import { carriedAs } from './variants.ts';

export const stairs = defineBlockBehavior('BlockStairs', {
  description: 'Rises away from the player, and hangs upside down from a ceiling or a high click.',
  properties: { noDownVariant: property.boolean(false, 'It has no upside-down form.') },

  ...carriedAs((content, block) =>
    content.variantOf(block, { verticalorientation: 'up', horizontalorientation: 'north', cover: 'free' }),
  ),

  resolvePlacement({ world, block, face, point, look, properties }) {
    const isUpright = properties.noDownVariant || (isHorizontal(face) ? point.y < 0.5 : face === 'up');
    return (
      world.content.variantOf(block, {
        horizontalorientation: look,
        verticalorientation: isUpright ? 'up' : 'down',
      }) ?? block
    );
  },
});
