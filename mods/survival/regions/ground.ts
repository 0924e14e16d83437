import { type Position, type World, isSideSolid, neighbor } from 'wildstead/api';

export const COLUMN = 32;
const NATURAL = /:(soil|forestfloor|sand|gravel|peat|muddygravel|rawclay)\b/;
const TALLEST_TREE = 40;

/** The cell above the highest natural ground, seen through trees. Undefined under a roof, on water or where something was built. */
export function groundAt(world: World, { x, z, dimension }: Position): Position | undefined {
  const top = world.rainHeightAt({ x, y: 0, z, dimension });
  for (let y = top; y > Math.max(0, top - TALLEST_TREE); y--) {
    const cell = { x, y, z, dimension };
    const block = world.blockAt(cell);
    if (world.liquidAt(cell) !== world.content.air) return undefined;
    if (block.material !== 'leaves' && isSideSolid(block, 'up'))
      return NATURAL.test(block.code) ? neighbor(cell, 'up') : undefined;
  }
  return undefined;
}

/** A random empty cell on the natural ground of a column. */
export function freeSpotIn(world: World, origin: Position, random: () => number): Position | undefined {
  const [x, z] = [origin.x, origin.z].map((edge) => edge + Math.floor(random() * COLUMN));
  const cell = groundAt(world, { ...origin, x, z });
  const isFree =
    cell && (world.blockAt(cell) === world.content.air || world.blockAt(cell).code === 'game:snowlayer-1');
  return isFree ? cell : undefined;
}
