import type { Box } from '../../shared/content/values.ts';
import {
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  isInColumn,
} from '../../shared/voxel/coordinates.ts';

interface Area {
  column: ColumnPosition;
  box: Box;
}

/** Sums up where blocks have changed as one ball for each column, so that a large edit costs no more than a small one. */
export class Disturbances {
  readonly #areas = new Map<number, Area>();
  /** Edits come in runs within one column. */
  #last: Area | undefined;

  add(position: Position): void {
    const { x, y, z } = position;
    if (!this.#last || !isInColumn(position, this.#last.column)) {
      const column = columnOf(position);
      this.#last = this.#areas.get(columnId(column)) ?? {
        column,
        box: { x1: x, y1: y, z1: z, x2: x, y2: y, z2: z },
      };
      this.#areas.set(columnId(column), this.#last);
    }
    const { box } = this.#last;
    if (x < box.x1) box.x1 = x;
    if (y < box.y1) box.y1 = y;
    if (z < box.z1) box.z1 = z;
    if (x > box.x2) box.x2 = x;
    if (y > box.y2) box.y2 = y;
    if (z > box.z2) box.z2 = z;
  }

  /** And starts afresh. */
  take(): { center: Position; radius: number }[] {
    const balls = Array.from(this.#areas.values(), ({ column, box: { x1, y1, z1, x2, y2, z2 } }) => ({
      center: { x: (x1 + x2) / 2, y: (y1 + y2) / 2, z: (z1 + z2) / 2, dimension: column.dimension },
      radius: Math.hypot(x2 - x1, y2 - y1, z2 - z1) / 2,
    }));
    this.#areas.clear();
    this.#last = undefined;
    return balls;
  }
}
