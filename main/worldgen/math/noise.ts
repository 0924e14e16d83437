import { cosine, FULL_TURN, sine } from './curves.ts';
import { chanceAt, deriveSeed } from './random.ts';

const DIRECTIONS = 32;
/** Makes one octave span about -1 to 1. */
const GAIN = 1.6;
const SLOPES_X = Float64Array.from(
  { length: DIRECTIONS },
  (_, i) => GAIN * cosine((i * FULL_TURN) / DIRECTIONS),
);
const SLOPES_Z = Float64Array.from(
  { length: DIRECTIONS },
  (_, i) => GAIN * sine((i * FULL_TURN) / DIRECTIONS),
);
const STRIDE_X = 0x1dde90c5;
const STRIDE_Z = 0x43c42e4d;

function directionAt(corner: number): number {
  const bits = Math.imul(corner ^ (corner >>> 15), 0x2c1b3c6d);
  return Math.imul(bits ^ (bits >>> 13), 0x297a2d39) >>> 27;
}

/** Gradient noise. Corners are hashed, not looked up, so it never repeats within the world. */
function octave(seed: number, x: number, z: number): number {
  const cellX = Math.floor(x);
  const cellZ = Math.floor(z);
  const u = x - cellX;
  const v = z - cellZ;
  const west = Math.imul(cellX, STRIDE_X);
  const north = Math.imul(cellZ, STRIDE_Z);
  const east = (west + STRIDE_X) | 0;
  const south = (north + STRIDE_Z) | 0;
  const a = directionAt(seed ^ west ^ north);
  const b = directionAt(seed ^ east ^ north);
  const c = directionAt(seed ^ west ^ south);
  const d = directionAt(seed ^ east ^ south);
  const northWest = SLOPES_X[a] * u + SLOPES_Z[a] * v;
  const northEast = SLOPES_X[b] * (u - 1) + SLOPES_Z[b] * v;
  const southWest = SLOPES_X[c] * u + SLOPES_Z[c] * (v - 1);
  const southEast = SLOPES_X[d] * (u - 1) + SLOPES_Z[d] * (v - 1);
  const fadeU = u * u * (3 - 2 * u);
  const upper = northWest + (northEast - northWest) * fadeU;
  const lower = southWest + (southEast - southWest) * fadeU;
  return upper + (lower - upper) * v * v * (3 - 2 * v);
}

// Each octave is about twice as fine as the last, and turned so that their grids never line up.
const TURN_COS = 1.64;
const TURN_SIN = 1.18;

/** A smooth random field over the plane. `scale` is the distance from a high to the next low, in blocks. */
export class Noise {
  readonly #seed: number;
  readonly #frequency: number;
  readonly #octaves: number;
  readonly #shiftX: number;
  readonly #shiftZ: number;

  constructor(worldSeed: number, purpose: string, scale: number, octaves = 1) {
    this.#seed = deriveSeed(worldSeed, purpose);
    this.#frequency = 1 / scale;
    this.#octaves = octaves;
    this.#shiftX = chanceAt(this.#seed, 0, 0);
    this.#shiftZ = chanceAt(this.#seed, 1, 0);
  }

  /** Mostly within -1 to 1, with a standard deviation of about 0.45. */
  at(x: number, z: number): number {
    let u = x * this.#frequency + this.#shiftX;
    let v = z * this.#frequency + this.#shiftZ;
    let sum = 0;
    for (let i = 0, amplitude = 1; i < this.#octaves; i++, amplitude *= 0.45) {
      sum += amplitude * octave(this.#seed ^ i, u, v);
      const turned = u * TURN_COS - v * TURN_SIN;
      v = u * TURN_SIN + v * TURN_COS;
      u = turned;
    }
    return sum;
  }

  /** About 0 to 1, with sharp crests. Finer crests grow only on the flanks of coarser ones. */
  ridgesAt(x: number, z: number): number {
    let u = x * this.#frequency + this.#shiftX;
    let v = z * this.#frequency + this.#shiftZ;
    let sum = 0;
    for (let i = 0, amplitude = 0.6; i < this.#octaves; i++) {
      const crest = Math.max(0, 1 - Math.abs(octave(this.#seed ^ i, u, v)));
      sum += amplitude * crest * crest;
      amplitude *= 0.3 + 0.27 * crest;
      const turned = u * TURN_COS - v * TURN_SIN;
      v = u * TURN_SIN + v * TURN_COS;
      u = turned;
    }
    return sum;
  }
}
