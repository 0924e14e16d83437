import { FAR_TILES_ASKED } from '../../shared/protocol/game-messages.ts';
import {
  type FarPlace,
  type FarTile,
  farKey,
  farTilesAround,
  isNeeded,
} from '../../shared/voxel/far-tiles.ts';

/** In blocks: tiles are asked for this much before they show, and kept twice as long. */
const LEAD = 96;
const BLOCKS_BETWEEN_PLANS = 16;

const keyOf = ({ level, x, z }: FarPlace): number => farKey(level, x, z);

/** The client's copy of the far land. It asks the server for what the horizon needs, nearest first. */
export class FarTileStore {
  /** By `farKey`. */
  readonly tiles = new Map<number, FarTile>();
  /** Nearest first. */
  wanted: readonly FarPlace[] = [];
  readonly #request: (place: FarPlace) => void;
  readonly #asked = new Set<number>();
  #planned = { x: 0, z: 0, distance: 0 };

  constructor(request: (place: FarPlace) => void) {
    this.#request = request;
  }

  /** A distance of 0 lets go of all. */
  follow({ x, z }: { x: number; z: number }, distance: number): void {
    const planned = this.#planned;
    if (distance === planned.distance && Math.hypot(x - planned.x, z - planned.z) < BLOCKS_BETWEEN_PLANS)
      return;
    this.#planned = { x, z, distance };
    this.wanted = distance > 0 ? farTilesAround(this.#planned, distance, LEAD) : [];
    for (const [key, tile] of this.tiles) if (!this.#keeps(tile)) this.tiles.delete(key);
    this.#ask();
  }

  receive(tile: FarTile | FarPlace): void {
    this.#asked.delete(keyOf(tile));
    // Copied, so as not to keep the whole message alive.
    if ('samples' in tile && this.#keeps(tile))
      this.tiles.set(keyOf(tile), { ...tile, samples: tile.samples.slice(), trees: tile.trees.slice() });
    this.#ask();
  }

  /** For when the land may have changed with the mods. */
  askAgain(): void {
    this.tiles.clear();
    this.#ask();
  }

  #keeps(place: FarPlace): boolean {
    const planned = this.#planned;
    return planned.distance > 0 && isNeeded(planned, place, planned.distance, 2 * LEAD);
  }

  #ask(): void {
    for (const place of this.wanted) {
      if (this.#asked.size >= FAR_TILES_ASKED) return;
      const key = keyOf(place);
      if (this.tiles.has(key) || this.#asked.has(key)) continue;
      this.#asked.add(key);
      this.#request(place);
    }
  }
}
