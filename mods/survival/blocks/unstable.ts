import { defineBlockBehavior, property } from 'wildstead/api';
import { attachmentAreas, isAttachedTo } from './support.ts';

export const unstable = defineBlockBehavior('Unstable', {
  description: 'Needs something to rest on, and breaks without it.',
  properties: {
    attachedToFaces: property.faces(['down'], 'The sides from which it can be held.'),
    attachmentAreas,
  },

  resolvePlacement({ world, position, block, properties }) {
    return properties.attachedToFaces.some((side) =>
      isAttachedTo(world, position, side, properties.attachmentAreas),
    )
      ? block
      : null;
  },

  onNeighborChanged({ world, position, properties }) {
    if (
      !properties.attachedToFaces.some((side) =>
        isAttachedTo(world, position, side, properties.attachmentAreas),
      )
    )
      world.breakBlock(position);
  },
});
