import { sample } from '../../../shared/content/nat-float.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SHIFT, WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import type { ColumnDraft } from '../column-draft.ts';
import { clamp } from '../math/curves.ts';
import { Noise } from '../math/noise.ts';
import { chanceAt, deriveSeed, Dice, hash, pickWeighted } from '../math/random.ts';
import type { GeologyPlan, Province } from '../terrain-plan.ts';
import type { Surface } from './surface.ts';

// Each province has a few sequences of beds, drawn once. A place takes one sequence and slides it up
// or down by the fold there, which tilts the beds. Index = sequence * SEQUENCE_SIZE + MAX_FOLD + y.
const SEQUENCES_PER_PROVINCE = 4;
const MAX_FOLD = 128;
const SEQUENCE_SIZE = WORLD_HEIGHT + 2 * MAX_FOLD;

/** Fills the column with rock, and then says which rock lies where in it. */
export class Geology {
  readonly #plan: GeologyPlan;
  readonly #seed: number;
  readonly #weights: number[];
  readonly #folds: Noise;
  readonly #borderX: Noise;
  readonly #borderZ: Noise;
  readonly #rocks: Uint16Array;
  readonly #blocks: Uint32Array;
  /** By cell: where y 0 falls in the sequences. */
  readonly #starts = new Int32Array(CHUNK_AREA);

  constructor(plan: GeologyPlan, seed: number) {
    this.#plan = plan;
    this.#seed = deriveSeed(seed, 'provinces');
    this.#weights = plan.provinces.flatMap(({ weight }) =>
      Array<number>(SEQUENCES_PER_PROVINCE).fill(weight),
    );
    this.#folds = new Noise(seed, 'folds', plan.foldScale);
    this.#borderX = new Noise(seed, 'province x', plan.provinceScale / 4, 2);
    this.#borderZ = new Noise(seed, 'province z', plan.provinceScale / 4, 2);
    this.#rocks = new Uint16Array(this.#weights.length * SEQUENCE_SIZE);
    for (let sequence = 0; sequence < this.#weights.length; sequence++) this.#layBeds(sequence);
    this.#blocks = Uint32Array.from(this.#rocks, (rock) => plan.rocks[rock]);
  }

  fill({ solid }: ColumnDraft, { x, z, ground }: Surface): void {
    const starts = this.#starts;
    const blocks = this.#blocks;
    let lowest = WORLD_HEIGHT;
    for (let cell = 0; cell < CHUNK_AREA; cell++) {
      starts[cell] = this.#startAt(x + (cell & CHUNK_MASK), z + (cell >> CHUNK_SHIFT));
      lowest = Math.min(lowest, ground[cell]);
    }
    solid.fill(this.#plan.floor, 0, CHUNK_AREA);
    // Layer by layer while every cell is rock, as that is the order of the array.
    for (let y = 1, index = CHUNK_AREA; y <= lowest; y++) {
      for (let cell = 0; cell < CHUNK_AREA; cell++) solid[index++] = blocks[starts[cell] + y];
    }
    for (let cell = 0; cell < CHUNK_AREA; cell++) {
      for (let y = lowest + 1; y <= ground[cell]; y++)
        solid[cell + y * CHUNK_AREA] = blocks[starts[cell] + y];
    }
  }

  /** An index into the plan's rocks. */
  rockAt(cell: number, y: number): number {
    return this.#rocks[this.#starts[cell] + y];
  }

  /** The rock that the province's sand and gravel are made of. */
  sedimentAt(cell: number): number {
    return this.#provinceOf(Math.floor(this.#starts[cell] / SEQUENCE_SIZE)).sediment;
  }

  /** As `sedimentAt`, for any place. */
  sedimentUnder(x: number, z: number): number {
    return this.#provinceOf(Math.floor(this.#startAt(x, z) / SEQUENCE_SIZE)).sediment;
  }

  blockAt(x: number, y: number, z: number): number {
    return this.#blocks[this.#startAt(x, z) + y];
  }

  #provinceOf(sequence: number): Province {
    return this.#plan.provinces[Math.floor(sequence / SEQUENCES_PER_PROVINCE)];
  }

  #startAt(x: number, z: number): number {
    const { provinceScale, foldHeight } = this.#plan;
    const row = Math.floor(z / provinceScale + 0.25 * this.#borderZ.at(x, z));
    const place = Math.floor(x / provinceScale + 0.25 * this.#borderX.at(x, z) + row / 2);
    const sequence = Math.max(0, pickWeighted(this.#weights, chanceAt(this.#seed, place, row)));
    const fold = clamp(Math.round(foldHeight * this.#folds.at(x, z)), -MAX_FOLD, MAX_FOLD - 1);
    return sequence * SEQUENCE_SIZE + MAX_FOLD + fold;
  }

  #layBeds(sequence: number): void {
    const { formations } = this.#provinceOf(sequence);
    const beds = this.#rocks.subarray(sequence * SEQUENCE_SIZE, (sequence + 1) * SEQUENCE_SIZE);
    const dice = new Dice();
    dice.restart(hash(this.#seed + 1, sequence, 0));
    let at = 0;
    for (const formation of formations) {
      const { top, rocks, thickness } = formation;
      const end = formation === formations.at(-1) ? SEQUENCE_SIZE : MAX_FOLD + top;
      for (let bed = dice.below(rocks.length); at < end; bed++) {
        const next = Math.min(end, at + Math.max(1, Math.round(sample(thickness, dice.roll))));
        beds.fill(rocks[bed % rocks.length], at, next);
        at = next;
      }
    }
  }
}
