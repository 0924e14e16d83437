import { CHUNK_AREA, CHUNK_SIZE, CHUNK_VOLUME } from '../../../shared/voxel/coordinates.ts';
import type { PackedCells } from '../../../shared/voxel/paletted-cells.ts';
import type { ChunkJob } from './mesh-messages.ts';
import { ALL_OPAQUE, BLOCKS_LIGHT } from './model-table.ts';
import { BORDER_PARTS, LAYER, PADDED_VOLUME, paddedCell, paddedIndex } from './padding.ts';
import { LIGHT_BITS } from './vertex-format.ts';

/** Where each row of the chunk itself starts. */
const ROW_STARTS = Int32Array.from({ length: CHUNK_AREA }, (_, row) => paddedIndex(0, row >> 5, row & 31));

/** The chunk being meshed, unpacked, with its border. */
export class PaddedChunk {
  readonly solid = new Int32Array(PADDED_VOLUME);
  readonly liquid = new Int32Array(PADDED_VOLUME);
  /** Four channels of LIGHT_BITS each: room to add up four cells at once. */
  readonly light = new Int32Array(PADDED_VOLUME);
  readonly traits = new Uint8Array(PADDED_VOLUME);
  /** For each cell of the lowest layer: how deep the liquid goes on beneath it. */
  depthsBelow: Uint8Array = new Uint8Array(LAYER);

  /** The border takes `borderTraits`, since the chunk next door may be drawn in other detail. */
  load(job: ChunkJob, traits: Uint8Array, borderTraits: Uint8Array): void {
    this.depthsBelow = job.depthsBelow;
    this.light.fill(0);
    unpack(job.solid, this.solid);
    unpack(job.liquid, this.liquid);
    job.light.forEach((levels, channel) => this.#addLight(levels, channel * LIGHT_BITS));
    for (let cell = 0; cell < PADDED_VOLUME; cell++) this.traits[cell] = traits[this.solid[cell]];
    for (const [cell, model] of job.looks) {
      this.solid[paddedCell(cell)] = model;
      // A look may turn the block or move it, so it hides nothing.
      this.traits[paddedCell(cell)] &= ~ALL_OPAQUE;
    }
    this.#loadBorder(job.border, borderTraits);
    if (job.y > 0) return;
    this.traits.fill(ALL_OPAQUE | BLOCKS_LIGHT, 0, LAYER);
    this.light.fill(0, 0, LAYER);
  }

  #addLight(levels: Uint8Array | number, shift: number): void {
    if (levels === 0) return;
    const light = this.light;
    for (let row = 0, from = 0; row < CHUNK_AREA; row++) {
      let cell = ROW_STARTS[row];
      const end = cell + CHUNK_SIZE;
      if (typeof levels === 'number') while (cell < end) light[cell++] |= levels << shift;
      else while (cell < end) light[cell++] |= levels[from++] << shift;
    }
  }

  #loadBorder(border: Int32Array, traitsById: Uint8Array): void {
    let at = 0;
    for (const { targets } of BORDER_PARTS) {
      for (let index = 0; index < targets.length; index++, at += 3) {
        const cell = targets[index];
        this.solid[cell] = border[at];
        this.liquid[cell] = border[at + 1];
        this.light[cell] = border[at + 2];
        this.traits[cell] = traitsById[border[at]];
      }
    }
  }
}

function unpack({ palette, words }: PackedCells, target: Int32Array): void {
  const bits = (words.length * 32) / CHUNK_VOLUME;
  if (bits === 0) return void target.fill(palette[0]);
  const mask = (1 << bits) - 1;
  for (let row = 0, bit = 0; row < CHUNK_AREA; row++) {
    for (let cell = ROW_STARTS[row], end = cell + CHUNK_SIZE; cell < end; cell++, bit += bits)
      target[cell] = palette[(words[bit >>> 5] >>> (bit & 31)) & mask];
  }
}
