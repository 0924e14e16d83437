import { mix, ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { ball, curve, ellipse, line, outlined, path, pebble, polygon, slab, stamp } from '../paint/shapes.ts';
import { rod } from './tools.ts';

export type Drawing = (picture: Picture, tones: Ramp) => void;

const TIE = ramp(0x8c643c, 18);
const HIDE = [
  13, 2, 19, 2, 21, 6, 27, 4, 29, 8, 24, 12, 24, 19, 29, 24, 27, 28, 20, 25, 16, 30, 12, 25, 5, 28, 3, 24, 8,
  19, 8, 12, 3, 8, 5, 4, 11, 6,
];

function heap(picture: Picture, tones: Ramp): void {
  polygon(picture, [2, 25, 8, 19, 14, 9, 17, 8, 23, 18, 30, 25, 24, 28, 9, 28], (x, y) =>
    tones(slopeLight(x, y) + ((x * 3 + y * 5) % 11 === 0 ? -1 : 0)),
  );
}

function slopeLight(x: number, y: number): number {
  return y > 25 ? -1 : Math.max(-1.4, Math.min(1.4, ((16 - x) * 4) / (y - 4)));
}

/** Crafted and gathered things, each in any colour. */
export const GOODS = {
  powder(picture, tones) {
    heap(picture, tones);
    picture.rect(3, 17, 2, 1, tones(1)).rect(26, 16, 2, 1, tones(0));
  },
  crushed(picture, tones) {
    heap(picture, (tone) => tones(tone - 1));
    for (const [x, y] of [
      [13, 10],
      [9, 16],
      [16, 15],
      [20, 19],
      [4, 22],
      [12, 21],
      [17, 24],
      [24, 23],
    ])
      stamp(picture, [' 554', '54432', '43321', ' 210'], [x, y], tones);
  },
  lump(picture, tones) {
    slab(picture, [4, 18, 8, 9, 17, 5, 25, 9, 28, 18, 23, 26, 10, 27], tones, -1);
    slab(picture, [4, 18, 8, 9, 15, 16, 13, 26, 10, 27], tones);
    slab(picture, [8, 9, 17, 5, 25, 9, 22, 15, 15, 16], tones, 1);
  },
  gem(picture, tones) {
    slab(picture, [3, 13, 9, 6, 23, 6, 29, 13, 16, 28], tones, -1);
    polygon(picture, [10, 13, 22, 13, 16, 28], tones(0));
    polygon(picture, [3, 13, 9, 6, 13, 6, 10, 13], tones(2));
    polygon(picture, [13, 6, 19, 6, 22, 13, 10, 13], tones(1));
    line(picture, [4, 13], [21, 13], tones(3));
  },
  sack(picture, tones) {
    const cloth = ramp(0xb49868, 16);
    ball(picture, [15.5, 21], 11, 8.5, cloth);
    slab(picture, [6, 11, 26, 11, 25, 16, 7, 16], cloth, 1);
    line(picture, [8, 16], [24, 16], cloth(-3));
    polygon(picture, [8, 13, 11, 7, 16, 3, 21, 7, 24, 13], (x, y) => tones(slopeLight(x, y + 4)));
    stamp(picture, ['4 4 4', '', ' 1 1 1'], [10, 22], cloth);
  },
  pouch(picture, tones) {
    slab(picture, [9, 3, 14, 5, 18, 3, 23, 4, 19, 12, 13, 12], tones);
    ball(picture, [15.5, 20], 10.5, 9.5, tones);
    picture.rect(12, 10, 8, 2, TIE(2));
    path(
      picture,
      [
        [19, 11],
        [23, 13],
        [25, 17],
      ],
      TIE(2),
    );
    for (const x of [13, 17]) line(picture, [x, 13], [x * 1.5 - 8, 18], tones(-2));
  },
  hide(picture, tones) {
    slab(picture, HIDE, tones);
    ellipse(picture, [15, 15], 4.5, 8, tones(1));
    for (const [x, y] of [
      [10, 10],
      [19, 18],
      [11, 20],
      [20, 9],
    ])
      stamp(picture, ['22', '  2'], [x, y], tones);
  },
  pelt(picture, tones) {
    slab(picture, HIDE, tones);
    for (let y = 5; y < 24; y += 3)
      for (let x = 9 + (y % 2) * 2; x < 22; x += 4)
        stamp(picture, ['4 3', '142', ' 1'], [x, y], tones, Math.abs(x - 14) < 3 ? -1 : 0);
  },
  leather(picture, tones) {
    slab(picture, [8, 10, 24, 6, 27, 14, 26, 19, 29, 25, 21, 25, 16, 29, 11, 27], tones);
    slab(picture, [3, 8, 22, 2, 25, 5, 24, 9, 6, 15], tones, 1);
    line(picture, [9, 15], [24, 10], tones(-3));
    stamp(picture, [' 554', '51113', '41513', '41 13', ' 332'], [2, 9], tones);
    for (let x = 13; x < 25; x += 3) picture.rect(x, 28 - x / 4, 2, 1, tones(3));
  },
  cloth(picture, tones) {
    for (const drop of [8, 4, 0]) {
      slab(
        picture,
        [2, 11 + drop, 16, 4 + drop, 30, 10 + drop, 30, 13 + drop, 15, 21 + drop, 2, 14 + drop],
        tones,
        -1,
      );
      polygon(picture, [2, 11 + drop, 16, 4 + drop, 30, 10 + drop, 15, 18 + drop], (x, y) =>
        tones((x + y * 2) % 4 ? 1 : 0),
      );
    }
    line(picture, [7, 9], [19, 15], tones(-1));
  },
  garment(picture, tones) {
    slab(
      picture,
      [12, 4, 16, 7, 20, 4, 26, 7, 30, 17, 26, 19, 23, 13, 24, 29, 8, 29, 9, 13, 6, 19, 2, 17, 6, 7],
      tones,
    );
    line(picture, [16, 8], [16, 13], tones(-3));
    picture.rect(9, 20, 14, 2, TIE(-1)).rect(15, 20, 2, 2, 0xd8c078);
  },
  paper(picture, tones) {
    slab(picture, [7, 5, 26, 5, 25, 22, 19, 28, 6, 28], tones, 0);
    slab(picture, [19, 22, 25, 22, 19, 28], tones, -1);
    slab(picture, [9, 3, 28, 3, 29, 7, 10, 7], tones, 1);
    for (const y of [12, 16, 20]) picture.rect(10, y, 21 - y / 1.6, 1, tones(-1));
  },
  book(picture, tones) {
    slab(picture, [8, 22, 26, 22, 26, 29, 8, 29], ramp(0xdcd0b0));
    slab(picture, [6, 3, 26, 3, 26, 25, 8, 25, 8, 29, 6, 28], tones);
    picture.rect(9, 4, 1, 20, tones(-2));
    slab(picture, [18, 8, 22, 13, 18, 18, 14, 13], ramp(0xd4b050));
  },
  gear(picture, tones) {
    ellipse(picture, [15.5, 15.5], 14, 14, (x, y) => {
      const [dx, dy] = [x - 15.5, y - 15.5];
      const radius = Math.hypot(dx, dy);
      if (radius < 3.5 || (radius > 10.5 && Math.cos(Math.atan2(dy, dx) * 8) < 0)) return undefined;
      const light = -(dx + dy) / radius;
      return tones(radius > 5.5 && radius < 8 ? -1 - light : light);
    });
  },
  nails(picture, tones) {
    slab(picture, [2, 17, 17, 2, 21, 6, 6, 21], tones);
    for (const [x, y] of [
      [7, 15],
      [11, 11],
      [15, 7],
    ])
      picture.set(x, y, tones(-3));
    for (const [x, y] of [
      [15, 18],
      [23, 13],
    ]) {
      polygon(picture, [x, y, x + 3, y, x + 2, y + 12, x + 1, y + 12], (column) =>
        tones(column > x ? -1 : 2),
      );
      stamp(picture, ['5555554', '3222221'], [x - 2, y - 1], tones);
    }
  },
  chain(picture, tones) {
    for (const [x, y] of [
      [7, 24],
      [15.5, 15.5],
      [24, 7],
    ])
      ellipse(picture, [x, y], 5.4, 5.4, (column, row) =>
        Math.hypot(column - x, row - y) < 3 ? undefined : tones((x + y - column - row) / 4),
      );
    for (const [x, y] of [
      [7, 22],
      [16, 14],
    ])
      rod(picture, [x, y], 6, (tone) => tones(tone + 1));
  },
  plate(picture, tones) {
    slab(picture, [2, 15, 15, 6, 30, 13, 30, 17, 17, 27, 2, 19], tones, -2);
    slab(picture, [2, 15, 15, 6, 30, 13, 17, 23], tones);
    polygon(picture, [11, 18, 19, 9, 22, 10, 14, 20], tones(2));
  },
  scales(picture, tones) {
    for (const [x, y] of [
      [12, 17],
      [7, 10],
      [17, 10],
      [2, 3],
      [12, 3],
      [22, 3],
    ]) {
      slab(picture, [x, y, x + 8, y, x + 8, y + 7, x + 4, y + 12, x, y + 7], tones, y === 10 ? -1 : 0);
      picture.rect(x + 3, y + 2, 2, 1, tones(-3)).rect(x + 3, y + 5, 1, 4, tones(2));
    }
  },
  rod(picture, tones) {
    rod(picture, [2, 28], 25, tones);
  },
  candle(picture, tones) {
    pebble(picture, [15.5, 27], 7, 2.6, tones, -1);
    picture.rect(12, 10, 8, 17, (x) => tones(x < 14 ? 1 : x > 17 ? -1 : 0));
    stamp(picture, ['65556654', '56 5 54', '5  5  4', '5     4', '5'], [12, 9], tones);
    path(
      picture,
      [
        [16, 9],
        [16, 6],
        [17, 4],
      ],
      0x585048,
    );
  },
  comb(picture, tones) {
    slab(picture, [4, 9, 12, 4, 26, 6, 29, 17, 24, 27, 9, 28, 3, 20], tones, 1);
    for (const [x, y] of [
      [10, 7],
      [16, 7],
      [7, 12],
      [13, 12],
      [19, 12],
      [10, 17],
      [16, 17],
      [22, 17],
      [13, 22],
      [19, 22],
    ])
      stamp(picture, [' 000', '01222', '12333', ' 233'], [x, y], tones);
  },
  bowl(picture, tones) {
    ball(picture, [15.5, 16], 13.5, 11, tones);
    picture.rect(0, 0, 32, 14, 0, 0).rect(11, 26, 10, 2, tones(-2));
    ellipse(picture, [15.5, 13], 13.6, 5, tones(2));
    ellipse(picture, [15.5, 13], 11.5, 3.4, (x) => tones(x < 13 ? -3 : -2));
  },
  jug(picture, tones) {
    for (const [x, y] of curve([20, 7], [33, 7], [24, 20])) picture.rect(x, y, 2, 2, tones(-1));
    slab(picture, [8, 3, 20, 3, 19, 7, 19, 14, 11, 14, 11, 7], tones);
    ball(picture, [14.5, 20], 9.5, 9.5, tones);
    picture.rect(11, 4, 7, 1, tones(-3)).rect(7, 19, 16, 1, (x) => tones(x % 2 ? 2 : -2));
  },
  flask(picture, tones) {
    const glass = ramp(0xb8d0d0, 14);
    slab(picture, [12, 6, 20, 6, 19, 14, 13, 14], glass);
    slab(picture, [13, 2, 19, 2, 18, 6, 14, 6], TIE, 1);
    ball(picture, [15.5, 20.5], 9.5, 9, glass);
    ellipse(picture, [15.5, 20.5], 8.4, 7.9, (x, y) =>
      y < 17 ? undefined : tones(y === 17 ? 2 : (36 - x - y) / 7),
    );
    line(picture, [10, 19], [10, 22], 0xf4f8f4);
  },
  drop(picture, tones) {
    polygon(picture, [16, 3, 23, 16, 9, 16], (x) => tones(x < 16 ? 1 : 0));
    ball(picture, [15.5, 20], 8.5, 8.5, tones);
    path(picture, curve([12, 15], [9, 19], [11, 22]), mix(tones(3), 0xffffff, 0.5));
  },
} satisfies Record<string, Drawing>;

export function itemSprite(drawing: Drawing, colour: Colour): Picture {
  const picture = new Picture();
  drawing(picture, ramp(colour, 19));
  return outlined(picture);
}
