import type { LoadedWorld } from '../../../shared/rules/loaded-world.ts';
import { Chunk } from '../../../shared/voxel/chunk.ts';
import { type Column, evenClimate } from '../../../shared/voxel/column.ts';
import {
  CHUNK_SIZE,
  heightOf,
  CHUNK_SHIFT,
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  isInColumn,
} from '../../../shared/voxel/coordinates.ts';
import { FULL_SUNLIGHT, SUN } from '../../../shared/voxel/light/chunk-light.ts';
import { blocksIn, mapBlocks, packChunk, unpackChunk } from '../../../shared/voxel/packed-chunk.ts';
import { type SavedColumn, records } from '../../savegame/records.ts';
import type { SaveWriter, Savegame } from '../../savegame/savegame.ts';
import type { TerrainPool } from './terrain-pool.ts';

/** Keeps what a column holds besides blocks. */
export interface ColumnContents {
  restore(position: ColumnPosition, saved: SavedColumn | undefined, isNew: boolean): void;
  snapshot(position: ColumnPosition): SavedColumn;
  forget(position: ColumnPosition): void;
}

interface Entry {
  position: ColumnPosition;
  column: Column;
  /** Chunks to save, by height: with their record, or null if it has yet to be encoded. */
  unsaved: Map<number, Uint8Array | null>;
  contentsChanged: boolean;
}

/** Brings columns in from the savegame or the generator, and knows what is left to save. */
export class ColumnStore {
  readonly #world: LoadedWorld;
  readonly #savegame: Savegame;
  readonly #pool: TerrainPool;
  readonly #contents: ColumnContents;
  readonly #entries = new Map<number, Entry>();
  readonly #loading = new Map<number, Promise<void>>();
  readonly #pins = new Set<Set<number>>();
  /** Corners of the areas that the next save deletes. */
  #discarded: [ColumnPosition, ColumnPosition][] = [];
  /** Edits come in runs within one column. */
  #lastChanged: Entry | undefined;

  constructor(world: LoadedWorld, savegame: Savegame, pool: TerrainPool, contents: ColumnContents) {
    this.#world = world;
    this.#savegame = savegame;
    this.#pool = pool;
    this.#contents = contents;
  }

  get(position: ColumnPosition): Column | undefined {
    return this.#entries.get(columnId(position))?.column;
  }

  async load(position: ColumnPosition): Promise<void> {
    const id = columnId(position);
    if (this.#entries.has(id)) return;
    const loading = this.#loading.get(id) ?? this.#bringIn(position).finally(() => this.#loading.delete(id));
    this.#loading.set(id, loading);
    await loading;
  }

  /** Loads these columns, and keeps them until `work` is done. */
  async withColumns<Result>(positions: readonly ColumnPosition[], work: () => Result): Promise<Result> {
    const pinned = new Set(positions.map(columnId));
    this.#pins.add(pinned);
    try {
      await Promise.all(positions.map((position) => this.load(position)));
      return await work();
    } finally {
      this.#pins.delete(pinned);
    }
  }

  /** At once, for a place of which nothing was ever saved. */
  addEmpty(position: ColumnPosition): void {
    const chunks = Array.from({ length: heightOf(position.dimension) / CHUNK_SIZE }, () => new Chunk());
    for (const chunk of chunks) chunk.light.levels[SUN] = FULL_SUNLIGHT;
    const column = { x: position.x, z: position.z, chunks, climate: evenClimate(0) };
    this.#entries.set(columnId(position), { position, column, unsaved: new Map(), contentsChanged: false });
    this.#world.voxels(position.dimension).addColumn(column);
  }

  /** Unloads all between two corners, and deletes it with the next save. */
  discard(first: ColumnPosition, last: ColumnPosition): void {
    this.#discarded.push([first, last]);
    this.#unload(
      ({ x, z, dimension }) =>
        dimension === first.dimension && x >= first.x && x <= last.x && z >= first.z && z <= last.z,
    );
  }

  markChunkChanged(position: Position): void {
    if (!this.#lastChanged || !isInColumn(position, this.#lastChanged.position))
      this.#lastChanged = this.#entries.get(columnId(columnOf(position)));
    this.#lastChanged?.unsaved.set(position.y >> CHUNK_SHIFT, null);
  }

  markContentsChanged(position: ColumnPosition): void {
    const entry = this.#entries.get(columnId(position));
    if (entry) entry.contentsChanged = true;
  }

  writeChanges(writer: SaveWriter): void {
    const { blocks } = this.#world.registry;
    const usedIds = new Set<number>();
    for (const { position, column, unsaved, contentsChanged } of this.#entries.values()) {
      for (const [y, record] of unsaved) {
        const packed = record ? packChunk(column.chunks[y]) : packCompactly(column.chunks[y]);
        for (const id of blocksIn(packed)) usedIds.add(id);
        writer.chunk(position, y, record ?? records.chunk.encode(mapBlocks(packed, (id) => blocks[id].code)));
      }
      if (contentsChanged) writer.column(position, this.#contents.snapshot(position));
    }
    for (const id of usedIds) writer.blockCode(blocks[id].code);
    for (const [first, last] of this.#discarded) writer.dropColumns(first, last);
  }

  /**
   * Call straight after a commit. Unloading only then keeps every change in one transaction with the
   * players, so that no item can end up both in a chest and in a pocket.
   */
  markSavedAndUnload(isWanted: (position: ColumnPosition) => boolean): void {
    const pins = [...this.#pins];
    this.#discarded = [];
    for (const entry of this.#entries.values()) {
      entry.unsaved.clear();
      entry.contentsChanged = false;
    }
    this.#unload((position) => !isWanted(position) && !pins.some((pinned) => pinned.has(columnId(position))));
  }

  #unload(isDue: (position: ColumnPosition) => boolean): void {
    const due = [...this.#entries.values()].filter(({ position }) => isDue(position));
    this.#lastChanged = undefined;
    for (const { position } of due) {
      this.#entries.delete(columnId(position));
      this.#contents.forget(position);
    }
    for (const [dimension, entries] of Map.groupBy(due, ({ position }) => position.dimension))
      this.#world.voxels(dimension).removeColumns(entries.map(({ column }) => column));
  }

  async #bringIn(position: ColumnPosition): Promise<void> {
    const { x, z, dimension } = position;
    const saved = this.#savegame.chunkRecords(position);
    const built = await this.#pool.run('buildColumn', position, saved);
    const unsaved = new Map<number, Uint8Array | null>();
    const chunks = built.chunks.map(({ chunk, light, record, damage }, y) => {
      const damaged = saved[y];
      if (damage && damaged)
        this.#savegame.setAside(`chunk ${x}, ${y}, ${z} in dimension ${dimension}`, damaged, damage);
      if (record) unsaved.set(y, record);
      return unpackChunk(chunk, light);
    });
    const column = { x, z, chunks, climate: built.climate };
    this.#entries.set(columnId(position), { position, column, unsaved, contentsChanged: false });
    this.#world.voxels(dimension).addColumn(column);
    this.#contents.restore(position, this.#savegame.column(position), saved.length === 0 && unsaved.size > 0);
  }
}

function packCompactly(chunk: Chunk): ReturnType<typeof packChunk> {
  const { solid, liquid } = packChunk(new Chunk(chunk.solid.compacted(), chunk.liquid.compacted()));
  return { ...packChunk(chunk), solid, liquid };
}
