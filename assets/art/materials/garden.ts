import { ramp, type Colour } from '../paint/colour.ts';
import { Picture, SIZE, tile } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { scatter, wave, type Alternate } from '../paint/scatter.ts';
import { curve, mirrored, path, pebble, stamp, type Point } from '../paint/shapes.ts';

const LEAF = ['  554', ' 54432', '44332', '3 21'];

export function moss(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 11);
  const picture = tile(tones(-1));
  const cushions = [
    [' 5 4', '54443', '43432', ' 2121'],
    [' 4', '453', '321'],
  ];
  for (const { x, y, random } of scatter(alternate, 3.6))
    stamp(picture, random.pick(cushions), [x - 2, y - 2], tones);
  return picture;
}

/** Runners that hang from top to bottom, and so join the tile below. */
export function vines(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 16);
  const picture = tile();
  for (const column of [5, 16, 26]) {
    const sway = wave(`${alternate.seed}/${column}`);
    const at = (y: number): number => Math.round(column + sway(y) * 2);
    for (let y = 0; y < SIZE; y++) picture.set(at(y), y, tones(-2));
    for (let leaf = 0; leaf < 7; leaf++) {
      const y = leaf * 4.5 + column + alternate.index;
      stamp(
        picture,
        leaf % 2 ? LEAF : mirrored(LEAF),
        [at(y) + (leaf % 2 ? 1 : -6), y],
        tones,
        -((leaf % 3) >> 1),
      );
    }
  }
  return picture;
}

export interface Herb {
  readonly green: Colour;
  /** In pixels. */
  readonly height: number;
  readonly leaf: 'broad' | 'feathered' | 'blade';
  /** The colour of the ears or blossoms on its tips. */
  readonly head?: Colour;
}

const HERB_LEAVES = { broad: LEAF, feathered: ['  5 4', '4 44', ' 3 3'], blade: ['   5', '  4', ' 4', '3'] };

/** A tuft of leafy stalks: a crop, a seedling or a weed. */
export function herb({ green, height, leaf, head }: Herb, seed: string): Picture {
  const [picture, tones, random] = [new Picture(), ramp(green, 16), new Random(seed)];
  const sprite = HERB_LEAVES[leaf];
  [-9, 9, -4, 5, 0].forEach((lean, order) => {
    const tall = height * (1 - Math.abs(lean) / 30) * random.between(0.88, 1);
    const tip: Point = [Math.round(16 + lean * Math.min(1, height / 16)), Math.round(32 - tall)];
    const points = curve([16 + lean * 0.4, 31], [16 + lean * 0.6, 31 - tall * 0.6], tip);
    const tone = order < 2 ? -1 : 0;
    path(picture, points, tones(tone - 1));
    for (let i = points.length - 1, right = lean >= 0; i > 1; i -= 4, right = !right) {
      const [x, y] = points[i];
      stamp(picture, right ? sprite : mirrored(sprite), [right ? x : x - 4, y - 3], tones, tone);
    }
    if (head !== undefined)
      stamp(picture, [' 5', '543', '432', '532', ' 2'], [tip[0] - 1, tip[1] - 3], ramp(head, 18));
  });
  return picture;
}

/** Blossoms with nothing between them, for a model's flower heads. */
export function blossoms(colour: Colour, alternate: Alternate): Picture {
  const [picture, tones] = [tile(), ramp(colour, 15)];
  const bloom = [' 5 54', '554443', ' 4ee3', '44ee32', '433322', ' 3 21'];
  for (const { x, y } of scatter(alternate, 6))
    stamp(picture, bloom, [x - 3, y - 3], tones, 0, { e: 0xdcc060 });
  return picture;
}

/** Clusters with nothing between them, to lay over leaves. */
export function berries(colour: Colour, alternate: Alternate): Picture {
  const [picture, tones] = [tile(), ramp(colour, 22)];
  for (const { x, y } of scatter(alternate, 9))
    for (const [dx, dy] of [
      [-1.5, -0.5],
      [1.5, -0.5],
      [0.5, 2.5],
    ])
      pebble(picture, [x + dx, y + dy], 1.7, 1.7, tones);
  return picture;
}

/** Loose stalks lying every way. */
export function strewn(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 16);
  const picture = tile(tones(-1));
  for (const { x, y, random } of scatter(alternate, 4, 2.4)) {
    const [dx, dy] = [random.integer(2, 4), random.integer(-2, 2)];
    path(
      picture,
      [
        [x - dx, y - dy + 1],
        [x + dx, y + dy + 1],
      ],
      tones(-2),
    );
    path(
      picture,
      [
        [x - dx, y - dy],
        [x + dx, y + dy],
      ],
      tones(random.integer(0, 2)),
    );
  }
  return picture;
}
