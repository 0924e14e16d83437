import { mix, ramp, type Colour } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { ball, curve, mirrored, path, pebble, stamp, type Point, type Sprite } from '../paint/shapes.ts';
import { herb, type Herb } from './garden.ts';
import { creeper } from './gourds.ts';
import { leaves, type LeafShape } from './leaves.ts';

export const CROP_STAGES = 5;

export interface Crop {
  readonly habit: 'cereal' | 'leafy' | 'root' | 'onion' | 'head' | 'creeper';
  readonly green: Colour;
  /** Of the part that is harvested. */
  readonly ripe: Colour;
  readonly leaf: Herb['leaf'];
  readonly ear?: keyof typeof EARS;
}

/** The stalk meets each at the middle of its last row. `e` and `E` are a dark centre. */
const EARS = {
  plump: [' 5', '543', '452', '543', '452', '542', ' 3'],
  bearded: ['5 5 4', '5 5 4', ' 543', ' 452', ' 543', ' 42', '  3'],
  nodding: ['   554', '  4  543', '  3   452', '  3    43', '  3    52', '    3'],
  bolls: ['54  54', '32 432', '  3 3', '   3'],
  plume: ['   5', '  543', '  4432', ' 54332', '5 4432 3', '4454323', '343432 2', ' 24321', '   2'],
  disc: [
    '   5 5 4',
    ' 55544443',
    '  4eEEe3',
    '554EeEe433',
    ' 44eEee32',
    '543eeee322',
    '  43332',
    ' 3 3 2 2',
    '    2',
  ],
} satisfies Record<string, Sprite>;

function ear(picture: Picture, name: keyof typeof EARS, [x, y]: Point, colour: Colour): void {
  const sprite = EARS[name];
  const stalk = name === 'nodding' ? 2 : sprite[sprite.length - 1].search(/\S/);
  stamp(picture, sprite, [x - stalk, y - sprite.length + 1], ramp(colour, 18), 0, {
    e: 0x40302c,
    E: 0x68502e,
  });
}

/** A row of thin blades, which keep upright or arch away. */
function blades(
  picture: Picture,
  colour: Colour,
  roots: readonly number[],
  height: number,
  random: Random,
): void {
  const tones = ramp(colour, 16);
  for (const x of roots) {
    for (const lean of [-1, 1]) {
      const tall = height * random.between(0.6, 1);
      path(
        picture,
        curve([x, 31], [x, 31 - tall], [x + lean * random.integer(2, 4), 31 - tall]),
        tones(lean < 0 ? 1 : -1),
      );
    }
  }
}

