import { ramp } from '../paint/colour.ts';
import { ball, curve, line, path, pebble, slab, stamp, type Point } from '../paint/shapes.ts';
import type { Drawing } from './goods.ts';

const GREEN = ramp(0x5e8a40, 18);
const STALK = 0x6c4c30;
const LEAF = ['   5554', ' 554432', '544332', '3 221'];

/** Foods that their colour alone would not tell apart. */
export const LARDER = {
  blossom(picture, tones) {
    for (let petal = 0; petal < 5; petal++) {
      const turn = (petal * 2 * Math.PI) / 5;
      ball(picture, [15.5 + Math.sin(turn) * 8, 16 - Math.cos(turn) * 8], 5.5, 5.5, tones);
    }
    ball(picture, [15.5, 16], 4, 4, ramp(0x8c6428, 16));
  },
  round(picture, tones) {
    ball(picture, [15.5, 18], 11, 11, tones);
    stamp(picture, LEAF, [15, 4], GREEN);
  },
  pear(picture, tones) {
    ball(picture, [15.5, 12], 5, 6, tones);
    ball(picture, [15.5, 21], 9, 8.5, tones);
    line(picture, [15, 7], [18, 2], STALK);
  },
  mango(picture, tones) {
    ball(picture, [12, 21], 8.5, 8, tones);
    ball(picture, [18, 14], 9.5, 9, ramp(0xd0502c, 16));
    ball(picture, [14, 18], 7.5, 7, tones);
    line(picture, [23, 7], [26, 3], STALK);
  },
  cherries(picture, tones) {
    for (const x of [9, 22]) {
      path(picture, curve([x, 18], [x, 8], [18, 3]), GREEN(0));
      ball(picture, [x, 22], 6, 6, tones);
    }
  },
  crowned(picture, tones) {
    slab(picture, [11, 3, 14, 6, 16, 2, 18, 6, 21, 3, 19, 11, 13, 11], tones, -1);
    ball(picture, [15.5, 19], 11, 10, tones);
  },
  knobbly(picture, tones) {
    line(picture, [16, 8], [19, 2], STALK);
    ball(picture, [15.5, 18], 10.5, 11.5, tones);
    for (let y = 11; y < 27; y += 3)
      for (let x = 9 + (y % 2) * 2; x < 24; x += 4) picture.set(x, y, tones(-3));
  },
  pineapple(picture, tones) {
    slab(picture, [8, 3, 14, 7, 16, 1, 18, 7, 24, 3, 19, 13, 13, 13], GREEN);
    ball(picture, [15.5, 21], 7.5, 9.5, tones);
    for (let y = 15; y < 28; y += 3)
      for (let x = 11 + (y % 2) * 2; x < 22; x += 4) picture.rect(x, y, 2, 1, tones(-3));
  },
  pod(picture, tones) {
    slab(picture, [2, 29, 6, 16, 17, 6, 29, 3, 25, 15, 14, 26], tones, -1);
    for (const step of [0, 6, 12]) ball(picture, [10 + step, 22 - step], 3.6, 3.6, (tone) => tones(tone + 1));
  },
  peanut(picture, tones) {
    for (const step of [0, 10]) {
      ball(picture, [10.5 + step, 21 - step], 7.5, 7.5, tones);
      stamp(picture, ['1  1', '', ' 1  1', '', '1  1'], [8 + step, 19 - step], tones);
    }
  },
  slices(picture, tones) {
    const centres: Point[] = [
      [20, 10],
      [10, 15],
      [19, 22],
    ];
    for (const centre of centres) {
      pebble(picture, centre, 8, 6.5, ramp(0x9c7850, 16));
      pebble(picture, centre, 6, 4.5, tones);
    }
  },
  dried(picture, tones) {
    const centres: Point[] = [
      [19, 8],
      [8, 13],
      [18, 18],
      [9, 24],
    ];
    for (const [x, y] of centres) {
      pebble(picture, [x, y], 6.5, 4.6, tones);
      stamp(picture, [' 1  11', '1  1', '  1  1'], [x - 3, y - 1], tones);
    }
  },
  strips(picture, tones) {
    for (const drop of [0, 9]) {
      const outline = [2, 15, 9, 8, 17, 7, 26, 2, 29, 7, 21, 13, 12, 14, 6, 20];
      slab(
        picture,
        outline.map((at, index) => at + (index % 2) * drop),
        tones,
      );
      path(picture, curve([6, 15 + drop], [12, 9 + drop], [24, 7 + drop]), tones(3));
    }
  },
  fillet(picture, tones) {
    slab(picture, [2, 27, 6, 17, 17, 8, 26, 6, 30, 16, 22, 24, 10, 27], ramp(0x8c9ca4, 16));
    slab(picture, [2, 25, 6, 15, 17, 6, 25, 4, 29, 13, 21, 21, 10, 24], tones);
    for (const step of [0, 1, 2])
      path(
        picture,
        curve([11 + step * 5, 13 - step * 3], [8 + step * 5, 21 - step * 3], [15 + step * 5, 20 - step * 3]),
        tones(3),
      );
  },
  jar(picture, tones) {
    const cloth = ramp(0xe8e0cc, 14);
    slab(picture, [8, 10, 23, 10, 26, 14, 26, 26, 23, 29, 8, 29, 5, 26, 5, 14], tones);
    line(picture, [8, 16], [8, 24], tones(3));
    slab(picture, [8, 3, 23, 3, 23, 8, 27, 12, 4, 12, 8, 8], cloth);
    line(picture, [8, 8], [22, 8], STALK);
  },
} satisfies Record<string, Drawing>;

/** A beam with some tines, and a flat palm between them if it has one. */
export function antler(tines: number, reach: number, hasPalm: boolean): Drawing {
  return (picture, tones) => {
    const beam = curve([5, 28], [22, 28], [26, 4]);
    if (hasPalm) slab(picture, [13, 26, 9, 13, 25, 8, 24, 20], tones);
    for (let tine = 1; tine <= tines; tine++) {
      const [x, y] = beam[Math.floor((beam.length * tine) / (tines + 1))];
      for (const [left, top] of curve([x, y], [x - reach, y - 2], [x - reach, y - reach]))
        picture.rect(left, top, 2, 1, tones(1));
    }
    for (const [x, y] of beam) picture.rect(x, y, 2, 2, tones(0));
  };
}
