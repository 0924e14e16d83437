import { type Position, type WorldReader, defineBlockBehavior, neighbor } from 'wildstead/api';

function isWater(world: WorldReader, position: Position): boolean {
  return world.liquidAt(position).liquidCode === 'water';
}

export const waterLily = defineBlockBehavior('BlockWaterLily', {
  description: 'Floats on water. With liquidSelectable, it can be aimed at the surface.',

  resolvePlacement({ world, position: aimed, block }) {
    const position = isWater(world, aimed) ? neighbor(aimed, 'up') : aimed;
    return isWater(world, neighbor(position, 'down')) && !isWater(world, position)
      ? { block, position }
      : null;
  },

  onNeighborChanged({ world, position }) {
    if (!isWater(world, neighbor(position, 'down'))) world.breakBlock(position);
  },
});
