import { FACES, centerOf, defineBlockBehavior, stackOf } from 'wildstead/api';
import { isSupportedFrom } from './support.ts';
import { toolsOfKind } from './tool-kinds.ts';

export const breakIfFloating = defineBlockBehavior('BreakIfFloating', {
  description: 'Once nothing touches it on any side, it comes loose whole.',

  listWays: ({ content, type }) => [
    {
      method: 'game:way-quarrying',
      inputs: [],
      tools: [[stackOf(type)], toolsOfKind(content, 'pickaxe')],
      outputs: [stackOf(type)],
      note: 'game:way-quarrying-note',
    },
  ],

  onNeighborChanged({ world, position, block }) {
    if (FACES.some((side) => isSupportedFrom(world, position, side))) return;
    world.setBlock(position, world.content.air);
    world.dropStack(centerOf(position), stackOf(block));
  },
});
