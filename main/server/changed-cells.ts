import type { BlockChanges } from '../../shared/protocol/game-messages.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import {
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  indexInColumn,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';

/** The cells that changed since clients were last told. */
export class ChangedCells {
  readonly #columns = new Map<number, { column: ColumnPosition; indices: Set<number> }>();

  add(position: Position): void {
    const column = columnOf(position);
    const id = columnId(column);
    if (!this.#columns.has(id)) this.#columns.set(id, { column, indices: new Set() });
    this.#columns.get(id)?.indices.add(indexInColumn(position));
  }

  /** Describes them as they are now, and starts afresh. Columns that nobody sees are skipped. */
  take(world: LoadedWorld, isSeen: (column: ColumnPosition) => boolean): BlockChanges[] {
    const seen = [...this.#columns.values()].filter(({ column }) => isSeen(column));
    this.#columns.clear();
    return seen.map(({ column, indices }) => {
      const changes: BlockChanges = { column, cells: [], data: [], decor: [] };
      for (const index of indices) {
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
