import { ramp } from '../paint/colour.ts';
import { Picture, tile } from '../paint/picture.ts';
import { curve, ellipse, line, path, pebble, polygon, stamp, type Point } from '../paint/shapes.ts';

/** The bend and the tip of a stalk that rises from the middle of the bottom edge. */
export type Frond = readonly [bend: Point, tip: Point];

/** Light grey: the game tints it. Leaflets start `bare` of the way up each frond. */
export function fern(fronds: readonly Frond[], leaflet: number, bare: number): Picture {
  const tones = ramp(0xb8c0b4, 22);
  const picture = new Picture();
  fronds.forEach(([bend, tip], order) => {
    const tone = order < 2 ? -1 : order === fronds.length - 1 ? 1 : 0;
    const points = curve([16 + Math.sign(tip[0] - 16), 31], bend, tip);
    for (let i = Math.round(points.length * bare); i < points.length - 1; i += 2) {
      const [[x, y], [nextX, nextY]] = [points[i], points[Math.min(i + 3, points.length - 1)]];
      const length = 0.8 + (leaflet * (1 - i / points.length)) / (1 - bare);
      const upright = Math.abs(nextY - y) >= Math.abs(nextX - x);
      for (const side of [-1, 1]) {
        const end: Point = upright
          ? [x + side * length, y - 1]
          : [x + Math.sign(nextX - x), y + side * length];
        line(picture, [x, y], end, tones(tone + (side < 0 ? 1 : 0)));
      }
    }
    path(picture, points, tones(tone - 1));
  });
  return picture;
}

export function deadBush(): Picture {
  const tones = ramp(0x8a6c48, 18);
  const picture = new Picture();
  const grow = ([x, y]: Point, angle: number, length: number, forks: number): void => {
    const end: Point = [x + Math.sin(angle) * length, y - Math.cos(angle) * length];
    line(picture, [x, y], end, tones(1 - forks));
    if (forks === 0) return;
    grow(end, angle * 0.8 - 0.55, length * 0.68, forks - 1);
    grow(end, angle * 0.8 + 0.5, length * 0.55, forks - 1);
  };
  grow([15, 29], -0.9, 7.5, 2);
  grow([16, 28], 0.05, 10.5, 2);
  grow([16, 30], 0.95, 8.5, 2);
  return picture.rect(15, 27, 2, 5, (x) => tones(14 - x));
}

export function reeds(): Picture {
  const green = ramp(0x6c8c44, 17);
  const picture = new Picture();
  [
    [9, 2, 11],
    [21, 29, 9],
    [13, 12, 8],
    [19, 20, 12],
    [11, 4, 19],
    [20, 28, 18],
    [15, 10, 17],
    [17, 22, 20],
  ].forEach(([root, x, y], order) => {
    curve([root, 31], [root, y + 3], [x, y]).forEach((point, i, all) => {
      const tone = order < 4 ? -1 : 1;
      picture.set(...point, green(tone));
      if (i < all.length * 0.6) picture.set(point[0] + 1, point[1], green(tone - 1));
    });
  });
  for (const [root, x, y] of [
    [11, 8, 5],
    [16, 16, 2],
    [21, 24, 6],
  ]) {
    path(picture, curve([root, 31], [x, 20], [x, y - 2]), green(1));
    stamp(picture, [' 4', '543', '432', '432', '432', '432', '321', ' 1'], [x - 1, y], ramp(0x6c452c, 15));
  }
  return picture;
}

/** Swaying ribbons, which join from section to section and taper away in the top one. */
export function seaweed(isTop: boolean): Picture {
  const tones = ramp(0x4c7c48, 16);
  const picture = new Picture();
  for (const [centre, phase, top] of [
    [7, 0, 13],
    [24, 4, 8],
    [15, 2, 2],
  ]) {
    for (let y = isTop ? top : 0; y < 32; y++) {
      const x = Math.round(centre + 2.2 * Math.sin((y * Math.PI) / 16 + phase));
      const full = 1.6 + 0.9 * Math.sin((y * Math.PI) / 4 + phase);
      const half = Math.round(isTop ? Math.min(full, (y - top) / 4) : full);
      picture.rect(x - half, y, half * 2 + 1, 1, (column) => tones(column === x ? 2 : column < x ? 0 : -1));
    }
  }
  return picture;
}

