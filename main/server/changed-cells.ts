import type { BlockChanges } from '../../shared/protocol/game-messages.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import {
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  indexInColumn,
  isInColumn,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';

/** The cells that changed since clients were last told. */
export class ChangedCells {
  readonly #columns = new Map<number, { column: ColumnPosition; indices: number[] }>();
  /** Those that have changed so much that they are sent whole. */
  readonly rewritten = new Map<number, ColumnPosition>();
  /** Edits come in runs within one column. */
  #last: { column: ColumnPosition; indices: number[] } | undefined;

  add(position: Position): void {
    if (!this.#last || !isInColumn(position, this.#last.column)) {
      const column = columnOf(position);
      this.#last = this.#columns.get(columnId(column)) ?? { column, indices: [] };
      this.#columns.set(columnId(column), this.#last);
    }
    this.#last.indices.push(indexInColumn(position));
  }

  /** Describes them as they are now, and starts afresh. Columns that nobody sees are skipped. */
  take(world: LoadedWorld, isSeen: (column: ColumnPosition) => boolean): BlockChanges[] {
    const seen = [...this.#columns.values()].filter(({ column }) => isSeen(column));
    this.#columns.clear();
    this.#last = undefined;
    return seen.map(({ column, indices }) => {
      const changes: BlockChanges = { column, cells: [], data: [], decor: [] };
      for (const index of new Set(indices)) {
        const position = positionInColumn(column, index);
        changes.cells.push(index, world.blockAt(position).id, world.liquidAt(position).id);
        const entity = world.blockEntityAt(position);
        if (entity) changes.data.push([index, entity.data]);
        const decor = world.decorIdsAt(position);
        if (decor) changes.decor.push([index, decor]);
      }
      return changes;
    });
  }
}
