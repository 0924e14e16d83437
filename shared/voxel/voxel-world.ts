import type { Chunk } from './chunk.ts';
import type { Column } from './column.ts';
import { CHUNK_SHIFT, heightOf, cellIndex, columnKey } from './coordinates.ts';
import { FULL_SUNLIGHT, SUN } from './light/chunk-light.ts';

/** Told which chunk, in chunk coordinates, now looks different. It need not be loaded. */
export type ChunkListener = (x: number, y: number, z: number) => void;

/**
 * The loaded columns of one dimension. Cells outside them read as air.
 * Change it through `LitWorld`, which keeps the light right.
 */
export class VoxelWorld {
  readonly dimension: number;
  readonly height: number;
  /** Hears of every chunk in or beside which a block or its light changed. */
  onChunkChanged?: ChunkListener;
  readonly #columns = new Map<number, Column>();
  // Reads come in runs within one column, and a key this wide is slow to look up.
  #lastColumn: Column | undefined;

  constructor(dimension: number) {
    this.dimension = dimension;
    this.height = heightOf(dimension);
  }

  get columnCount(): number {
    return this.#columns.size;
  }

  columns(): MapIterator<Column> {
    return this.#columns.values();
  }

  column(columnX: number, columnZ: number): Column | undefined {
    const last = this.#lastColumn;
    if (last !== undefined && last.x === columnX && last.z === columnZ) return last;
    return (this.#lastColumn = this.#columns.get(columnKey(columnX, columnZ)));
  }

  /** The chunk that holds a block. */
  chunkAt(x: number, y: number, z: number): Chunk | undefined {
    if (y < 0 || y >= this.height) return undefined;
    return this.column(x >> CHUNK_SHIFT, z >> CHUNK_SHIFT)?.chunks[y >> CHUNK_SHIFT];
  }

  isLoaded(x: number, z: number): boolean {
    return this.column(x >> CHUNK_SHIFT, z >> CHUNK_SHIFT) !== undefined;
  }

  solidAt(x: number, y: number, z: number): number {
    return this.chunkAt(x, y, z)?.solid.get(cellIndex(x, y, z)) ?? 0;
  }

  liquidAt(x: number, y: number, z: number): number {
    return this.chunkAt(x, y, z)?.liquid.get(cellIndex(x, y, z)) ?? 0;
  }

  lightAt(channel: number, x: number, y: number, z: number): number {
    if (y >= this.height) return channel === SUN ? FULL_SUNLIGHT : 0;
    return this.chunkAt(x, y, z)?.light.get(channel, cellIndex(x, y, z)) ?? 0;
  }

  /** Reports the cell's chunk, and those that touch the cell, as changed. */
  touch(x: number, y: number, z: number): void {
    const listener = this.onChunkChanged;
    if (listener === undefined) return;
    for (let chunkX = (x - 1) >> CHUNK_SHIFT; chunkX <= (x + 1) >> CHUNK_SHIFT; chunkX++) {
      for (let chunkY = (y - 1) >> CHUNK_SHIFT; chunkY <= (y + 1) >> CHUNK_SHIFT; chunkY++) {
        for (let chunkZ = (z - 1) >> CHUNK_SHIFT; chunkZ <= (z + 1) >> CHUNK_SHIFT; chunkZ++)
          listener(chunkX, chunkY, chunkZ);
      }
    }
  }

  /** Reports every chunk of the eight columns around one as changed. */
  touchAround({ x, z, chunks }: Column): void {
    for (let around = 0; around < 9; around++) {
      if (around === 4) continue;
      for (const y of chunks.keys())
        this.onChunkChanged?.(x + (around % 3) - 1, y, z + Math.floor(around / 3) - 1);
    }
  }

  protected insertColumn(column: Column): void {
    this.#columns.set(columnKey(column.x, column.z), column);
    this.#lastColumn = undefined;
  }

  protected deleteColumn(column: Column): void {
    this.#columns.delete(columnKey(column.x, column.z));
    this.#lastColumn = undefined;
  }
}
