import { ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { curve, mirrored, path, stamp, type Point, type Sprite } from '../paint/shapes.ts';

export interface Flower {
  readonly petals: Colour;
  readonly eye: Colour;
  readonly green: Colour;
  readonly head: keyof typeof HEADS;
  readonly leaf: keyof typeof LEAVES;
  /** Where each stem ends, back to front. */
  readonly tips: readonly Point[];
}

/** Digits are petals, `e` and `E` the eye in shade and light, `g` and `G` stalk. */
const HEADS = {
  rays: ['   5 5', ' 5 545 4', '  54E43', '554EEe433', '  43e32', ' 4 332 2', '   3 2'],
  ragged: [' 5 5 4', '5 444 3', ' 44E33', '443e332', ' 33322', '3 2g2 1', '  gGg'],
  cup: [' 55 54', '5544543', '543e432', '4433321', ' 33221', '  221', '   G'],
  star: ['   5', '5  54 4', ' 54E43', ' 4EeE33', '543E32', '  42 22', '  3'],
  florets: ['  5', ' 4E3 5', ' 53 4E3', '4E3g 2', ' 2 g'],
  umbel: ['   5 55 4', ' 554544443', '5443g33g332', ' 3G  G  g2', '   G G g', '    GGg'],
  spire: ['  E', '  E', ' 5E3', ' 432', '54 43', '43E32', ' 4g2', '54E43', '43g21', '5 43 ', '43g32', ' 2g1'],
  whorls: [' 5', '543', ' G', '543', '4e2', ' G', '5432', ' 2g'],
  beads: [' 5', ' 43', '54', '432', '5g3', '432', '3g4', ' 32'],
  bells: ['  GGG', ' G   g', ' 5   g', '554  gG', '4 3  g 5', '    Gg554', '   5 g4 3', '  554g', '  4 3g'],
  cloud: ['  5 4', ' 54543 4', '543e3 43', ' 3g54g32', '54G32g', '32 Gg'],
  cone: [' 5', '543', '432', '342', ' 2'],
} satisfies Record<string, Sprite>;

/** Each points right from its stem; `gap` is the distance between leaves along the stem. */
const LEAVES = {
  narrow: { gap: 6, sprite: ['    5', '   43', ' 443', '32'] },
  oval: { gap: 6, sprite: ['  554', ' 4432', '332'] },
  feathered: { gap: 6, sprite: ['  4 5', '4 443', ' 33 3', '3 2'] },
  fan: { gap: 9, sprite: [' 5 5 4', '  444', ' 43333', '32 2'] },
  broad: {
    gap: 30,
    sprite: [
      '      5',
      '    554',
      '   5443',
      '  54432',
      '  44332',
      ' 54332',
      ' 44322',
      ' 4332',
      '4332',
      '432',
      '32',
    ],
  },
  bristles: { gap: 2, sprite: ['    5', '  44', '33'] },
} satisfies Record<string, { gap: number; sprite: Sprite }>;

function stem(
  picture: Picture,
  tip: Point,
  leaf: Flower['leaf'],
  green: Ramp,
  order: number,
  tone: number,
): void {
  const root = 16 + (tip[0] - 16) * 0.4;
  const points = curve([root, 31], [tip[0], (31 + tip[1]) / 2 + 2], tip);
  path(picture, points, green(tone - 1));
  const { gap, sprite } = LEAVES[leaf];
  let onRight = tip[0] > 16;
  for (let i = gap > 20 ? 0 : 1 + (order % 3); i < points.length - 2; i += gap) {
    const [x, y] = points[i];
    const width = Math.max(...sprite.map((row) => row.length));
    stamp(
      picture,
      onRight ? sprite : mirrored(sprite),
      [onRight ? x + 1 : x - width, y - sprite.length + 1],
      green,
      tone,
    );
    onRight = !onRight;
  }
}

export function flower({ petals, eye, green, head, leaf, tips }: Flower): Picture {
  const [greens, eyes] = [ramp(green, 17), ramp(eye, 20)];
  const picture = new Picture();
  tips.forEach((tip, i) => stem(picture, tip, leaf, greens, i, i < tips.length / 2 - 0.5 ? -1 : 0));
  const sprite = HEADS[head];
  const stalkColumn = head === 'bells' ? 5 : (Math.max(...sprite.map((row) => row.length)) - 1) >> 1;
  for (const [x, y] of tips) {
    const marks = { e: eyes(-1), E: eyes(1), g: greens(-1), G: greens(1) };
    stamp(picture, sprite, [x - stalkColumn, y - sprite.length + 2], ramp(petals, 19), 0, marks);
  }
  return picture;
}
