import { ramp, type Colour } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { curve, mirrored, path, stamp, type Point, type Sprite } from '../paint/shapes.ts';

const LEAF: Sprite = ['   55 4', ' 5544443', '554454432', '544353332', ' 4335322', '443 5 221', ' 2     1'];
const SMALL_LEAF: Sprite = [' 554', '54432', '43 21'];
const BLOSSOM: Sprite = ['5 5 4', ' 554', '54243', ' 433', '4 3 2'];
const PETALS = ramp(0xf0c030, 16);

/** Broad leaves on arching stalks, seen from the side. `size` is from 1 to 4. */
export function creeper(picture: Picture, green: Colour, size: number, isBlooming: boolean): void {
  const tones = ramp(green, 16);
  const tips: Point[] = [
    [11, 26],
    [21, 25],
    [16, 20],
    [5, 23],
    [26, 22],
    [9, 16],
    [22, 15],
  ];
  const shown = tips.slice(0, [2, 3, 5, 7][size - 1]).reverse();
  for (const tip of shown) path(picture, curve([16, 31], [tip[0], 31], tip), tones(-1));
  shown.forEach(([x, y], index) => {
    const leaf = size === 1 ? SMALL_LEAF : LEAF;
    const corner: Point = [x - (leaf[2].length >> 1), y - leaf.length + 2];
    stamp(picture, x > 16 ? mirrored(leaf) : leaf, corner, tones, index % 2 ? 0 : -1);
  });
  if (!isBlooming) return;
  stamp(picture, BLOSSOM, [3, 26], PETALS);
  stamp(picture, BLOSSOM, [23, 26], PETALS);
}

/** A stem that winds in from the top edge, seen from above. */
export function runner(green: Colour): Picture {
  const [picture, tones] = [new Picture(), ramp(green, 16)];
  for (const shift of [0, 1]) {
    path(picture, curve([15 + shift, 0], [8 + shift, 8], [15 + shift, 15]), tones(1 - 2 * shift));
    path(picture, curve([15 + shift, 15], [24 + shift, 22], [14 + shift, 29]), tones(1 - 2 * shift));
  }
  for (const [x, y, tone] of [
    [2, 3, 0],
    [18, 2, -1],
    [22, 11, 0],
    [1, 14, -1],
    [5, 23, 0],
    [21, 23, -1],
  ]) {
    path(picture, curve([15, y + 2], [x + 4, y + 2], [x + 4, y + 4]), tones(-1));
    stamp(picture, x > 16 ? mirrored(LEAF) : LEAF, [x, y], tones, tone);
  }
  return picture;
}

const RIB = [-2, -0.7, 0.3, 0.8, 0.3, -0.7];

export function gourdSide(colour: Colour): Picture {
  const tones = ramp(colour, 11);
  return new Picture().fill((x, y) => tones(RIB[(x + 2) % RIB.length] - (y > 23 ? 0.7 : 0)));
}

/** The ribs meet at the stalk. */
export function gourdTop(colour: Colour): Picture {
  const tones = ramp(colour, 11);
  return new Picture().fill((x, y) => {
    const turn = (Math.atan2(y - 15.5, x - 15.5) / (2 * Math.PI) + 1) * 10 * RIB.length;
    return tones(Math.hypot(x - 15.5, y - 15.5) < 3.5 ? -2 : RIB[Math.floor(turn) % RIB.length] + 0.4);
  });
}
