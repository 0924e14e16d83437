import { FACES, centerOf, defineBlockBehavior, stackOf } from 'wildstead/api';
import { isSupportedFrom } from './support.ts';

export const breakIfFloating = defineBlockBehavior('BreakIfFloating', {
  description: 'Once nothing touches it on any side, it comes loose whole.',

  onNeighborChanged({ world, position, block }) {
    if (FACES.some((side) => isSupportedFrom(world, position, side))) return;
    world.setBlock(position, world.content.air);
    world.dropStack(centerOf(position), stackOf(block));
  },
});
