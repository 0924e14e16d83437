import { ramp } from '../paint/colour.ts';
import type { Picture } from '../paint/picture.ts';
import { type Sprite, line, stamp } from '../paint/shapes.ts';
import { type Drawing, GOODS } from './goods.ts';

const FRAME = ramp(0x8c643c, 18);
const DROP: Sprite = [' 5', '554', '543', ' 3'];

/** A hide, with a mark at each place. */
function marked(mark: Sprite, colour: number, places: readonly (readonly [number, number])[]): Drawing {
  return (picture, tones) => {
    GOODS.hide(picture, tones);
    for (const place of places) stamp(picture, mark, place, ramp(colour, 18));
  };
}

/** Each step of tanning shows what was done. */
export const HIDES = {
  raw: marked([' 33', '3322', ' 21'], 0xb03c38, [
    [10, 8],
    [17, 12],
    [11, 16],
    [17, 20],
  ]),
  soaked: marked(DROP, 0x58a0e0, [
    [10, 8],
    [18, 11],
    [12, 17],
    [7, 27],
    [23, 27],
  ]),
  scraped: marked(['    1', '   15', '  15', ' 15', '15'], 0xc0a078, [
    [10, 8],
    [14, 10],
    [11, 16],
    [15, 18],
  ]),
  oiled: marked(['   66', '  66', ' 66  5', '66  5', '6  5'], 0xe8c060, [
    [11, 8],
    [14, 16],
  ]),
  salted: marked(['65', '42'], 0xf0f0f4, [
    [11, 8],
    [17, 7],
    [14, 12],
    [19, 14],
    [10, 15],
    [15, 18],
    [19, 21],
    [11, 21],
  ]),
  prepared(picture, tones) {
    for (const at of [1, 29]) picture.rect(at, 1, 2, 30, FRAME(0)).rect(1, at, 30, 2, FRAME(1));
    for (const y of [12, 19]) line(picture, [3, y], [28, y], 0xe0d4b0);
    GOODS.hide(picture, tones);
  },
  pelt: GOODS.pelt,
} satisfies Record<string, Drawing>;

/** Pips in the top left corner, which count a size. */
export function withPips(picture: Picture, count: number): Picture {
  for (let pip = 0; pip < count; pip++)
    picture.rect(0, pip * 4, 5, 5, 0x241c20).rect(1, pip * 4 + 1, 3, 3, 0xf4ecd4);
  return picture;
}
