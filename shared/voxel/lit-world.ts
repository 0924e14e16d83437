import type { Layer } from './chunk.ts';
import type { Column } from './column.ts';
import { cellIndex } from './coordinates.ts';
import { ChunkLight } from './light/chunk-light.ts';
import { lightColumn } from './light/column-light.ts';
import { LightEngine } from './light/light-engine.ts';
import type { LightTable } from './light/light-table.ts';
import { VoxelWorld } from './voxel-world.ts';

/** A dimension that can be changed, on the server and the client alike. */
export class LitWorld extends VoxelWorld {
  onBlockChanged?: (x: number, y: number, z: number, layer: Layer) => void;
  readonly #light: LightEngine;
  readonly #table: LightTable;

  constructor(dimension: number, table: LightTable) {
    super(dimension);
    this.#table = table;
    this.#light = new LightEngine(this, table);
  }

  /** Its chunks must hold the light that `lightColumn` gave them. */
  addColumn(column: Column): void {
    this.#light.flush();
    this.insertColumn(column);
    this.#light.columnAdded(column);
  }

  /** Many at once cost less, as no light is undone between two of them. */
  removeColumns(columns: readonly Column[]): void {
    this.#light.flush();
    for (const column of columns) this.deleteColumn(column);
    this.#light.columnsRemoved(columns);
  }

  /** Lights afresh the columns that hold such a block, after the table has changed for it. */
  relight(hasChanged: (id: number) => boolean): void {
    const stale = [...this.columns()].filter(({ chunks }) =>
      chunks.some(({ solid, liquid }) => solid.palette.some(hasChanged) || liquid.palette.some(hasChanged)),
    );
    this.relightColumns(stale);
  }

  relightColumns(stale: readonly Column[]): void {
    this.removeColumns(stale);
    for (const column of stale) {
      lightColumn(column.chunks, this.#table).forEach(
        (levels, y) => (column.chunks[y].light = new ChunkLight(levels)),
      );
      this.addColumn(column);
    }
  }

  /** False if the cell is not loaded or already holds that id. The light follows at `flushLight`. */
  setBlock(layer: Layer, x: number, y: number, z: number, id: number): boolean {
    const cells = this.chunkAt(x, y, z)?.[layer];
    if (cells === undefined) return false;
    const cell = cellIndex(x, y, z);
    const oldId = cells.get(cell);
    if (oldId === id) return false;
    cells.set(cell, id);
    this.#light.blockChanged(x, y, z, oldId, id);
    this.onBlockChanged?.(x, y, z, layer);
    this.touch(x, y, z);
    return true;
  }

  flushLight(): void {
    this.#light.flush();
  }

  override lightAt(channel: number, x: number, y: number, z: number): number {
    this.#light.flush();
    return super.lightAt(channel, x, y, z);
  }
}
