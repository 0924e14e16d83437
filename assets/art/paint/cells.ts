import { SIZE, wrap } from './picture.ts';
import { across, scatter, type Alternate } from './scatter.ts';

export interface Cell {
  /** Between 0 and 1, the same all over one cell. */
  readonly luck: number;
  /** From the cell's centre, in cell sizes. */
  readonly dx: number;
  readonly dy: number;
  /** Roughly how many pixels it is to the next cell. */
  readonly depth: number;
}

export type Cells = (x: number, y: number) => Cell;

/** A Voronoi pattern that tiles. A `squareness` of 2 gives polygons, and more gives blocks. */
export function cells(alternate: Alternate, width: number, height = width, squareness = 2): Cells {
  const sites = scatter(alternate, width, height, Math.min(8, Math.max(width, height) * 0.8)).map((site) => ({
    ...site,
    luck: site.random.next(),
  }));
  const map = Array.from({ length: SIZE * SIZE }, (_, i): Cell => {
    let [nearest, second] = [Infinity, Infinity];
    let owner = { luck: 0, dx: 0, dy: 0 };
    for (const site of sites) {
      const dx = across((i % SIZE) - site.x - 0.13) / width;
      const dy = across(Math.floor(i / SIZE) - site.y - site.luck * 0.4) / height;
      const distance = (Math.abs(dx) ** squareness + Math.abs(dy) ** squareness) ** (1 / squareness);
      if (distance < nearest) [second, nearest, owner] = [nearest, distance, { luck: site.luck, dx, dy }];
      else second = Math.min(second, distance);
    }
    return { ...owner, depth: ((second - nearest) * Math.min(width, height)) / 2 };
  });
  return (x, y) => map[wrap(Math.round(x)) + wrap(Math.round(y)) * SIZE];
}

/** Whether the pixel `dx`, `dy` away belongs to another cell. */
export function borders(pattern: Cells, x: number, y: number, dx: number, dy: number): boolean {
  return pattern(x, y).luck !== pattern(x + dx, y + dy).luck;
}
