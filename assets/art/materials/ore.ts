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
    ['  554', ' 56443', '5443332a', '433 3221', 'a21  11'],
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

/** An overlay for any rock, with a `richness` from 1 to 4. */
export function oreOverlay({ colour, accent, habit }: Ore, richness: number, seed: string): Picture {
  const random = new Random(seed);
  const tones = ramp(colour, 22);
  const picture = new Picture();
  DEPOSITS.slice(0, [4, 6, 9, 12][richness - 1]).forEach(([x, y], i) => {
    const sprite = HABITS[habit][i < [1, 3, 5, 8][richness - 1] ? 0 : 1];
    const [left, top] = [x + random.integer(-1, 0), y + random.integer(-1, 0)];
    const shadow = mix(colour, 0x1c1620, 0.75);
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
  slab(picture, [3, 17, 8, 8, 17, 5, 25, 9, 29, 18, 25, 26, 13, 28, 5, 24], tones, -1.4);
  slab(picture, [3, 17, 8, 8, 13, 16, 12, 27, 5, 24], tones, 0);
  slab(picture, [8, 8, 17, 5, 25, 9, 22, 16, 13, 17], tones, 1);
  for (const corner of [
    [13, 9],
    [17, 20],
    [6, 18],
  ] as const)
    stamp(picture, HABITS[habit][1], corner, tones, 0, { a: accent });
  return outlined(picture);
}