const HABITS: Record<Crop['habit'], (picture: Picture, crop: Crop, stage: number, random: Random) => void> = {
  cereal(picture, { green, ripe, ear: shape = 'plump' }, stage, random) {
    const straw = mix(green, 0xc8ac5c, [0, 0, 0, 0.3, 0.9][stage - 1]);
    const roots = [5, 10, 16, 21, 26];
    blades(picture, straw, roots, Math.min(15, stage * 5), random);
    if (stage < 3) return;
    roots.forEach((x, i) => {
      const tip: Point = [
        x + random.integer(-1, 1),
        Math.max(8, 32 - stage * 5) + (i % 2) * 6 + random.integer(0, 1),
      ];
      path(picture, curve([x, 31], [x, 20], tip), ramp(straw, 16)(0));
      if (stage > 3) ear(picture, shape, tip, stage === 4 ? mix(straw, ripe, 0.2) : ripe);
    });
  },
  leafy(picture, { green, ripe, ear: shape = 'disc' }, stage) {
    const tones = ramp(green, 16);
    const leaf = stage < 2 ? [' 54', '43'] : ['  5554', ' 544432', '34332', '   21'];
    for (const [x, share] of [
      [9, 0.75],
      [22, 1],
    ]) {
      const top = Math.round(32 - Math.min(23, stage * 5) * share);
      picture.rect(x, top, 1, 32 - top, tones(0)).rect(x + 1, top + 2, 1, 32, tones(-2));
      for (let y = top; y < 29; y += 6) {
        stamp(picture, leaf, [x + 1, y], tones);
        stamp(picture, mirrored(leaf), [x - (stage < 2 ? 3 : 7), y + (stage < 2 ? 0 : 2)], tones, -1);
      }
      if (stage === 4) pebble(picture, [x, top - 1], 2.6, 2.6, ramp(mix(green, ripe, 0.5), 18));
      if (stage === 5) ear(picture, shape, [x, top], ripe);
    }
  },
  root(picture, { green, ripe, leaf }, stage, random) {
    picture.place(
      herb({ green, leaf, height: 3 + stage * 3.4 }, `${random.next()}`),
      0,
      Math.min(0, 3 - stage),
    );
    if (stage > 3)
      ball(picture, [16, 31], stage * (leaf === 'broad' ? 1.2 : 0.9), stage - 0.5, ramp(ripe, 16));
  },
  onion(picture, { green, ripe }, stage, random) {
    for (const x of [7, 16, 25]) {
      blades(picture, mix(green, 0xb0a858, stage === 5 ? 0.4 : 0), [x, x - 1], stage * 4.4, random);
      if (stage > 2) ball(picture, [x - 0.5, 30], stage - 1.2, stage - 1.4, ramp(ripe, 16));
    }
  },
  creeper: (picture, { green }, stage) =>
    creeper(picture, green, Math.min(stage, 4), stage === 3 || stage === 4),
  head(picture, { green, ripe }, stage) {
    const [outer, size] = [ramp(green, 15), 1.4 + stage * 1.3];
    if (stage > 2) ball(picture, [15.5, 31 - size * 1.15], size, size, ramp(mix(green, ripe, stage / 5), 14));
    for (const [side, lift] of [
      [-1.1, 1],
      [1.1, 1],
      [-0.6, 0.45],
      [0.6, 0.45],
    ]) {
      const centre: Point = [15.5 + side * size, 31 - size * lift];
      pebble(picture, centre, size * 0.72, size * 0.55, outer, lift < 1 ? 0 : -1);
      path(picture, curve([15.5, 31], [centre[0], 31], centre), outer(2));
    }
  },
};

/** Stage 1 is a row of seedlings, and the last is ripe. */
export function crop(kind: Crop, stage: number, seed: string): Picture {
  const picture = new Picture();
  HABITS[kind.habit](picture, kind, stage, new Random(seed));
  return picture;
}

/** Stalks that have bent over and dried. */
export function deadCrop(): Picture {
  const [picture, random, tones] = [new Picture(), new Random('dead crop'), ramp(0x8c7048, 16)];
  for (const x of [4, 9, 14, 18, 23, 27]) {
    const [top, lean] = [random.integer(12, 20), random.chance(0.5) ? 1 : -1];
    const tip: Point = [x + lean * random.integer(3, 4), top + random.integer(6, 9)];
    path(picture, curve([x, 31], [x - lean, top - 6], tip), tones(random.integer(-1, 1)));
    stamp(picture, ['32', '21', ' 1'], tip, tones);
    path(picture, curve([x, 27], [x - lean * 3, 24], [x - lean * 4, 31]), tones(-2));
  }
  return picture;
}

/** A young tree that bears its species' leaves: a cone of tiers if they are needles, or else three sprays. */
export function sapling(bark: Colour, leaf: LeafShape, green: Colour, seed: string): Picture {
  const [picture, random, wood] = [new Picture(), new Random(seed), ramp(bark, 16)];
  const isConifer = ['needles', 'rosettes', 'sprays', 'drooping'].includes(leaf);
  const sway = (): number => random.integer(-2, 2);
  const sprays = isConifer
    ? [
        [16, 22, 11, 3],
        [16, 16, 8, 3],
        [16, 11, 5.5, 2.6],
        [16, 6, 2.6, 3.4],
      ]
    : [
        [8, 16 + sway(), 6, 4.4],
        [24, 14 + sway(), 6, 4.4],
        [16 + sway(), 7, 7, 5],
      ];
  picture.rect(15, 9, 1, 23, wood(1)).rect(16, 12, 1, 20, wood(-1));
  const foliage = leaves(green, leaf, { seed, index: 1 });
  for (const [x, y, rx, ry] of sprays) {
    path(picture, curve([16, y + 8], [x, y + 6], [x, y]), wood(0));
    picture.fill((column, row) => {
      const reach = Math.hypot((column - x + 0.5) / rx, (row - y) / ry);
      if (foliage.alpha(column, row) && reach < 1.08) return foliage.colour(column, row);
      return reach < 0.7 ? ramp(green, 16)(-2) : undefined;
    });
  }
  return picture;
}
