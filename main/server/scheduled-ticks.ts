import {
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  indexInColumn,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';

/** More would stall the game. The rest come in the next ticks. */
const MAX_RUNS_PER_TICK = 4096;

/** Ticks that blocks have asked for. They belong to their column, and are saved and unloaded with it. */
export class ScheduledTicks {
  /** Only columns that have some: index in the column to the tick that is due. */
  readonly #columns = new Map<
    number,
    { position: ColumnPosition; due: Map<number, number>; soonest: number }
  >();
  readonly #onChanged: (column: ColumnPosition) => void;

  constructor(onChanged: (column: ColumnPosition) => void) {
    this.#onChanged = onChanged;
  }

  schedule(position: Position, dueTick: number): void {
    const column = columnOf(position);
    const entry = this.#columns.get(columnId(column)) ?? {
      position: column,
      due: new Map<number, number>(),
      soonest: dueTick,
    };
    entry.soonest = Math.min(entry.soonest, dueTick);
    const index = indexInColumn(position);
    entry.due.set(index, Math.min(dueTick, entry.due.get(index) ?? Infinity));
    this.#columns.set(columnId(column), entry);
    this.#onChanged(column);
  }

  /** By index in the column. */
  dueIn(column: ColumnPosition): ReadonlyMap<number, number> | undefined {
    return this.#columns.get(columnId(column))?.due;
  }

  /** Removes and returns those that are due and that `canRun` accepts. */
  takeDue(tick: number, canRun: (position: Position) => boolean): Position[] {
    const taken: Position[] = [];
    for (const [id, entry] of this.#columns) {
      if (entry.soonest > tick) continue;
      const { position: column, due } = entry;
      entry.soonest = Infinity;
      for (const [index, dueTick] of due) {
        const position =
          dueTick <= tick && taken.length < MAX_RUNS_PER_TICK && positionInColumn(column, index);
        if (position && canRun(position)) {
          due.delete(index);
          taken.push(position);
          this.#onChanged(column);
        } else entry.soonest = Math.min(entry.soonest, dueTick);
      }
      if (due.size === 0) this.#columns.delete(id);
    }
    return taken;
  }

  /** For time that was skipped. */
  hasten(ticks: number): void {
    for (const entry of this.#columns.values()) {
      for (const [index, dueTick] of entry.due) entry.due.set(index, Math.max(0, dueTick - ticks));
      entry.soonest -= ticks;
      this.#onChanged(entry.position);
    }
  }

  restore(position: ColumnPosition, saved: readonly [number, number][]): void {
    if (saved.length > 0)
      this.#columns.set(columnId(position), { position, due: new Map(saved), soonest: 0 });
  }

  snapshot(position: ColumnPosition): [number, number][] {
    return [...(this.#columns.get(columnId(position))?.due ?? [])];
  }

  forget(position: ColumnPosition): void {
    this.#columns.delete(columnId(position));
  }
}
