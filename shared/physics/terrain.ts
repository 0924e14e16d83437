import type { Bounce, Collision } from '../api/block-behavior.ts';
import type { BlockType } from '../content/types.ts';
import type { Box, Vec3 } from '../content/values.ts';

/** A block that stopped a body, and what it did about that. */
export interface Impact extends Collision {
  cell: Vec3;
  bounce?: Bounce;
}

/** What moving things need to know of one dimension. Coordinates are whole numbers. */
export interface Terrain {
  isLoaded(x: number, z: number): boolean;
  solidAt(x: number, y: number, z: number): BlockType;
  liquidAt(x: number, y: number, z: number): BlockType;
  /** Relative to the cell. */
  boxesAt(kind: 'collisionBoxes' | 'selectionBoxes', x: number, y: number, z: number): readonly Box[];
  bounceOf(impact: Impact, sneaking: boolean): Bounce | undefined;
  /** A factor on the usual. */
  gravityAt(x: number, z: number): number;
}

/** The liquid whose surface is above this point, if any. */
export function liquidAround(terrain: Terrain, x: number, y: number, z: number): BlockType | undefined {
  const [cellX, cellY, cellZ] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const liquid = terrain.liquidAt(cellX, cellY, cellZ);
  if (liquid.liquidLevel === 0) return undefined;
  const isCovered = terrain.liquidAt(cellX, cellY + 1, cellZ).liquidLevel > 0;
  return isCovered || y - cellY < liquid.liquidLevel / 8 ? liquid : undefined;
}

/** Blocks a second that a current adds in one tick, for each unit of the liquid's `pushVector`. */
const PUSH_SCALE = 120;
const MAX_PUSH = 1;

export function pushOf(liquid: BlockType | undefined): { x: number; z: number } | undefined {
  const vector = liquid?.attributes.pushVector;
  if (typeof vector !== 'object' || vector === null || Array.isArray(vector)) return undefined;
  const [x, z] = [vector.x, vector.z].map((part) =>
    Math.min(Math.max((Number(part) || 0) * PUSH_SCALE, -MAX_PUSH), MAX_PUSH),
  );
  return { x, z };
}
