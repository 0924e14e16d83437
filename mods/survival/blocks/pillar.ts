import { defineBlockBehavior, property, stackOf } from 'wildstead/api';
import { AXIS_OF, isHorizontal } from './orientation.ts';
import { withLastState } from './variants.ts';

export const pillar = defineBlockBehavior('Pillar', {
  description: 'Lies along the axis of the face that it is put on, as a log does.',
  properties: {
    invertedPlacement: property.boolean(false, 'Stands upright against walls, and lies on floors.'),
  },

  resolvePlacement({ world, block, face, look, properties }) {
    const inverted = isHorizontal(face) ? 'ud' : AXIS_OF[look];
    return (
      withLastState(world.content, block, properties.invertedPlacement ? inverted : AXIS_OF[face]) ?? block
    );
  },

  resolvePick: ({ world, block }) => stackOf(withLastState(world.content, block, 'ud') ?? block),
});
