import { type Face, defineBlockBehavior, property, stackOf } from 'wildstead/api';
import { withLastState } from './variants.ts';

const AXES: Record<Face, string> = { north: 'ns', south: 'ns', east: 'we', west: 'we', up: 'ud', down: 'ud' };

/** A log lies along the axis of the face that it is put on. */
export const pillar = defineBlockBehavior('Pillar', {
  properties: {
    invertedPlacement: property.boolean(false, 'Stand upright against walls, and lie on floors.'),
  },

  resolvePlacement({ world, block, face, look, properties }) {
    const inverted = AXES[face] === 'ud' ? AXES[look] : 'ud';
    return withLastState(world.content, block, properties.invertedPlacement ? inverted : AXES[face]) ?? block;
  },

  resolvePick: ({ world, block }) => stackOf(withLastState(world.content, block, 'ud') ?? block),
});
