import type { Box, Json, Vec3 } from 'wildstead/api';

export const SIDE = 16;
const ROWS = SIDE * SIDE;

export type Cell = readonly [x: number, y: number, z: number];

/** Some of a block's 16³ voxels, as a value. Bit x of `rows[z + y * 16]` is set where there is one. */
export class Voxels {
  readonly #rows: Uint16Array;

  private constructor(rows: Uint16Array) {
    this.#rows = rows;
  }

  static of(cells: Iterable<Cell>): Voxels {
    const rows = new Uint16Array(ROWS);
    for (const [x, y, z] of cells) rows[z + y * SIDE] |= 1 << x;
    return new Voxels(rows);
  }

  /** As much of it as lies within the block. */
  static cuboid([x, y, z]: Cell, [width, height, depth]: Cell): Voxels {
    const [from, to] = [Math.max(0, x), Math.min(SIDE, x + width)];
    const bits = to > from ? (1 << to) - (1 << from) : 0;
    const holds = (row: number): boolean =>
      row >> 4 >= y && row >> 4 < y + height && row % SIDE >= z && row % SIDE < z + depth;
    return new Voxels(new Uint16Array(ROWS).map((_, row) => (holds(row) ? bits : 0)));
  }

  /** Every layer of a square of this size, as nearly centred on the point as can be. */
  static brush({ x, z }: Vec3, size: number): Voxels {
    const corner = (along: number): number => Math.round(along * SIDE - size / 2);
    return Voxels.cuboid([corner(x), 0, corner(z)], [size, SIDE, size]);
  }

  static layer(y: number): Voxels {
    return Voxels.cuboid([0, y, 0], [SIDE, 1, SIDE]);
  }

  /** What is not text from `pack` reads as empty. */
  static unpack(packed: Json | undefined): Voxels {
    const rows = new Uint16Array(ROWS);
    let row = 0;
    for (const run of typeof packed === 'string' ? packed.split(',') : []) {
      const [bits, repeats = '1'] = run.split('*');
      rows.fill(parseInt(bits, 16), row, (row += Number(repeats)));
    }
    return new Voxels(rows);
  }

  /** The rows in hexadecimal, such as `0*7,ff0,0*248`. Worlds store this. */
  pack(): string {
    const runs: string[] = [];
    for (let row = 0, end = 1; row < ROWS; row = end++) {
      while (end < ROWS && this.#rows[end] === this.#rows[row]) end++;
      runs.push(this.#rows[row].toString(16) + (end - row > 1 ? `*${end - row}` : ''));
    }
    return runs.join(',');
  }

  get isEmpty(): boolean {
    return this.#rows.every((bits) => bits === 0);
  }

  get count(): number {
    return this.cells().length;
  }

  /** Of the lowest voxel. */
  get lowestLayer(): number {
    return this.#rows.findIndex((bits) => bits !== 0) >> 4;
  }

  get height(): number {
    return (this.#rows.findLastIndex((bits) => bits !== 0) >> 4) + 1;
  }

  has(x: number, y: number, z: number): boolean {
    return x >= 0 && x < SIDE && z >= 0 && z < SIDE && ((this.#rows[z + y * SIDE] >> x) & 1) === 1;
  }

  equals(other: Voxels): boolean {
    return this.#rows.every((bits, row) => bits === other.#rows[row]);
  }

  with(other: Voxels): Voxels {
    return new Voxels(this.#rows.map((bits, row) => bits | other.#rows[row]));
  }

  without(other: Voxels): Voxels {
    return new Voxels(this.#rows.map((bits, row) => bits & ~other.#rows[row]));
  }

  within(other: Voxels): Voxels {
    return new Voxels(this.#rows.map((bits, row) => bits & other.#rows[row]));
  }

  /** One voxel wider to the north, east, south and west. */
  widened(): Voxels {
    const beside = (row: number, step: number): number =>
      (row + step) >> 4 === row >> 4 ? this.#rows[row + step] : 0;
    return new Voxels(
      this.#rows.map((bits, row) => bits | (bits << 1) | (bits >> 1) | beside(row, -1) | beside(row, 1)),
    );
  }

  /** Those that hold on to `core`, side by side within a layer. */
  joinedTo(core: Voxels): Voxels {
    const next = core.widened().within(this);
    return next.equals(core) ? core : this.joinedTo(next);
  }

  /** By quarter turns about the vertical, clockwise seen from above. */
  turned(quarters: number): Voxels {
    if (quarters <= 0) return this;
    return Voxels.of(this.cells().map(([x, y, z]) => [SIDE - 1 - z, y, x])).turned(quarters - 1);
  }

  /** Lowest layer first. */
  cells(): Cell[] {
    const cells: Cell[] = [];
    this.#rows.forEach((bits, row) => {
      for (let x = 0; bits >> x !== 0; x++) if ((bits >> x) & 1) cells.push([x, row >> 4, row % SIDE]);
    });
    return cells;
  }

  /** Few boxes that cover it exactly, in blocks, raised by `lift` voxels. */
  boxes(lift = 0): Box[] {
    const left = this.#rows.slice();
    const boxes: Box[] = [];
    const areFull = (first: number, depth: number, bits: number): boolean =>
      left.subarray(first, first + depth).every((row) => (row & bits) === bits);
    for (let row = 0; row < ROWS; row++) {
      const [y, z] = [row >> 4, row % SIDE];
      while (left[row] !== 0) {
        const lowest = left[row] & -left[row];
        const bits = left[row] & ~(left[row] + lowest);
        let [depth, height] = [1, 1];
        while (z + depth < SIDE && areFull(row + depth, 1, bits)) depth++;
        while (y + height < SIDE && areFull(row + height * SIDE, depth, bits)) height++;
        for (let at = 0; at < depth * height; at++)
          left[row + (at % depth) + Math.floor(at / depth) * SIDE] &= ~bits;
        boxes.push({
          x1: (31 - Math.clz32(lowest)) / SIDE,
          y1: (y + lift) / SIDE,
          z1: z / SIDE,
          x2: (32 - Math.clz32(bits)) / SIDE,
          y2: (y + height + lift) / SIDE,
          z2: (z + depth) / SIDE,
        });
      }
    }
    return boxes;
  }
}
