import {
  type BlockType,
  type HeldContext,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  isSideSolid,
  opposite,
  property,
} from 'wildstead/api';
import { AXIS_OF } from './orientation.ts';
import { withLastState } from './variants.ts';

const TOO_SLIPPERY = ['snow', 'ice'];

function variantFor({
  world,
  held,
  face,
  look,
  properties,
}: HeldContext<{ sidedVariants: boolean; nwOrientable: boolean }, WorldReader>): BlockType | undefined {
  const block = world.content.block(held.code);
  const state = properties.sidedVariants
    ? opposite(face)
    : properties.nwOrientable
      ? AXIS_OF[look]
      : undefined;
  return block && state ? withLastState(world.content, block, state) : block;
}

export const decor = defineBlockBehavior('Decor', {
  description: 'Goes on the face of a block, as wallpaper does, and takes up no cell.',
  properties: {
    sides: property.faces([], 'The faces that it can go on.'),
    sidedVariants: property.boolean(false, 'The last part of its code is the direction towards the block.'),
    nwOrientable: property.boolean(false, 'The last part of its code is ns or we, along the line of sight.'),
    removable: property.boolean(false, 'Mining the face takes it off, and leaves the block.'),
    thickness: property.number(1 / 32, 'In blocks.'),
  },

  resolvePlacement: () => null,

  canUseHeld(context) {
    const { world, clicked, face, properties } = context;
    const wall = world.blockAt(clicked);
    const canHold =
      isSideSolid(wall, face) && !TOO_SLIPPERY.includes(wall.material) && !world.decorAt(clicked, face);
    return canHold && properties.sides.includes(face) && variantFor(context) !== undefined;
  },

  hintHeld: ({ target }) => (target ? [{ button: 'use', text: 'game:blockhint-decorate' }] : []),

  onUseHeld(context) {
    const { world, clicked, face, player } = context;
    const block = variantFor(context) ?? null;
    world.setDecor(clicked, face, block);
    player.useUpHeld(1);
    if (block?.sounds.place) world.playSound(block.sounds.place, centerOf(clicked));
  },

  canRemoveDecor: ({ properties }) => properties.removable,
});