export function waterLily(): Picture {
  const green = ramp(0x548844, 13);
  const picture = new Picture();
  for (const [cx, cy, radius, notch] of [
    [13, 13, 12, 2.3],
    [25, 25, 6, -0.6],
  ]) {
    ellipse(picture, [cx, cy], radius, radius, (x, y) => {
      const [angle, distance] = [Math.atan2(y - cy, x - cx), Math.hypot(x - cx, y - cy)];
      if (Math.abs(angle - notch) < 0.2) return undefined;
      if (distance > radius - 1.3) return green(x - cx + y - cy < 0 ? 2 : -2);
      return green(Math.abs(Math.sin(angle * 4)) * distance < 2 ? 1 : x - cx + y - cy > radius / 2 ? -1 : 0);
    });
  }
  const bloom = [
    '     5',
    ' 55 554 44',
    ' 5545443 3',
    '  4566542',
    '5556eee5433',
    ' 446eEe532',
    '  355e542',
    ' 443454332',
    ' 33 332 22',
    '     2',
  ];
  stamp(picture, bloom, [11, 7], () => green(-3));
  stamp(picture, bloom, [10, 6], ramp(0xdca4b4, 16), 0, { e: 0xf0c444, E: 0xd8902c });
  return picture;
}

export interface Mushroom {
  readonly cap: number;
  readonly stalk: number;
  readonly capHeight: number;
  readonly stalkWidth: number;
  readonly spots?: number;
  readonly figure?: keyof typeof CAP_FIGURES;
}

/** Where a cap is marked, measured from the middle of its rim. */
const CAP_FIGURES = {
  ribs: (dx: number, up: number) => Math.round(Math.atan2(up - 14, dx) * 14) % 3 === 0,
  rings: (dx: number, up: number) => Math.round(Math.hypot(dx * 0.5, up - 6)) % 2 === 0,
  warts: (dx: number, up: number) => up % 2 === 0 && (dx + up + 32) % 4 === 0,
  pits: (dx: number, up: number) => (dx + 30) % 3 > 0 && (up + Math.floor((dx + 30) / 3) * 2) % 4 > 1,
};

/** The mushroom model wears parts of the larger one, so its cap and stalk keep their places. */
export function mushrooms({ cap, stalk, capHeight, stalkWidth, spots, figure }: Mushroom): Picture {
  const [caps, stalks] = [ramp(cap, 19), ramp(stalk, 17)];
  const picture = new Picture();
  for (const [x, rim, scale] of [
    [23, 26, 0.6],
    [12, 22, 1],
  ]) {
    const half = (stalkWidth * scale) / 2;
    polygon(
      picture,
      [x - half + 0.9, rim, x + half + 0.1, rim, x + half + 1, 32, x - half, 32],
      (column, y) => stalks(y < rim + 3 ? -2 : column > x ? -1 : 1),
    );
    picture.rect(x - Math.round(6 * scale), rim + 1, Math.round(6 * scale) * 2 + 1, 1, (column) =>
      stalks(-2 - (column % 2)),
    );
    const dome = new Picture(32, rim + 1);
    pebble(dome, [x, rim], 8 * scale, capHeight * scale, caps, -0.2);
    if (figure)
      dome.fill((column, y) =>
        dome.alpha(column, y) && CAP_FIGURES[figure](column - x, rim - y) ? caps(-2) : undefined,
      );
    picture.place(dome).rect(x - Math.floor(7.5 * scale), rim, Math.floor(7.5 * scale) * 2 + 1, 1, caps(-1));
    picture.rect(x - 3 * scale, rim - capHeight * scale + 2, 3 * scale, 1, caps(3));
    if (spots === undefined) continue;
    for (const [dx, dy] of [
      [-5, -2],
      [-1, -3],
      [1, -6],
      [4, -2],
    ])
      picture.rect(x + dx * scale, rim + dy * scale, 2 * scale, 1, spots);
  }
  return picture;
}

const CACTUS = ramp(0x5c8850, 13);
const SPINES = ['5 5', ' 3', ' 1'];
const SPINE = ramp(0xc4c090, 20);

export function cactusSide(): Picture {
  const picture = tile((x) => CACTUS([-3, -1, 1, 2, 1, 0, -1, -2][x % 8]));
  for (let rib = 0; rib < 4; rib++) {
    for (let y = (rib % 2) * 4; y < 32; y += 8) stamp(picture, SPINES, [rib * 8 + 2, y], SPINE);
  }
  return picture;
}

export function cactusTop(): Picture {
  const picture = tile((x, y) =>
    CACTUS(Math.cos(Math.atan2(y - 15.5, x - 15.5) * 8) * 1.7 + 1 - Math.hypot(x - 15.5, y - 15.5) / 10),
  );
  for (let rib = 0; rib < 8; rib++) {
    for (const radius of [7, 13]) {
      stamp(
        picture,
        SPINES,
        [14.5 + Math.cos((rib * Math.PI) / 4) * radius, 14.5 + Math.sin((rib * Math.PI) / 4) * radius],
        SPINE,
      );
    }
  }
  pebble(picture, [15.5, 15.5], 3, 3, SPINE);
  return picture;
}
