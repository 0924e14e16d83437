import { defineBlockBehavior, property } from 'wildstead/api';
import { isSupportedFrom } from './support.ts';

/** Needs something to rest on, and breaks without it. */
export const unstable = defineBlockBehavior('Unstable', {
  properties: { attachedToFaces: property.faces(['down'], 'The sides from which it can be held.') },

  resolvePlacement({ world, position, block, properties }) {
    return properties.attachedToFaces.some((side) => isSupportedFrom(world, position, side)) ? block : null;
  },

  onNeighborChanged({ world, position, properties }) {
    if (!properties.attachedToFaces.some((side) => isSupportedFrom(world, position, side)))
      world.breakBlock(position);
  },
});
