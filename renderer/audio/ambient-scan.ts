import type { BlockType } from '../../shared/content/types.ts';
import type { Code } from '../../shared/content/values.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { type Position, blockOf, offset } from '../../shared/voxel/coordinates.ts';
import type { Cue } from './cue.ts';

/** In blocks. A sound has faded to nothing by the time it leaves the sphere that is scanned. */
export const RADIUS = 12;
const DEFAULT_BLOCK_COUNT = 10;

// `#sums` has a row for each sound. Offsets from the centre are summed by WEIGHT, which favours near blocks.
const [FULLNESS, WEIGHT, X, Y, Z, NEAREST, ROW] = [0, 1, 2, 3, 4, 5, 6];

/** Finds the blocks around the listener that have an ambient sound, one layer of cells at each step. */
export class AmbientScan {
  readonly #world: Pick<LoadedWorld, 'voxels'>;
  readonly #sounds: Code[];
  /** By block id: the index of its sound, or -1. */
  readonly #soundOf: Int32Array;
  /** By block id: how much of its sound's full volume one block gives. */
  readonly #shareOf: Float32Array;
  readonly #sums: Float64Array;
  #centre: Position | undefined;
  #layer = -RADIUS;

  constructor(blocks: readonly BlockType[], world: Pick<LoadedWorld, 'voxels'>) {
    this.#world = world;
    this.#sounds = [...new Set(blocks.flatMap((block) => block.sounds.ambient ?? []))];
    this.#soundOf = Int32Array.from(blocks, (block) => this.#sounds.indexOf(block.sounds.ambient));
    this.#shareOf = Float32Array.from(
      blocks,
      (block) => 1 / Math.max(1, block.ambientBlockCount ?? DEFAULT_BLOCK_COUNT),
    );
    this.#sums = new Float64Array(this.#sounds.length * ROW);
  }

  /** Gives a cue for each sound in earshot when a sweep ends, and undefined until then. */
  step(listener: Position): Cue[] | undefined {
    if (this.#sounds.length === 0) return undefined;
    const centre = (this.#centre ??= blockOf(listener));
    this.#scanLayer(centre, this.#layer);
    if (++this.#layer <= RADIUS) return undefined;
    const cues = this.#sounds.flatMap((sound, index) => this.#cueOf(sound, index * ROW, centre) ?? []);
    this.#sums.fill(0);
    this.#centre = undefined;
    this.#layer = -RADIUS;
    return cues;
  }

  #scanLayer(centre: Position, up: number): void {
    const y = centre.y + up;
    const voxels = this.#world.voxels(centre.dimension);
    if (y < 0 || y >= voxels.height) return;
    for (let south = -RADIUS; south <= RADIUS; south++) {
      for (let east = -RADIUS; east <= RADIUS; east++) {
        if (east * east + up * up + south * south > RADIUS * RADIUS) continue;
        this.#count(voxels.solidAt(centre.x + east, y, centre.z + south), east, up, south);
        this.#count(voxels.liquidAt(centre.x + east, y, centre.z + south), east, up, south);
      }
    }
  }

  #count(id: number, east: number, up: number, south: number): void {
    const row = this.#soundOf[id] * ROW;
    if (row < 0) return;
    const sums = this.#sums;
    const squared = east * east + up * up + south * south;
    const weight = 1 / (1 + squared);
    if (sums[row + WEIGHT] === 0 || squared < sums[row + NEAREST]) sums[row + NEAREST] = squared;
    sums[row + FULLNESS] += this.#shareOf[id];
    sums[row + WEIGHT] += weight;
    sums[row + X] += east * weight;
    sums[row + Y] += up * weight;
    sums[row + Z] += south * weight;
  }

  /** The sound comes from where most of its blocks are, and from as far off as the nearest. */
  #cueOf(sound: Code, row: number, centre: Position): Cue | undefined {
    const [fullness, weight, x, y, z, nearest] = this.#sums.subarray(row, row + ROW);
    if (weight === 0) return undefined;
    const distance = Math.sqrt(nearest);
    const scale = Math.min(1 / weight, distance / (Math.hypot(x, y, z) || 1));
    // Blocks on all sides cancel out. The distance that is then missing goes upwards, where it pans nowhere.
    const height = Math.sqrt(Math.max(0, nearest - (x * scale) ** 2 - (z * scale) ** 2));
    const position = offset(centre, 0.5 + x * scale, 0.5 + (y < 0 ? -height : height), 0.5 + z * scale);
    // Like sounds add by power, not by amplitude.
    const volume = Math.sqrt(Math.min(1, fullness));
    return { sound, category: 'ambient', volume, rate: 1, position, range: RADIUS };
  }
}
