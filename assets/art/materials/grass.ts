import { ramp } from '../paint/colour.ts';
import { Picture, SIZE, tile } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { layer, scatter, type Alternate } from '../paint/scatter.ts';
import { curve, mirrored, stamp } from '../paint/shapes.ts';

/** Light grey, because the game multiplies it by the climate's tint. */
const TURF = ramp(0xc6c8c2, 17);
const BLADES = ramp(0xc8cac4, 19);

const TUFTS = [
  ['   4', '4  4 4', '42442', '24242', ' 222'],
  [' 5', ' 42 4', ' 4242', ' 4242', '  22'],
  ['4', '42  4', '242 42', ' 4242', '  22'],
  ['  5', '  42', '4 42', '4242', ' 22'],
];

function turfTop(cover: number, alternate: Alternate): Picture {
  const picture = cover < 1 ? tile() : tile(TURF(0));
  if (cover > 0.5) {
    for (const { x, y } of scatter(layer(alternate, 'mat'), 3.7))
      stamp(picture, [' 3 3', '3333', '23332', ' 2 2'], [x - 2, y - 2], TURF);
  }
  const gap = cover > 0.5 ? 5.4 : 6;
  for (const { x, y, random } of scatter(alternate, gap, gap * 0.9)) {
    const tuft = random.pick(TUFTS);
    stamp(picture, random.chance(0.5) ? tuft : mirrored(tuft), [x - 2, y - 2], TURF, cover < 1 ? -0.6 : 0);
  }
  return picture;
}

/** Pointed locks of grass hanging over the block's edge. */
function turfSide(cover: number, alternate: Alternate): Picture {
  const top = turfTop(1, alternate);
  const random = new Random(`${alternate.seed}/fringe/${alternate.index}`);
  const picture = new Picture();
  for (let left = 0; left < SIZE; left += 4) {
    const length = Math.round(cover * 15) + random.integer(0, 5) - 2;
    if (random.next() > cover + 0.35) continue;
    random
      .pick([
        [-2, 0, -1, -3],
        [-3, -1, 1, -2],
        [-1, 1, -2, -3],
      ])
      .forEach((shorter, i) => {
        const end = length + shorter;
        picture.rect(left + i, 0, 1, end + 1, (x, y) =>
          y === end ? TURF(-3) : y === end - 1 ? TURF(-1) : top.colour(x, y),
        );
      });
  }
  return picture;
}

/** The overlay on soil, for a `cover` from 0 to 1: the sides on the left, the top on the right. */
export function grassCover(cover: number, alternate: Alternate): Picture {
  return new Picture(SIZE * 2, SIZE).place(turfSide(cover, alternate)).place(turfTop(cover, alternate), SIZE);
}

export function tallGrass(height: number, seed: string): Picture {
  const random = new Random(seed);
  const picture = new Picture();
  for (const [count, tone] of [
    [8, -1.2],
    [7, 0],
    [4, 0.8],
  ]) {
    for (let blade = 0; blade < count; blade++) {
      const root = 4 + ((blade + random.next()) / count) * 23;
      const length = height * random.between(0.55, 1) * (1 - Math.abs(root - 16) / 50);
      const lean = ((root - 16) / 60 + random.between(-0.22, 0.22)) * (length + 5);
      const tip = Math.max(1, Math.min(30, root + lean));
      const points = curve([root, 31], [root, 31 - length * 0.7], [tip, 31 - length]);
      points.forEach(([x, y], i) => {
        const along = i / points.length;
        picture.set(x, y, BLADES(tone + along * 3.4 - 1.3));
        if (along < 0.5 && tone >= 0) picture.set(x + 1, y, BLADES(tone + along * 3.4 - 2.3));
      });
      if (length > 20 && blade % 2 === 0)
        stamp(picture, [' 6', '65', '54', '4'], [tip - 1, 30 - length], BLADES);
    }
  }
  return picture;
}
