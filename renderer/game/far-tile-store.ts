import { FAR_TILES_ASKED } from '../../shared/protocol/game-messages.ts';
import { OVERWORLD, type Position } from '../../shared/voxel/coordinates.ts';
import {
  type FarPlace,
  type FarTile,
  farKey,
  farTilesAround,
  isNeeded,
} from '../../shared/voxel/far-tiles.ts';
import type { FarLand } from '../world/frame.ts';

/** In blocks: tiles are asked for this much before they show, and kept twice as long. */
const LEAD = 96;
const BLOCKS_BETWEEN_PLANS = 16;

const keyOf = ({ level, x, z }: FarPlace): number => farKey(level, x, z);

/** The client's copy of the far land. It asks the server for what the horizon needs, nearest first. */
export class FarTileStore implements FarLand {
  readonly tiles = new Map<number, FarTile>();
  wanted: readonly FarPlace[] = [];
  readonly #request: (place: FarPlace) => void;
  readonly #asked = new Set<number>();
  #planned = { x: 0, z: 0, distance: 0 };

  constructor(request: (place: FarPlace) => void) {
    this.#request = request;
  }

  get distance(): number {
    return this.#planned.distance;
  }

  /** Gives the far land around the eye. Only the overworld has any, and a distance of 0 lets go of all. */
  around({ x, z, dimension }: Position, wantedDistance: number): FarLand | undefined {
    const distance = dimension === OVERWORLD ? wantedDistance : 0;
    const hasMoved = Math.hypot(x - this.#planned.x, z - this.#planned.z) >= BLOCKS_BETWEEN_PLANS;
    if (hasMoved || distance !== this.distance) this.#plan(x, z, distance);
    return distance > 0 ? this : undefined;
  }

  #plan(x: number, z: number, distance: number): void {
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
