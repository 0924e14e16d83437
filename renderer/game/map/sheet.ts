import { type MapPlace, type MapTile, SHEET_COLUMNS, keyOfPlace } from '../../../shared/protocol/map.ts';
import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';

export const SHEET_BLOCKS = SHEET_COLUMNS * CHUNK_SIZE;

/** A square of the map. */
export class Sheet {
  readonly place: MapPlace;
  /** By column. A tile is replaced, and never changed. */
  readonly tiles = new Map<string, MapTile>();
  /** Whether the server has said what was explored earlier. */
  isComplete = false;
  revision = 0;

  constructor(place: MapPlace) {
    this.place = place;
  }

  /** False if it looked like that already. */
  put(tile: MapTile): boolean {
    const key = keyOfPlace(tile.column);
    if (this.tiles.get(key)?.pixels.every((value, index) => value === tile.pixels[index])) return false;
    this.tiles.set(key, tile);
    this.revision++;
    return true;
  }

  /** What was painted here meanwhile is newer, and stays. */
  complete(saved: readonly MapTile[]): void {
    for (const tile of saved) if (!this.tiles.has(keyOfPlace(tile.column))) this.put(tile);
    this.isComplete = true;
  }
}
