import { mix, ramp } from '../paint/colour.ts';
import type { Picture } from '../paint/picture.ts';
import { ball, curve, ellipse, line, path, pebble, slab, stamp, type Point } from '../paint/shapes.ts';
import type { Drawing } from './goods.ts';
import { rod } from './tools.ts';

const GREEN = ramp(0x5e8a40, 18);
const BONE = ramp(0xdcd0b4, 16);
const LEAF = ['   5554', ' 554432', '544332', '3 221'];

function tops(picture: Picture, root: Point, tips: readonly Point[]): void {
  for (const [x, y] of tips) {
    line(picture, root, [x, y], GREEN(0));
    pebble(picture, [x, y], 2.6, 2.6, GREEN);
  }
}

/** Things to eat or to sow, each in any colour. */
export const PRODUCE = {
  fruit(picture, tones) {
    ball(picture, [19, 18.5], 8.5, 10, (tone) => tones(Math.min(tone, 0)));
    ball(picture, [13, 18.5], 8.5, 10, tones);
    line(picture, [15, 10], [16, 4], 0x6c4c30);
    stamp(picture, LEAF, [17, 3], GREEN);
  },
  berries(picture, tones) {
    path(picture, curve([15, 12], [15, 5], [10, 3]), GREEN(-1));
    stamp(picture, LEAF, [16, 4], GREEN);
    for (const centre of [
      [11, 14],
      [20, 14],
      [7, 22],
      [24, 22],
      [15.5, 23],
    ] as const)
      ball(picture, centre, 4.8, 4.8, tones);
  },
  root(picture, tones) {
    tops(
      picture,
      [20, 11],
      [
        [22, 4],
        [27, 5],
        [27, 11],
      ],
    );
    slab(picture, [2, 30, 7, 20, 15, 10, 19, 9, 23, 13, 22, 17, 12, 25], tones);
    for (const [x, y] of [
      [9, 21],
      [12, 16],
      [17, 16],
    ])
      stamp(picture, ['14', ' 14', '  2'], [x, y], tones);
  },
  bulb(picture, tones) {
    tops(
      picture,
      [16, 12],
      [
        [10, 5],
        [16, 4],
        [22, 5],
      ],
    );
    slab(picture, [12, 25, 20, 25, 16, 31], tones, -1);
    ball(picture, [15.5, 19], 9.5, 8, tones);
    for (const side of [-1, 1])
      path(picture, curve([16 + side, 13], [16 + side * 8, 19], [16 + side * 2, 25]), tones(-1));
  },
  cabbage(picture, tones) {
    ball(picture, [16, 14], 10, 10, (tone) => tones(tone + 1));
    slab(picture, [2, 11, 8, 12, 15, 19, 18, 29, 9, 27, 4, 21], tones);
    slab(picture, [30, 12, 23, 13, 16, 21, 15, 29, 23, 27, 28, 21], tones, -1);
    path(picture, curve([14, 27], [10, 22], [6, 15]), tones(3));
    path(picture, curve([18, 26], [21, 22], [26, 16]), tones(2));
    path(picture, curve([12, 6], [19, 8], [19, 15]), tones(-1));
  },
  gourd(picture, tones) {
    slab(picture, [14, 10, 15, 4, 19, 4, 18, 10], GREEN, -1);
    for (const x of [8.5, 22.5, 15.5]) ball(picture, [x, 18.5], 6.5, x === 15.5 ? 10 : 9, tones);
  },
  seeds(picture, tones) {
    for (const [x, y] of [
      [13, 5],
      [5, 12],
      [21, 11],
      [13, 15],
      [6, 22],
      [20, 21],
    ])
      stamp(picture, ['   554', ' 55443', '544332', '43321', ' 21'], [x, y], tones);
  },
  grain(picture, tones) {
    line(picture, [3, 28], [24, 7], tones(0));
    for (let i = 0; i < 5; i++) {
      const [x, y] = [10 + i * 3, 20 - i * 3];
      stamp(picture, [' 5', '553', '542', '431', ' 2'], [x - 1, y - 5], tones);
      stamp(picture, [' 5543', '44321', ' 221'], [x + 1, y], tones);
    }
    stamp(picture, ['  55', ' 543', '432'], [24, 4], tones);
  },
  dough(picture, tones) {
    ball(picture, [15.5, 19], 12.5, 8.5, tones);
    path(picture, curve([11, 14], [17, 13], [19, 19]), tones(-1));
    path(picture, curve([17, 12], [23, 13], [23, 18]), tones(-1));
  },
  loaf(picture, tones) {
    ball(picture, [15.5, 17], 14, 8.5, tones);
    for (const x of [8, 14, 20])
      stamp(picture, ['   1c', '  1cc', ' 1cc', '1cc', '1c'], [x, 11], tones, 0, {
        c: mix(tones(3), 0xf4e4b8, 0.6),
      });
  },
  egg(picture, tones) {
    ellipse(picture, [15.5, 14], 7, 10, (x) => tones(x < 18 ? 1 : 0));
    ball(picture, [15.5, 19], 8.6, 9.5, tones);
    for (const [x, y] of [
      [18, 12],
      [20, 18],
      [14, 22],
    ])
      picture.set(x, y, tones(-2));
  },
  meat(picture, tones) {
    const fat = ramp(mix(tones(0), 0xf0e0c8, 0.7));
    slab(picture, [2, 15, 10, 8, 22, 6, 29, 12, 28, 20, 19, 23, 12, 28, 4, 24], tones, -2);
    slab(picture, [2, 14, 9, 7, 22, 4, 29, 9, 28, 16, 18, 19, 12, 24, 4, 21], fat);
    slab(picture, [4, 15, 10, 9, 22, 6, 27, 10, 26, 16, 18, 19, 12, 24, 5, 21], tones);
    path(
      picture,
      [
        [9, 18],
        [14, 14],
        [14, 10],
      ],
      fat(-1),
    );
    pebble(picture, [21, 11], 2.4, 2, BONE);
  },
  drumstick(picture, tones) {
    rod(picture, [5, 25], 9, BONE);
    for (const knuckle of [
      [4, 24],
      [7, 27],
    ] as const)
      pebble(picture, knuckle, 2.6, 2.6, BONE);
    slab(picture, [10, 19, 12, 10, 22, 20, 13, 22], tones);
    ball(picture, [20, 12], 9, 9, tones);
  },
  fish(picture, tones) {
    slab(picture, [2, 9, 10, 16, 2, 23, 4, 16], tones, -1);
    slab(picture, [12, 12, 14, 6, 22, 11], tones, -1);
    ellipse(picture, [18.5, 16], 11.5, 6, (x, y) => tones((y - 15) / 2.4 + ((x + y * 2) % 4 ? 0 : -1)));
    path(picture, curve([23, 12], [21, 16], [23, 19]), tones(-3));
    picture.rect(25, 14, 2, 1, 0x201c24);
  },
  wedge(picture, tones) {
    slab(picture, [2, 17, 29, 14, 29, 24, 2, 27], tones);
    slab(picture, [2, 17, 20, 6, 26, 9, 29, 14], tones, 1);
    for (const [x, y] of [
      [7, 21],
      [15, 18],
      [22, 20],
    ])
      stamp(picture, [' 11', '1224', ' 44'], [x, y], tones);
  },
  fat(picture, tones) {
    ball(picture, [19, 14], 9, 7.5, tones);
    ball(picture, [11, 19], 8.5, 7, tones);
    ball(picture, [21, 22], 7, 5, tones);
    path(picture, curve([7, 21], [11, 23], [14, 19]), mix(tones(0), 0xc87868, 0.5));
  },
  sprig(picture, tones) {
    line(picture, [4, 28], [23, 8], tones(-2));
    for (let i = 0; i < 3; i++) {
      const [x, y] = [9 + i * 6, 22 - i * 6];
      slab(picture, [x, y, x - 4, y - 4, x - 2, y - 9, x + 2, y - 5], tones, 1);
      slab(picture, [x, y + 1, x + 5, y - 2, x + 9, y + 2, x + 4, y + 4], tones);
    }
  },
} satisfies Record<string, Drawing>;
