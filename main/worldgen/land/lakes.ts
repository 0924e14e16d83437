import { sample } from '../../../shared/content/nat-float.ts';
import { clamp, cosine, ease, FULL_TURN, lengthOf, mix, sine } from '../math/curves.ts';
import { GridMemo } from '../math/grid-memo.ts';
import { Noise } from '../math/noise.ts';
import { deriveSeed, Dice, hash } from '../math/random.ts';
import type { ShapePlan } from '../terrain-plan.ts';
import { ELEVATION, type Landscape, SAMPLE_SIZE } from './landscape.ts';

/** Each square of this side holds at most one lake, with all its banks. */
const CELL_SHIFT = 7;
const CELL_SIZE = 1 << CELL_SHIFT;
// Distances from a lake's middle, where 1 is its shore. Between the shore and the end of the rim
// the ground is never below the water, which is what holds the lake in.
const RIM_END = 1.25;
export const BANK_END = 1.9;
const MAX_SQUEEZE = 0.24;
const MIN_RADIUS = 10;
const MAX_RADIUS = 24;
const SURVEY_POINTS = 10;

export interface Lake {
  x: number;
  z: number;
  radius: number;
  depth: number;
  /** The y of its top water block. */
  level: number;
}

/** Lakes and tarns above sea level. */
export class Lakes {
  readonly #shape: ShapePlan;
  readonly #landscape: Landscape;
  readonly #seed: number;
  readonly #outline: Noise;
  readonly #dice = new Dice();
  readonly #sample = new Float32Array(SAMPLE_SIZE);
  readonly #cells = new GridMemo(8, (x, z) => this.#survey(x, z));

  constructor(shape: ShapePlan, landscape: Landscape, seed: number) {
    this.#shape = shape;
    this.#landscape = landscape;
    this.#seed = deriveSeed(seed, 'lakes');
    this.#outline = new Noise(seed, 'lake outline', 17);
  }

  near(x: number, z: number): Lake | undefined {
    return this.#cells.get(x >> CELL_SHIFT, z >> CELL_SHIFT);
  }

  /** 0 in the middle, 1 on the shore. */
  distance(lake: Lake, x: number, z: number): number {
    const round = lengthOf(x - lake.x, z - lake.z) / lake.radius;
    if (round * (1 - MAX_SQUEEZE) >= BANK_END) return BANK_END;
    return round * (1 + clamp(0.55 * this.#outline.at(x, z), -MAX_SQUEEZE, 2 * MAX_SQUEEZE));
  }

  #survey(cellX: number, cellZ: number): Lake | undefined {
    const { seaLevel, lakes } = this.#shape;
    const dice = this.#dice;
    dice.restart(hash(this.#seed, cellX, cellZ));
    if (dice.roll() >= lakes.chance) return undefined;
    const radius = clamp(sample(lakes.radius, dice.roll), MIN_RADIUS, MAX_RADIUS);
    const margin = (radius * BANK_END) / (1 - MAX_SQUEEZE) + 2;
    const x = cellX * CELL_SIZE + dice.between(margin, CELL_SIZE - margin);
    const z = cellZ * CELL_SIZE + dice.between(margin, CELL_SIZE - margin);
    let lowest = Infinity;
    let highest = -Infinity;
    for (let i = 0; i < SURVEY_POINTS; i++) {
      const angle = (i * FULL_TURN) / SURVEY_POINTS;
      const reach = radius * RIM_END;
      this.#landscape.sample(x + reach * cosine(angle), z + reach * sine(angle), this.#sample, 0);
      lowest = Math.min(lowest, this.#sample[ELEVATION]);
      highest = Math.max(highest, this.#sample[ELEVATION]);
    }
    if (lowest < 2 || highest - lowest > radius * 0.7) return undefined;
    return { x, z, radius, depth: sample(lakes.depth, dice.roll), level: seaLevel + Math.floor(lowest) };
  }
}

/** The height of the ground once a lake's bed and banks are cut into it. */
export function shapeBasin(lake: Lake, distance: number, ground: number): number {
  if (distance < 1) return lake.level + 0.4 - lake.depth * ease(1.05, 0.2, distance);
  const rim = lake.level + 0.4;
  return mix(rim, ground, ease(ground < rim ? RIM_END : 1, BANK_END, distance));
}
