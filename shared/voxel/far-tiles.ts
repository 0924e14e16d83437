// The land beyond the loaded columns is a quadtree of square tiles. Each level's cells are twice as wide as the last's.

export const FAR_LEVELS = 5;
/** Along each side of a tile. */
export const FAR_CELLS = 32;
/** Samples reach this far past a tile's corners, so that neighbours agree on their slopes. */
export const FAR_BORDER = 2;
export const FAR_ROW = FAR_CELLS + 1 + 2 * FAR_BORDER;
/** The tiles of this level list their trees. Past its range, woods are one canopy. */
export const TREE_LEVEL = 1;

const FINEST_CELL = 4;
/** In tiles. */
const RANGE = 2;
/** The share of its range from which a level turns into the next. With less, it could have begun where it meets the last. */
export const MORPH_START = 0.86;

/** The bytes of a sample. Blocks are places in the tile's palette, and the climate is as in `ClimateGrid`. */
export const SAMPLE = {
  /** The y of the top block, of ground or of water. */
  y: 0,
  waterDepth: 1,
  block: 2,
  leaves: 3,
  treeHeight: 4,
  /** How much of the ground trees hide, out of 255. */
  forest: 5,
  temperature: 6,
  rainfall: 7,
  size: 8,
} as const;

/** A crown's outline is its width at this many heights. */
export const CROWN_TIERS = 4;

/** The bytes of a tree. x and z count from the tile's corner, and the crown's ends from the root. */
export const TREE = { x: 0, y: 1, z: 2, leaves: 3, log: 4, bottom: 5, top: 6, widths: 7, size: 11 } as const;

/** x and z count tiles of that level. */
export interface FarPlace {
  level: number;
  x: number;
  z: number;
}

export interface FarTile extends FarPlace {
  /** Block ids. The first is the water. */
  palette: number[];
  /** FAR_ROW × FAR_ROW, from the north-west. */
  samples: Uint8Array;
  trees: Uint8Array;
}

interface Point {
  x: number;
  z: number;
}

export const cellSizeOf = (level: number): number => FINEST_CELL << level;
export const tileSizeOf = (level: number): number => FAR_CELLS * cellSizeOf(level);
/** In blocks: where the next level takes over. */
export const rangeOf = (level: number): number => RANGE * tileSizeOf(level);
export const farKey = (level: number, x: number, z: number): number => (x * 2 ** 21 + z) * 8 + level;

/** In blocks, to the nearest point of the tile. */
export function distanceToTile(from: Point, level: number, x: number, z: number): number {
  const size = tileSizeOf(level);
  const gapX = Math.max(0, x * size - from.x, from.x - (x + 1) * size);
  const gapZ = Math.max(0, z * size - from.z, from.z - (z + 1) * size);
  return Math.sqrt(gapX * gapX + gapZ * gapZ);
}

/** In blocks: the nearest that anything of the tile is drawn, where finer tiles take their part. */
export function shownFrom(from: Point, { level, x, z }: FarPlace): number {
  return Math.max(distanceToTile(from, level, x, z), level > TREE_LEVEL ? rangeOf(level - 1) : 0);
}

/** Whether a horizon this far needs the tile, seen from anywhere within `margin` blocks. */
export function isNeeded(from: Point, place: FarPlace, distance: number, margin: number): boolean {
  return shownFrom(from, place) < Math.min(distance, rangeOf(place.level)) + margin;
}

/** Those that are needed, nearest first. */
export function farTilesAround(from: Point, distance: number, margin: number): FarPlace[] {
  const places: FarPlace[] = [];
  for (let level = 0; level < FAR_LEVELS; level++) {
    const [size, reach] = [tileSizeOf(level), rangeOf(level) + margin];
    for (let z = Math.floor((from.z - reach) / size); z * size < from.z + reach; z++) {
      for (let x = Math.floor((from.x - reach) / size); x * size < from.x + reach; x++)
        if (isNeeded(from, { level, x, z }, distance, margin)) places.push({ level, x, z });
    }
  }
  return places.sort((a, b) => shownFrom(from, a) - shownFrom(from, b));
}
