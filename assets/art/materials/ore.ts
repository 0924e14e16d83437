import { borders, cells } from '../paint/cells.ts';
import { mix, ramp, type Colour } from '../paint/colour.ts';
import { Picture, tile } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import type { Alternate } from '../paint/scatter.ts';
import { outlined, slab, stamp, type Point, type Sprite } from '../paint/shapes.ts';

export interface Ore {
  readonly colour: Colour;
  /** Its tarnish, or the mineral that it grows with. */
  readonly accent: Colour;
  readonly habit: keyof typeof HABITS;
}

/** A large and a small deposit for each way that a mineral grows. `a` is the accent. */
const HABITS = {
  nuggets: [
    ['  554', ' 56443', '5443332a', '4334321a', 'aa2211'],
    [' 54', '5632', 'a211'],
  ],
  bubbles: [
    [' 554', '53a3254', '4a6a2532', '3322a321', ' 211 11'],
    [' 54', '5a32', ' 21'],
  ],
  cubes: [
    ['6554', '5332', '5332654', '4221532', '  a4321', '  a21'],
    ['654', '532', '421a'],
  ],
  crystals: [
    ['   6', '  563  5', '5 542 63', '635424a2', ' 4432a2', '  2211'],
    [' 6', '5635', '4422', ' a1'],
  ],
  blades: [
    ['     65', '   6532', ' 6532a54', '532a532', '21 421'],
    ['  65', '6532', '32a'],
  ],
  seams: [
    ['   4554', '4553a33443', '23333222a1', ' 1221  11'],
    [' 4554', '433a32', ' 111'],
  ],
  crusts: [
    [' 54 45', '5a43532', '43323a21', ' 2a5432', '  1 21'],
    ['54 4', '4a32', ' 21'],
  ],
} satisfies Record<string, readonly [Sprite, Sprite]>;

/** In the order that richer grades fill them. */
const DEPOSITS: readonly Point[] = [
  [6, 7],
  [21, 19],
  [8, 23],
  [23, 5],
  [13, 14],
  [2, 16],
  [15, 26],
  [14, 2],
  [25, 12],
  [26, 27],
  [2, 2],
  [2, 27],
];

/** No two deposits are alike: the rock hides a corner of each, and some lie on their side. */
function broken(sprite: Sprite, random: Random): Sprite {
  const width = Math.max(...sprite.map((row) => row.length));
  const [hiddenX, hiddenY] = [random.pick([0, width - 1]), random.integer(0, sprite.length - 1)];
  const rows = sprite.map((row, y) =>
    [...row.padEnd(width)].map((mark, x) => (Math.hypot(x - hiddenX, y - hiddenY) < width / 5 ? ' ' : mark)),
  );
  const turned = rows[0].map((_, x) => rows.map((row) => row[x]));
  return (width < 10 && random.chance(0.4) ? turned : rows).map((row) => row.join(''));
}

/** An overlay for any rock, with a `richness` from 1 to 4. */
export function oreOverlay({ colour, accent, habit }: Ore, richness: number, seed: string): Picture {
  const random = new Random(seed);
  const tones = ramp(colour, 20);
  const picture = new Picture();
  DEPOSITS.slice(0, [4, 6, 9, 12][richness - 1]).forEach(([x, y], i) => {
    const shape = HABITS[habit][i < [1, 3, 5, 8][richness - 1] ? 0 : 1];
    const sprite = broken(shape, random);
    const [left, top] = [x + random.integer(-1, 0), y + random.integer(-1, 0)];
    const shadow = mix(colour, 0x342e34, 0.75);
    stamp(picture, sprite, [left + 1, top + 1], () => shadow, 0, { a: shadow });
    stamp(picture, sprite, [left, top], tones, 0, { a: accent });
  });
  return picture;
}

/** Solid mineral, for the small shapes of nuggets to wear. */
export function nugget({ colour, accent, habit }: Ore, alternate: Alternate): Picture {
  const tones = ramp(colour, 17);
  const grains = cells(alternate, 4.5, 4, habit === 'cubes' ? 8 : 2);
  return tile((x, y) => {
    const { luck, dx, dy } = grains(x, y);
    if (borders(grains, x, y, 0, 1)) return luck < 0.2 ? accent : tones(-2);
    return tones(dx + dy < -0.35 ? luck * 2 + 1 : dx + dy > 0.3 ? -1 : 0);
  });
}

/** Left, top and size of each piece in a heap. */
const LUMPS: Partial<Record<Ore['habit'], number[][]>> = {
  crusts: [
    [8, 3, 0.85],
    [2, 15, 0.65],
    [15, 14, 0.75],
  ],
  blades: [
    [11, 4, 0.9],
    [2, 13, 0.8],
  ],
};

export function oreLump({ colour, accent, habit }: Ore): Picture {
  const tones = ramp(colour, 18);
  const picture = new Picture();
  if (habit === 'crystals') {
    slab(picture, [3, 11, 9, 12, 16, 24, 10, 27, 3, 17], tones, 0);
    slab(picture, [29, 9, 29, 16, 22, 27, 16, 24, 23, 11], tones, -1);
    slab(picture, [15, 2, 20, 8, 20, 27, 11, 27, 10, 8], tones, 0);
    slab(picture, [15, 2, 15, 27, 11, 27, 10, 8], tones, 2);
    slab(picture, [7, 25, 14, 23, 24, 24, 26, 29, 6, 29], ramp(accent, 16), -1);
    return outlined(picture);
  }
  for (const [left, top, size] of LUMPS[habit] ?? [
    [3, 4, 1.15],
    [17, 17, 0.6],
  ]) {
    const facet = (corners: number[], tone: number): void =>
      slab(
        picture,
        corners.map((value, i) => Math.round(value * size) + (i % 2 ? top : left)),
        tones,
        tone,
      );
    facet([0, 11, 3, 4, 10, 0, 17, 2, 17, 6, 20, 10, 18, 18, 8, 20, 2, 17], -1.4);
    facet([0, 11, 3, 4, 9, 10, 8, 19, 2, 17], 0);
    facet([3, 4, 10, 0, 17, 2, 15, 8, 9, 11], 1.4);
    picture
      .rect(left + size * 7, top + size * 4, 2, 1, accent)
      .rect(left + size * 12, top + size * 13, 2, 1, accent);
  }
  return outlined(picture);
}
