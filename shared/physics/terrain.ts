import type { BlockType } from '../content/types.ts';
import type { Box } from '../content/values.ts';

/** What moving things need to know of one dimension. Coordinates are whole numbers. */
export interface Terrain {
  isLoaded(x: number, z: number): boolean;
  solidAt(x: number, y: number, z: number): BlockType;
  liquidAt(x: number, y: number, z: number): BlockType;
  /** Relative to the cell. */
  boxesAt(kind: 'collisionBoxes' | 'selectionBoxes', x: number, y: number, z: number): readonly Box[];
}

/** The liquid whose surface is above this point, if any. */
export function liquidAround(terrain: Terrain, x: number, y: number, z: number): BlockType | undefined {
  const [cellX, cellY, cellZ] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const liquid = terrain.liquidAt(cellX, cellY, cellZ);
  if (liquid.liquidLevel === 0) return undefined;
  const isCovered = terrain.liquidAt(cellX, cellY + 1, cellZ).liquidLevel > 0;
  return isCovered || y - cellY < liquid.liquidLevel / 8 ? liquid : undefined;
}
