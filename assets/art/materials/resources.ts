import { ramp, type Ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import {
  curve,
  ellipse,
  line,
  outlined,
  path,
  pebble,
  polygon,
  slab,
  stamp,
  type Point,
} from '../paint/shapes.ts';
import { STRAW } from './straw.ts';
import { rod } from './tools.ts';

export const FLINT = 0x6a6c74;
const TWIG = ramp(0x84603a, 18);

/** Strands that fan out on both sides of a tie. */
function sheaf(picture: Picture, tones: Ramp, ends: readonly Point[], tie: Ramp): void {
  ends.forEach(([x, y], i) => {
    const spread = i - (ends.length - 1) / 2;
    const waist: Point = [12 + spread * 0.4, 20 + spread * 0.4];
    const strand = [
      ...curve([5 + spread, 26 + spread * 0.8], [9, 23], waist),
      ...curve(waist, [17 + spread, 14 + spread], [x, y]),
    ];
    for (const [column, row] of strand)
      picture.set(column, row, tones(i % 2 ? 1 : 2)).set(column + 1, row, tones(i % 2 ? -1 : 0));
  });
  stamp(picture, [' 43', '4432', ' 4432', '  3321', '   221', '    1'], [10, 17], tie);
}

function twisted(picture: Picture, points: readonly Point[], tones: Ramp, radius: number): void {
  for (const [x, y] of points) ellipse(picture, [x, y + 1], radius, radius, tones(-3));
  for (const point of points)
    ellipse(picture, point, radius, radius, (x, y) => tones([2, 1, 0, -1][(x + y + 4) % 4]));
}

const RESOURCES = {
  stick(picture) {
    rod(picture, [3, 28], 11, TWIG);
    rod(picture, [13, 17], 14, TWIG);
    slab(picture, [14, 16, 12, 8, 14, 6, 17, 14], TWIG);
    slab(picture, [20, 11, 27, 12, 27, 14, 19, 13], TWIG, -1);
    picture.rect(27, 4, 3, 1, 0xd8b880);
  },
  flint(picture) {
    const tones = ramp(FLINT, 19);
    slab(picture, [18, 3, 24, 11, 27, 21, 22, 28, 10, 28, 5, 21, 9, 11], tones, -1);
    slab(picture, [18, 3, 17, 14, 12, 21, 5, 21, 9, 11], tones, 1);
    slab(picture, [17, 14, 23, 20, 20, 26, 12, 21], tones, 0);
    slab(picture, [5, 21, 10, 22, 14, 25, 20, 26, 22, 28, 10, 28], ramp(0xc0b498));
    path(
      picture,
      [
        [17, 4],
        [16, 13],
        [12, 19],
      ],
      tones(3),
    );
  },
  drygrass(picture) {
    sheaf(
      picture,
      STRAW,
      [
        [15, 4],
        [20, 2],
        [21, 5],
        [26, 3],
        [25, 7],
        [29, 7],
        [26, 11],
        [29, 12],
        [26, 16],
      ],
      ramp(0x7c8440, 18),
    );
  },
  flaxfibers(picture) {
    const tones = ramp(0xc4b890, 15);
    for (let strand = 0; strand < 8; strand++) {
      const points = [
        ...curve([2 + strand, 22 + strand], [5 + strand, 13 + strand], [14 + strand / 2, 13 + strand / 2]),
        ...curve(
          [14 + strand / 2, 13 + strand / 2],
          [22 + strand, 11 + strand],
          [19 + strand * 1.3, 2 + strand * 0.8 + (strand % 2) * 2],
        ),
      ];
      for (const [x, y] of points) picture.rect(x, y, 2, 1, tones([2, 0, 2, -1, 1, -1, 0, -2][strand]));
    }
  },
  firewood(picture) {
    const split = ramp(0xcca468, 18);
    for (const [x, y] of [
      [7, 23],
      [17, 24],
      [11, 15],
    ]) {
      slab(picture, [x - 3, y - 3, x + 8, y - 12, x + 12, y - 11, x + 14, y - 6, x + 3, y + 5], TWIG, -1);
      line(picture, [x + 2, y - 4], [x + 9, y - 10], TWIG(1));
      line(picture, [x + 5, y - 1], [x + 11, y - 7], TWIG(-3));
      ellipse(picture, [x, y], 5.4, 5.4, TWIG(-2));
      ellipse(picture, [x, y], 4.4, 4.4, (column, row) =>
        split([-2, 1, -1, 1, 1][Math.round(Math.hypot(column - x, row - y))]),
      );
    }
  },
  cattailtops(picture) {
    const [green, brown] = [ramp(0x7c944c, 18), ramp(0x7a4c2e, 16)];
    for (const [root, head] of [
      [
        [3, 24],
        [11, 12],
      ],
      [
        [7, 29],
        [19, 20],
      ],
      [
        [3, 28],
        [18, 13],
      ],
    ] as const) {
      for (const [x, y] of curve(root, [root[0] + 5, root[1] - 8], head))
        picture.set(x, y, green(1)).set(x + 1, y, green(-1));
      const [x, y] = head;
      line(picture, head, [x + 10, y - 10], STRAW(1));
      slab(picture, [x - 1, y - 1, x + 6, y - 8, x + 9, y - 7, x + 9, y - 5, x + 2, y + 2, x, y + 2], brown);
    }
  },
  flaxtwine(picture) {
    const tones = ramp(0xc8b488, 17);
    path(picture, [...curve([18, 23], [30, 21], [27, 26]), ...curve([27, 26], [24, 30], [15, 28])], tones(1));
    ellipse(picture, [14, 14], 10.5, 10.5, (x, y) => {
      const winding = Math.abs(x - y) < 4 ? x - y : x > y ? y + (x >> 2) : x + (y >> 2);
      return tones(((winding + 30) % 3 === 0 ? -1.5 : 0.6) + (28 - x - y) / 11);
    });
  },
  rope(picture) {
    const tones = ramp(0xb08c54, 18);
    twisted(picture, curve([13, 21], [14, 30], [27, 26]), tones, 1.5);
    for (const [x, radius] of [
      [17, 11],
      [15, 7.6],
    ]) {
      const loop = Array.from({ length: 64 }, (_, i): Point => [
        x - 1 + Math.cos(i / 10) * radius * 1.1,
        13 + Math.sin(i / 10) * radius * 0.85,
      ]);
      twisted(picture, loop, tones, 1.5);
    }
    slab(picture, [3, 10, 10, 11, 10, 16, 3, 16], ramp(0x7c5432, 18));
  },
  charcoal(picture) {
    const tones = ramp(0x3c3a42, 14);
    slab(picture, [4, 15, 17, 4, 22, 5, 24, 10, 10, 22, 5, 20], tones, 0);
    slab(picture, [9, 22, 22, 12, 27, 13, 29, 19, 17, 28, 11, 28], tones, 0);
    slab(picture, [9, 22, 14, 21, 17, 28, 11, 28], tones, 2);
    for (const [x, y] of [
      [7, 14],
      [15, 19],
      [18, 22],
      [9, 17],
    ]) {
      line(picture, [x, y], [x + 8, y - 6], tones(y % 3 === 2 || y === 19 ? 3 : -2));
    }
  },
  resin(picture) {
    const amber = ramp(0xd88c28, 24);
    polygon(picture, [17, 4, 23, 16, 9, 16], (x) => amber(x < 17 ? 1 : 0));
    pebble(picture, [15.5, 19], 8.5, 8.5, amber);
    pebble(picture, [24, 25], 4, 3.5, amber);
    ellipse(picture, [16, 22], 4, 2.5, amber(2));
    stamp(picture, ['  w', ' ww', 'ww', 'w', '', 'w'], [11, 13], amber, 0, { w: 0xfff0c0 });
  },
  bone(picture) {
    const tones = ramp(0xd8ccb0, 18);
    for (const knuckle of [
      [5, 23],
      [9, 27],
      [22, 5],
      [26, 9],
    ] as const)
      pebble(picture, knuckle, 3.4, 3.4, tones);
    rod(picture, [6, 24], 17, tones);
    line(picture, [7, 22], [21, 8], tones(2));
  },
  feather(picture) {
    const tones = ramp(0xd4d0c8, 15);
    const barbs = (x: number, y: number, tone: number): number =>
      (x - y > 17 ? ramp(0x80664e, 15) : tones)(tone - ((x - y + 40) % 4 === 0 ? 1 : 0));
    polygon(picture, [8, 23, 8, 16, 12, 11, 14, 13, 14, 9, 21, 4, 29, 2], (x, y) => barbs(x, y, 1));
    polygon(picture, [8, 23, 29, 2, 27, 11, 23, 16, 20, 16, 21, 19, 15, 23], (x, y) => barbs(x, y, -1));
    line(picture, [3, 28], [25, 6], tones(3));
  },
} satisfies Record<string, (picture: Picture) => void>;

export type Resource = keyof typeof RESOURCES;
export const RESOURCE_NAMES = Object.keys(RESOURCES) as Resource[];

export function resource(name: Resource): Picture {
  const picture = new Picture();
  RESOURCES[name](picture);
  return outlined(picture);
}
