import { ramp } from '../paint/colour.ts';
import { ball, curve, line, path, pebble, slab } from '../paint/shapes.ts';
import type { Drawing } from './goods.ts';

const HUSK = ramp(0x6c5034, 16);

/** The forms in which trees bear their seed, and a leaf to mark them as a tree's. */
export const TREE_SEED = {
  acorn(picture, tones) {
    ball(picture, [14, 18], 7.5, 10, tones);
    pebble(picture, [14, 11], 9, 5, HUSK);
    line(picture, [14, 6], [16, 2], HUSK(-1));
  },
  nut(picture, tones) {
    ball(picture, [14, 15], 10, 11, tones);
    for (const bend of [5, 14, 23]) path(picture, curve([14, 5], [bend, 15], [14, 25]), tones(-2));
  },
  cone(picture, tones) {
    line(picture, [14, 6], [15, 1], HUSK(0));
    for (const [row, scales] of [1, 2, 3, 4, 3].entries()) {
      for (let scale = 0; scale < scales; scale++)
        pebble(picture, [14 + (scale - (scales - 1) / 2) * 5, 25 - row * 4.2], 3, 3.2, tones);
    }
  },
  pod(picture, tones) {
    line(picture, [22, 6], [26, 2], HUSK(0));
    for (const centre of [
      [21, 8],
      [16, 12],
      [11, 17],
      [7, 23],
    ] as const)
      ball(picture, centre, 4.8, 4.8, tones);
  },
  wings(picture, tones) {
    slab(picture, [14, 7, 7, 10, 2, 22, 6, 26, 11, 21, 15, 11], tones);
    slab(picture, [15, 6, 23, 5, 30, 11, 28, 16, 22, 15, 15, 11], tones);
    for (const x of [12, 17]) ball(picture, [x, 8], 3.2, 3.2, HUSK);
  },
  leaf(picture, tones) {
    slab(picture, [6, 25, 6, 13, 14, 5, 28, 3, 26, 17, 18, 25], tones);
    line(picture, [3, 29], [22, 9], tones(-2));
  },
} satisfies Record<string, Drawing>;
