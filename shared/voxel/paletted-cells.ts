import { CHUNK_VOLUME } from './coordinates.ts';

/** Plain data that survives structured cloning. */
export interface PackedCells {
  palette: number[];
  /** Palette indices of 1, 2, 4, 8 or 16 bits, lowest bits first. Empty when the palette has one entry. */
  words: Uint32Array;
}

const NO_WORDS = new Uint32Array(0);
const WORDS_PER_BIT = CHUNK_VOLUME / 32;
const MAX_PALETTE = 1 << 16;
const scratchIndices = new Uint16Array(CHUNK_VOLUME);

/** Widths are powers of two, so that no index straddles a word. */
export function bitsForPalette(size: number): number {
  let bits = size > 1 ? 1 : 0;
  while (1 << bits < size) bits *= 2;
  return bits;
}

export function packIndices(indices: ArrayLike<number>, paletteSize: number): Uint32Array {
  const bits = bitsForPalette(paletteSize);
  if (bits === 0) return NO_WORDS;
  const words = new Uint32Array(bits * WORDS_PER_BIT);
  if (bits === 8) {
    new Uint8Array(words.buffer).set(indices);
    return words;
  }
  for (let word = 0, cell = 0; word < words.length; word++) {
    let packed = 0;
    for (let shift = 0; shift < 32; shift += bits) packed |= indices[cell++] << shift;
    words[word] = packed;
  }
  return words;
}

/** One block id for each cell of a chunk. Ids have 32 bits; a uniform layer stores only its id. */
export class PalettedCells {
  #palette: number[];
  #words: Uint32Array;
  #bits: number;

  constructor({ palette, words }: PackedCells = { palette: [0], words: NO_WORDS }) {
    this.#palette = palette;
    this.#words = words;
    this.#bits = words.length / WORDS_PER_BIT;
  }

  /** Packs the 32³ ids that start at `offset`. */
  static fromIds(ids: Uint32Array, offset = 0): PalettedCells {
    const palette = [ids[offset]];
    const indexOfId = new Map([[ids[offset], 0]]);
    let [lastId, lastIndex] = [ids[offset], 0];
    // Terrain comes in runs, mostly of two kinds in turn, so the map is rarely asked.
    for (let cell = 0, runId = lastId, runIndex = 0; cell < CHUNK_VOLUME; cell++) {
      const id = ids[offset + cell];
      if (id !== runId) {
        const index = id === lastId ? lastIndex : (indexOfId.get(id) ?? palette.length);
        if (index === palette.length) indexOfId.set(id, palette.push(id) - 1);
        lastId = runId;
        lastIndex = runIndex;
        runId = id;
        runIndex = index;
      }
      scratchIndices[cell] = runIndex;
    }
    return new PalettedCells({ palette, words: packIndices(scratchIndices, palette.length) });
  }

  /** Every id in use, and perhaps some that no longer are. */
  get palette(): readonly number[] {
    return this.#palette;
  }

  get isUniform(): boolean {
    return this.#bits === 0;
  }

  /** Shares its memory with this layer. */
  get packed(): PackedCells {
    return { palette: this.#palette, words: this.#words };
  }

  get(cell: number): number {
    const bits = this.#bits;
    if (bits === 0) return this.#palette[0];
    const bit = cell * bits;
    return this.#palette[(this.#words[bit >>> 5] >>> (bit & 31)) & ((1 << bits) - 1)];
  }

  set(cell: number, id: number): void {
    let index = this.#palette.indexOf(id);
    if (index < 0) index = this.#addToPalette(id);
    const bits = this.#bits;
    if (bits === 0) return;
    const bit = cell * bits;
    const cleared = this.#words[bit >>> 5] & ~(((1 << bits) - 1) << (bit & 31));
    this.#words[bit >>> 5] = cleared | (index << (bit & 31));
  }

  /** Writes all 32³ ids to `target`, from `offset` on. */
  unpack(target: Uint32Array, offset = 0): void {
    this.unpackAs(this.#palette, target, offset);
  }

  /** Like `unpack`, but writes `values[paletteIndex]` in place of each id. */
  unpackAs(values: ArrayLike<number>, target: Uint8Array | Uint16Array | Uint32Array, offset = 0): void {
    const bits = this.#bits;
    if (bits === 0) {
      target.fill(values[0], offset, offset + CHUNK_VOLUME);
      return;
    }
    const words = this.#words;
    const mask = (1 << bits) - 1;
    for (let word = 0, cell = offset; word < words.length; word++) {
      const packed = words[word];
      for (let shift = 0; shift < 32; shift += bits) target[cell++] = values[(packed >>> shift) & mask];
    }
  }

  /** The same cells with no unused palette entry. */
  compacted(): PalettedCells {
    if (this.isUniform) return this;
    const ids = new Uint32Array(CHUNK_VOLUME);
    this.unpack(ids);
    return PalettedCells.fromIds(ids);
  }

  #addToPalette(id: number): number {
    if (this.#palette.length === MAX_PALETTE) this.#adopt(this.compacted().packed);
    const size = this.#palette.length + 1;
    if (bitsForPalette(size) > this.#bits) {
      this.unpackAs([...this.#palette.keys()], scratchIndices);
      this.#adopt({ palette: this.#palette, words: packIndices(scratchIndices, size) });
    }
    return this.#palette.push(id) - 1;
  }

  #adopt({ palette, words }: PackedCells): void {
    this.#palette = palette;
    this.#words = words;
    this.#bits = words.length / WORDS_PER_BIT;
  }
}
