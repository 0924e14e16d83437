import { CHUNK_AREA, type ColumnPosition, DIMENSION_COUNT, WORLD_RADIUS } from '../voxel/coordinates.ts';
import { bytes, z } from './zod.ts';

/** A sheet of the map is this many columns along each side. */
export const SHEET_COLUMNS = 8;
/** A tile is one column from above: red, green and blue for each block, row by row from the north-west. */
export const TILE_BYTES = CHUNK_AREA * 3;

export const MAP_LIMITS = {
  waypoints: 200,
  nameLength: 40,
  tilesPerMessage: 8,
  sheetsPerRequest: 64,
} as const;

/** Savegames store these names: never rename one. */
export const WAYPOINT_SYMBOLS = ['flag', 'home', 'ore', 'cave', 'plant', 'star'] as const;

const across = z.int().min(-WORLD_RADIUS).max(WORLD_RADIUS);
/** In blocks, columns or sheets. */
export const mapPlace = z.object({ x: across, z: across, dimension: z.int().min(0).lt(DIMENSION_COUNT) });
export const waypoint = mapPlace.extend({
  name: z.string().max(MAP_LIMITS.nameLength),
  symbol: z.enum(WAYPOINT_SYMBOLS),
});
export const tilePixels = bytes.refine(({ length }) => length === TILE_BYTES, 'it is not one tile');
export const mapTile = z.object({ column: mapPlace, pixels: tilePixels });

export type MapPlace = z.infer<typeof mapPlace>;
export type Waypoint = z.infer<typeof waypoint>;
export type MapTile = z.infer<typeof mapTile>;

export interface MapMarks {
  waypoints: readonly Waypoint[];
  /** Where they last died, until they remove the mark. */
  deathPlace: MapPlace | null;
}

export interface MapSheet {
  place: MapPlace;
  /** Those of its columns that the player has explored. */
  tiles: MapTile[];
}

export function sheetOf({ x, z, dimension }: ColumnPosition): MapPlace {
  return { x: Math.floor(x / SHEET_COLUMNS), z: Math.floor(z / SHEET_COLUMNS), dimension };
}

export function keyOfPlace({ x, z, dimension }: MapPlace): string {
  return `${dimension} ${x} ${z}`;
}
