import { defineBlockBehavior } from 'wildstead/api';
import { AXIS_OF } from './orientation.ts';
import { carriedAs, withLastState } from './variants.ts';

export const glassPane = defineBlockBehavior('BlockGlassPane', {
  description:
    'Stands across the line of sight. The last part of its code is ns or ew, the way that it runs.',
  ...carriedAs((content, block) => withLastState(content, block, 'ew')),
  resolvePlacement: ({ world, block, look }) =>
    withLastState(world.content, block, AXIS_OF[look] === 'ns' ? 'ew' : 'ns') ?? block,
});
