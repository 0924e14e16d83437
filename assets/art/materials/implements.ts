import { ramp } from '../paint/colour.ts';
import { curve, ellipse, line, path, slab } from '../paint/shapes.ts';
import type { Drawing } from './goods.ts';
import { HAFT, LEATHER, rod } from './tools.ts';

/** Tools and arms that look alike whatever they are made of. The grip is at the bottom left. */
export const IMPLEMENTS = {
  hammer(picture, head) {
    rod(picture, [2, 29], 21, HAFT);
    rod(picture, [3, 28], 6, LEATHER, true);
    slab(picture, [11, 8, 18, 1, 30, 13, 23, 20], head);
    slab(picture, [11, 8, 18, 1, 21, 4, 14, 11], head, 1);
    slab(picture, [20, 17, 27, 10, 30, 13, 23, 20], head, -1);
  },
  saw(picture, head) {
    slab(picture, [7, 17, 25, 2, 29, 6, 14, 24], head);
    for (let i = 0; i < 5; i++)
      slab(picture, [14 + i * 3, 23 - i * 3.6, 18 + i * 3, 23 - i * 3.6, 17 + i * 3, 19 - i * 3.6], head, 2);
    slab(picture, [1, 22, 8, 15, 15, 23, 8, 30], HAFT);
    for (let i = 0; i < 4; i++) picture.rect(5 + i, 21 + i, 3, 1, 0, 0);
  },
  shears(picture, head) {
    slab(picture, [11, 20, 14, 11, 22, 2, 19, 13, 14, 22], head, 1);
    slab(picture, [10, 18, 19, 13, 30, 10, 21, 18, 12, 21], head);
    for (const [x, y] of [
      [6, 19],
      [13, 26],
    ])
      ellipse(picture, [x, y], 4.4, 4.4, (column, row) =>
        Math.hypot(column - x, row - y) < 2.4 ? undefined : head(row < y ? 0 : -1),
      );
    picture.set(15, 16, head(-3));
  },
  chisel(picture, head) {
    rod(picture, [6, 24], 14, head);
    slab(picture, [17, 12, 23, 3, 29, 9, 20, 15], head);
    line(picture, [23, 4], [27, 8], head(3));
    slab(picture, [3, 24, 6, 21, 11, 26, 8, 29], head, -1);
  },
  wrench(picture, head) {
    rod(picture, [3, 27], 16, head);
    rod(picture, [3, 27], 8, LEATHER, true);
    slab(picture, [15, 8, 20, 2, 25, 2, 20, 8, 24, 12, 30, 7, 30, 12, 24, 17, 17, 15], head);
  },
  hoe(picture, head) {
    rod(picture, [2, 29], 24, HAFT);
    slab(picture, [28, 6, 25, 10, 19, 7, 11, 11, 8, 4, 20, 2], head);
    line(picture, [9, 5], [11, 9], head(3));
  },
  scythe(picture, head) {
    rod(picture, [3, 29], 24, HAFT);
    slab(picture, [13, 19, 15, 17, 20, 22, 18, 24], HAFT);
    slab(picture, [29, 6, 26, 10, 18, 6, 10, 7, 2, 13, 7, 4, 14, 1, 22, 2], head);
    path(picture, curve([4, 10], [13, 2], [23, 7]), head(3));
  },
  spear(picture, head) {
    rod(picture, [1, 30], 19, HAFT);
    rod(picture, [17, 14], 3, LEATHER, true);
    slab(picture, [19, 12, 21, 5, 31, 1, 27, 11], head);
    line(picture, [21, 10], [28, 3], head(2));
  },
  sword(picture, head) {
    rod(picture, [2, 28], 7, LEATHER, true);
    slab(picture, [8, 20, 25, 3, 30, 2, 29, 7, 12, 24], head);
    line(picture, [11, 20], [27, 4], head(2));
    slab(picture, [4, 18, 6, 16, 16, 26, 14, 28], head, -1);
  },
  arrow(picture, head) {
    const vane = ramp(0xd4d0c8);
    slab(picture, [2, 25, 8, 19, 11, 21, 13, 24, 7, 30, 6, 26], vane);
    line(picture, [4, 27], [23, 8], HAFT(1));
    line(picture, [5, 27], [24, 8], HAFT(-1));
    slab(picture, [19, 7, 30, 2, 25, 13, 23, 9], head);
  },
  bow(picture, wood) {
    line(picture, [5, 27], [27, 5], 0xd8ccac);
    for (const [x, y] of curve([3, 27], [2, 2], [27, 3]))
      picture.rect(x, y, 2, 2, wood(-1)).set(x, y, wood(1));
    rod(picture, [6, 11], 4, LEATHER, true);
  },
  club(picture, wood) {
    slab(picture, [2, 27, 15, 11, 22, 3, 27, 3, 29, 9, 20, 17, 5, 30], wood);
    rod(picture, [3, 28], 6, LEATHER, true);
    line(picture, [17, 12], [24, 6], wood(2));
  },
} satisfies Record<string, Drawing>;
