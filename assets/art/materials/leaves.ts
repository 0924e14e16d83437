import { ramp, type Colour } from '../paint/colour.ts';
import { tile, type Picture } from '../paint/picture.ts';
import { layer, scatter, type Alternate } from '../paint/scatter.ts';
import { curve, mirrored, stamp, type Sprite } from '../paint/shapes.ts';

const SHAPES = {
  lobed: {
    gap: 7,
    sprite: ['  44', ' 4443', '  433 3', '4443333', ' 433232', '  33322', ' 33222', '   2 2'],
  },
  palmate: { gap: 7.4, sprite: ['   4', '4 443 3', '4443333', ' 43332', '4433322', '  3222', '   2'] },
  heart: { gap: 5.4, sprite: [' 443', '44332', '43332', ' 332', '  2'] },
  pinnate: { gap: 7, sprite: ['44  43', '432432', ' 3222 43', '44 32432', '43222 2', ' 32 332', '     32'] },
  needles: {
    gap: 7,
    sprite: ['    4', '   443', '  44332', ' 4 433 2', '4 43 32 2', ' 43 3 32', '3  3 2  2', '   2 2'],
  },
  rosettes: { gap: 6, sprite: ['  4', '4 44 3', ' 4433', '443322', ' 3 32', '3  2 2'] },
  sprays: { gap: 6.2, sprite: ['4 4', ' 44 4', '44343 3', '  33333', ' 3323232', '   2 222', '     2 2'] },
  feathery: { gap: 6, sprite: [' 4 4 4 3', '44443333', ' 3 3 2 22', ' 2 2 2'] },
  drooping: { gap: 6, sprite: [' 444', '43433', '4 3 32', '3 3 2', '3 2 2', '2 2', '  2'] },
  fingered: {
    gap: 8,
    sprite: ['44  4  43', '443 4 432', ' 4334332', '44333322', '3 43232 2', ' 432 322', ' 32   22'],
  },
  oval: { gap: 6, sprite: ['444', '45433', '44232', ' 33222', '  3222', '     2'] },
  lance: { gap: 6.2, sprite: [' 4', '443', '4532', '4332', '4322', ' 322', ' 32', '  2'] },
} satisfies Record<string, { gap: number; sprite: Sprite }>;

export type LeafShape = keyof typeof SHAPES;

/** Three depths of leaves with gaps of sky. `colour` is pale: the climate's tint supplies the green. */
export function leaves(colour: Colour, shape: LeafShape, alternate: Alternate): Picture {
  const { gap, sprite } = SHAPES[shape];
  const tones = ramp(colour, 21);
  const picture = tile();
  for (const [tone, spread] of [
    [-2, 0.95],
    [-0.4, 1.15],
    [1, 1.25],
  ]) {
    for (const { x, y, random } of scatter(layer(alternate, tone), gap * spread, gap * spread, 5)) {
      const leaf = random.chance(0.5) ? sprite : mirrored(sprite);
      // The farthest leaves and the shadows are flat, so that the nearest stand out as whole shapes.
      const shadow = (): Colour => tones(tone > 0 ? -2 : -3);
      if (tone > -2) stamp(picture, leaf, [x - 3, y - 2], shadow);
      stamp(
        picture,
        leaf,
        [x - 3, y - 3],
        tone > -2 ? tones : () => tones(-2),
        tone - (tone > 0 && random.chance(0.2) ? 1 : 0),
      );
    }
  }
  return picture;
}

export function branches(): Picture {
  const tones = ramp(0x66492f);
  const picture = tile();
  for (const [x, y] of curve([14, 31], [22, 16], [14, 0]))
    picture.set(x, y, tones(1)).set(x + 1, y, tones(-1));
  const twigs = [
    curve([16, 25], [7, 22], [2, 12]),
    curve([19, 18], [27, 15], [31, 6]),
    curve([17, 9], [10, 8], [6, 2]),
  ];
  for (const [x, y] of twigs.flat()) picture.set(x, y, tones(0));
  return picture;
}
