import type { Position } from '../../../shared/voxel/coordinates.ts';

/** In blocks: the side of the square about the eye in which rain is drawn. A power of two. */
export const RAIN_SPAN = 32;
/** Roofs that are built or broken show within RAIN_SPAN / this many frames. */
const ROWS_PER_FRAME = 4;

/** The y at which rain lands in a column of blocks. */
export type RainLanding = (x: number, z: number) => number;

/** Where rain lands about the eye. Index = (x & 31) + (z & 31) * 32, so a step refills only one edge. */
export class RainFloor {
  readonly heights = new Float32Array(RAIN_SPAN * RAIN_SPAN);
  lowest = 0;
  readonly #landingAt: RainLanding;
  #west = NaN;
  #north = NaN;
  #nextRow = 0;

  constructor(landingAt: RainLanding) {
    this.#landingAt = landingAt;
  }

  /** For when it has not been kept up. */
  forget(): void {
    this.#west = NaN;
  }

  follow(eye: Pick<Position, 'x' | 'z'>): void {
    const west = Math.floor(eye.x) - RAIN_SPAN / 2;
    const north = Math.floor(eye.z) - RAIN_SPAN / 2;
    const last = RAIN_SPAN - 1;
    this.lowest = Infinity;
    for (let z = north; z <= north + last; z++) {
      const isDue = ((z - this.#nextRow) & last) < ROWS_PER_FRAME;
      const isRowKnown = !isDue && z >= this.#north && z <= this.#north + last;
      for (let x = west; x <= west + last; x++) {
        const index = (x & last) + (z & last) * RAIN_SPAN;
        if (!(isRowKnown && x >= this.#west && x <= this.#west + last))
          this.heights[index] = this.#landingAt(x, z);
        this.lowest = Math.min(this.lowest, this.heights[index]);
      }
    }
    this.#west = west;
    this.#north = north;
    this.#nextRow = (this.#nextRow + ROWS_PER_FRAME) & last;
  }
}
