import { COLUMN_FLOW } from '../../../shared/protocol/game-messages.ts';
import type { Column } from '../../../shared/voxel/column.ts';
import {
  CHUNK_SIZE,
  type ColumnPosition,
  MINI_DIMENSION,
  columnId,
} from '../../../shared/voxel/coordinates.ts';
import { type PackedChunk, packChunk } from '../../../shared/voxel/packed-chunk.ts';
import { isInViewArea, viewArea } from '../../../shared/voxel/view-area.ts';
import type { ColumnStore } from '../terrain/column-store.ts';
import type { Send } from './server-player.ts';

/** Sends one client the columns around it, nearest first, and takes back those left behind. */
export class TerrainStream {
  readonly #columns: ColumnStore;
  readonly #send: Send;
  readonly #onError: (error: unknown) => void;
  readonly #sent = new Map<number, ColumnPosition>();
  readonly #loading = new Set<number>();
  /** Farthest first. */
  #missing: ColumnPosition[] = [];
  /** Those of the moving structures in view. */
  #extra = new Map<number, ColumnPosition>();
  #center: ColumnPosition;
  #viewDistance = 0;
  #unacknowledged = 0;

  constructor(columns: ColumnStore, center: ColumnPosition, send: Send, onError: (error: unknown) => void) {
    this.#columns = columns;
    this.#center = center;
    this.#send = send;
    this.#onError = onError;
  }

  get viewDistance(): number {
    return this.#viewDistance;
  }

  has(column: ColumnPosition): boolean {
    return this.#sent.has(columnId(column));
  }

  /** With a margin, so that pacing to and fro over a border sends nothing twice. */
  wants(column: ColumnPosition): boolean {
    const { x, z, dimension } = column;
    if (dimension === MINI_DIMENSION) return this.#extra.has(columnId(column));
    const center = this.#center;
    return (
      dimension === center.dimension &&
      isInViewArea(x - center.x, z - center.z, this.#viewDistance + CHUNK_SIZE)
    );
  }

  setViewDistance(viewDistance: number): void {
    this.#viewDistance = viewDistance;
    this.#plan();
  }

  moveTo(center: ColumnPosition): void {
    if (columnId(center) === columnId(this.#center)) return;
    this.#center = center;
    this.#plan();
  }

  /** In place of the last such list. They go first. */
  alsoSend(columns: readonly ColumnPosition[]): void {
    this.#extra = new Map(columns.map((column) => [columnId(column), column]));
    this.#plan();
  }

  resend(columns: Iterable<ColumnPosition>): void {
    for (const position of columns) if (this.has(position)) this.#deliver(position);
  }

  acknowledge(count: number): void {
    this.#unacknowledged = Math.max(0, this.#unacknowledged - count);
    this.#request();
  }

  stop(): void {
    this.#missing = [];
  }

  #plan(): void {
    for (const [id, column] of this.#sent) {
      if (this.wants(column)) continue;
      this.#sent.delete(id);
      this.#send('forgetColumn', column);
    }
    if (this.#viewDistance === 0) return;
    this.#missing = [...this.#extra.values(), ...viewArea(this.#center, this.#viewDistance)].reverse();
    this.#request();
  }

  #request(): void {
    while (this.#loading.size + this.#unacknowledged < COLUMN_FLOW.window) {
      const position = this.#missing.pop();
      if (!position) return;
      const id = columnId(position);
      if (this.#sent.has(id) || this.#loading.has(id)) continue;
      this.#loading.add(id);
      this.#columns.withColumns([position], () => this.#deliver(position)).catch(this.#onError);
    }
  }

  #deliver(position: ColumnPosition): void {
    const column = this.#columns.get(position);
    this.#loading.delete(columnId(position));
    if (column && this.wants(position)) {
      this.#sent.set(columnId(position), position);
      this.#unacknowledged++;
      this.#send('column', { position, chunks: visibleChunks(column), climate: column.climate });
    }
    this.#request();
  }
}

/** Without the contents of containers. */
function visibleChunks(column: Column): PackedChunk[] {
  return column.chunks.map(packChunk).map((chunk) => ({
    ...chunk,
    blockEntities: chunk.blockEntities.map(([cell, { code, data }]) => [cell, { code, data }]),
  }));
}
