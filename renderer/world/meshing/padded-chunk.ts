import { CHUNKS_PER_COLUMN, CHUNK_SIZE, CHUNK_VOLUME, cellIndex } from '../../../shared/voxel/coordinates.ts';
import { FACE_X, FACE_Y, FACE_Z } from '../../../shared/voxel/faces.ts';
import { CHANNEL_COUNT, FULL_SUNLIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import type { PackedCells } from '../../../shared/voxel/paletted-cells.ts';
import type { ChunkCells, ColumnJob } from './mesh-messages.ts';
import { ALL_OPAQUE, BLOCKS_LIGHT } from './model-table.ts';
import { LIGHT_BITS } from './vertex-format.ts';

// 32³ cells plus a one-cell border copied from the neighbours, so that no read needs a bounds check.
export const ROW = CHUNK_SIZE + 2;
export const LAYER = ROW * ROW;
export const PADDED_VOLUME = LAYER * ROW;
export const AXIS_STEP = Int32Array.of(1, LAYER, ROW);
export const FACE_STEP = Int32Array.from(FACE_X, (x, face) => x + FACE_Y[face] * LAYER + FACE_Z[face] * ROW);

/** x, y and z run from -1 to 32. */
export function paddedIndex(x: number, y: number, z: number): number {
  return x + 1 + (z + 1) * ROW + (y + 1) * LAYER;
}

const AIR_CELLS: PackedCells = { palette: [0], words: new Uint32Array(0) };
const OPEN_SKY: ChunkCells = { solid: AIR_CELLS, liquid: AIR_CELLS, light: [FULL_SUNLIGHT, 0, 0, 0] };
/** By neighbour offset plus one: the cells of that neighbour that are copied. */
const FIRST = [-1, 0, CHUNK_SIZE];
const END = [0, CHUNK_SIZE, CHUNK_SIZE + 1];

export class PaddedChunk {
  readonly solid = new Uint32Array(PADDED_VOLUME);
  readonly liquid = new Uint32Array(PADDED_VOLUME);
  /** Four channels of LIGHT_BITS each: room to add up four cells at once. */
  readonly light = new Int32Array(PADDED_VOLUME);
  readonly traits = new Uint8Array(PADDED_VOLUME);
  #cells: ColumnJob['cells'] = [];
  #chunkY = 0;

  /** The border takes `borderTraits`, since the chunk next door may be drawn in other detail. */
  load(cells: ColumnJob['cells'], chunkY: number, traits: Uint8Array, borderTraits: Uint8Array): void {
    this.#cells = cells;
    this.#chunkY = chunkY;
    this.solid.fill(0);
    this.liquid.fill(0);
    this.light.fill(0);
    this.traits.fill(0);
    for (let part = 0; part < 27; part++) {
      const y = chunkY + Math.floor(part / 9) - 1;
      const source = (y >= 0 && y < CHUNKS_PER_COLUMN && cells[part % 9][y]) || OPEN_SKY;
      this.#copyIds(source.solid, part, this.solid, part === 13 ? traits : borderTraits);
      this.#copyIds(source.liquid, part, this.liquid, undefined);
      for (let channel = 0; channel < CHANNEL_COUNT; channel++)
        this.#copyLight(source.light[channel], part, channel * LIGHT_BITS);
    }
    if (chunkY === 0) {
      this.traits.fill(ALL_OPAQUE | BLOCKS_LIGHT, 0, LAYER);
      this.light.fill(0, 0, LAYER);
    }
  }

  /** Reaches a whole chunk further down than the padded arrays. */
  liquidBelow(x: number, y: number, z: number): number {
    const chunk = this.#cells[(x >> 5) + 1 + ((z >> 5) + 1) * 3][this.#chunkY + (y >> 5)];
    if (chunk === undefined) return 0;
    const { palette, words } = chunk.liquid;
    const bits = (words.length * 32) / CHUNK_VOLUME;
    const bit = cellIndex(x, y, z) * bits;
    return palette[bits === 0 ? 0 : (words[bit >>> 5] >>> (bit & 31)) & ((1 << bits) - 1)];
  }

  #copyIds(
    { palette, words }: PackedCells,
    part: number,
    target: Uint32Array,
    traitsById: Uint8Array | undefined,
  ): void {
    const bits = (words.length * 32) / CHUNK_VOLUME;
    if (bits === 0 && palette[0] === 0) return;
    const mask = (1 << bits) - 1;
    const traits = this.traits;
    const firstX = FIRST[part % 3];
    const length = END[part % 3] - firstX;
    const partZ = Math.floor(part / 3) % 3;
    const partY = Math.floor(part / 9);
    for (let y = FIRST[partY]; y < END[partY]; y++) {
      for (let z = FIRST[partZ]; z < END[partZ]; z++) {
        let bit = cellIndex(firstX, y, z) * bits;
        for (let cell = paddedIndex(firstX, y, z), end = cell + length; cell < end; cell++, bit += bits) {
          const id = palette[bits === 0 ? 0 : (words[bit >>> 5] >>> (bit & 31)) & mask];
          target[cell] = id;
          if (traitsById !== undefined) traits[cell] = traitsById[id];
        }
      }
    }
  }

  #copyLight(levels: Uint8Array | number, part: number, shift: number): void {
    if (levels === 0) return;
    const light = this.light;
    const firstX = FIRST[part % 3];
    const length = END[part % 3] - firstX;
    const partZ = Math.floor(part / 3) % 3;
    const partY = Math.floor(part / 9);
    for (let y = FIRST[partY]; y < END[partY]; y++) {
      for (let z = FIRST[partZ]; z < END[partZ]; z++) {
        let cell = paddedIndex(firstX, y, z);
        const end = cell + length;
        if (typeof levels === 'number') while (cell < end) light[cell++] |= levels << shift;
        else for (let from = cellIndex(firstX, y, z); cell < end;) light[cell++] |= levels[from++] << shift;
      }
    }
  }
}
