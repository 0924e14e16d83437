import { type MapPlace, type MapTile, keyOfPlace, sheetOf } from '../../../shared/protocol/map.ts';
import type { SaveWriter, Savegame } from '../../savegame/savegame.ts';

/** The land that each player has seen, as their client painted it. */
export class ExploredMaps {
  readonly #savegame: () => Savegame;
  /** By player, then by column. */
  readonly #unsaved = new Map<string, Map<string, MapTile>>();

  constructor(savegame: () => Savegame) {
    this.#savegame = savegame;
  }

  store(playerId: string, { column, pixels }: MapTile): void {
    const tiles = this.#unsaved.get(playerId) ?? new Map<string, MapTile>();
    // Copied, so as not to keep the whole message alive.
    this.#unsaved.set(playerId, tiles.set(keyOfPlace(column), { column, pixels: new Uint8Array(pixels) }));
  }

  tilesOf(playerId: string, sheet: MapPlace): MapTile[] {
    const saved = this.#savegame().mapTiles(playerId, sheet);
    const tiles = new Map(saved.map((tile) => [keyOfPlace(tile.column), tile]));
    const sheetKey = keyOfPlace(sheet);
    for (const [key, tile] of this.#unsaved.get(playerId) ?? [])
      if (keyOfPlace(sheetOf(tile.column)) === sheetKey) tiles.set(key, tile);
    return [...tiles.values()];
  }

  write(writer: SaveWriter): void {
    for (const [playerId, tiles] of this.#unsaved)
      for (const tile of tiles.values()) writer.mapTile(playerId, tile);
  }

  markSaved(): void {
    this.#unsaved.clear();
  }
}
