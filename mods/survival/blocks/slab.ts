import { defineBlockBehavior } from 'wildstead/api';
import { aimsHigh } from './orientation.ts';
import { carriedAs, withLastState } from './variants.ts';

export const slab = defineBlockBehavior('Slab', {
  description: 'Fills the upper or the lower half of its cell.',
  ...carriedAs((content, block) => withLastState(content, block, 'down')),
  resolvePlacement: (context) =>
    withLastState(context.world.content, context.block, aimsHigh(context) ? 'up' : 'down') ?? context.block,
});
