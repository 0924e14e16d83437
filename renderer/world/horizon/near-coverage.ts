import { CHUNK_SHIFT, CHUNK_SIZE, type Position } from '../../../shared/voxel/coordinates.ts';
import { VIEW_DISTANCE } from '../../../shared/protocol/settings.ts';
import { distanceToColumn } from '../terrain/detail.ts';

/** Whether the near terrain draws that column. */
export type Coverage = (columnX: number, columnZ: number) => boolean;

/** In columns, to each side of the eye's. */
const REACH = VIEW_DISTANCE.max / CHUNK_SIZE + 1;
const SIDE = 2 * REACH + 1;
/** A beat is a moment that fits in a vertex's byte: the count starts again after BEATS. */
export const [BEATS, FADE_BEATS] = [255, 16];
const BEATS_PER_SECOND = 20;

const keyOf = (columnX: number, columnZ: number): number => (columnX & 0xff) | ((columnZ & 0xff) << 8);

/** Which columns around the eye the near terrain draws, and which of them it has only just taken over. */
export class NearCoverage {
  /** Counts the changes. */
  version = 1;
  readonly #isMeshed: Coverage;
  #cells = new Uint8Array(SIDE * SIDE);
  #nextCells = new Uint8Array(SIDE * SIDE);
  readonly #arrivals = new Map<number, number>();
  readonly #column = { x: 0, z: 0 };
  #west = 0;
  #north = 0;
  #beats = 0;
  #lastArrival = 0;

  constructor(isMeshed: Coverage) {
    this.#isMeshed = isMeshed;
  }

  get beat(): number {
    return this.#beats % BEATS;
  }

  readonly has: Coverage = (columnX, columnZ) => {
    const x = columnX - this.#west;
    const z = columnZ - this.#north;
    return x >= 0 && x < SIDE && z >= 0 && z < SIDE && this.#cells[x + z * SIDE] === 1;
  };

  /** One more than the beat at which the column was taken over, or 0 once its far trees have dissolved. */
  arrivalOf(columnX: number, columnZ: number): number {
    const beats = this.#arrivals.get(keyOf(columnX, columnZ)) ?? -Infinity;
    return this.#beats - beats < FADE_BEATS ? 1 + (beats % BEATS) : 0;
  }

  /** `elapsed` is in seconds. */
  update(eye: Position, range: number, elapsed: number): void {
    this.#beats += elapsed * BEATS_PER_SECOND;
    const west = (Math.floor(eye.x) >> CHUNK_SHIFT) - REACH;
    const north = (Math.floor(eye.z) >> CHUNK_SHIFT) - REACH;
    let hasChanged = west !== this.#west || north !== this.#north;
    const column = this.#column;
    const cells = this.#nextCells;
    for (let at = 0; at < cells.length; at++) {
      column.x = west + (at % SIDE);
      column.z = north + Math.floor(at / SIDE);
      const isDrawn = distanceToColumn(eye, column) < range && this.#isMeshed(column.x, column.z);
      cells[at] = Number(isDrawn);
      if (isDrawn === this.has(column.x, column.z)) continue;
      hasChanged = true;
      // No card has been seen before the first update, and none should stand in the player's face.
      const isSeen = isDrawn && this.version > 1 && distanceToColumn(eye, column) > CHUNK_SIZE / 2;
      if (isSeen)
        this.#arrivals.set(keyOf(column.x, column.z), (this.#lastArrival = Math.floor(this.#beats)));
    }
    this.#nextCells = this.#cells;
    this.#cells = cells;
    this.#west = west;
    this.#north = north;
    // Dissolved cards are dropped before the count of beats comes round to them again.
    if (this.#arrivals.size > 0 && this.#beats - this.#lastArrival >= FADE_BEATS) {
      this.#arrivals.clear();
      hasChanged = true;
    }
    if (hasChanged) this.version++;
  }
}
