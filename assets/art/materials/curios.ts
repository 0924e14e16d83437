import { ramp } from '../paint/colour.ts';
import { ball, ellipse, line, polygon, slab, stamp } from '../paint/shapes.ts';
import { type Drawing, GOODS } from './goods.ts';
import { rod } from './tools.ts';

const GOLD = ramp(0xe0b03c, 20);
const SPARKLE = [' 6', '666', ' 6'];

/** One-off things, each in any colour. */
export const CURIOS = {
  wand(picture, tones) {
    rod(picture, [2, 28], 16, ramp(0x5c4450, 16));
    for (const start of [
      [1, 29],
      [14, 16],
    ] as const)
      rod(picture, start, 3, GOLD);
    slab(picture, [17, 15, 17, 8, 22, 3, 30, 2, 29, 10, 24, 15], tones, -1);
    polygon(picture, [17, 15, 17, 8, 22, 3, 30, 2], tones(1));
    polygon(picture, [20, 12, 21, 7, 26, 6, 25, 11], tones(3));
    for (const at of [
      [10, 4],
      [25, 20],
    ] as const)
      stamp(picture, SPARKLE, at, tones);
  },
  token(picture, tones) {
    ellipse(picture, [16.5, 17], 11.5, 11.5, tones(-2));
    ball(picture, [15, 15.5], 11.5, 11.5, tones);
    ellipse(picture, [15, 15.5], 8.5, 8.5, (x, y) => tones(Math.hypot(x - 15, y - 15.5) > 7.4 ? -2 : 0));
    picture.rect(13, 13, 5, 5, 0, 0);
  },
  sealedNote(picture, tones) {
    GOODS.paper(picture, ramp(0xe0d0a4, 16));
    for (const x of [18, 23]) line(picture, [21, 22], [x, 29], tones(-1));
    ball(picture, [20.5, 21.5], 4, 4, tones);
  },
  steam(picture, tones) {
    for (const left of [4, 13, 22])
      for (let y = 3; y < 29; y++)
        picture.rect(left + 2 + 2 * Math.sin(y / 2.6), y, 4, 1, tones(y < 16 ? 2 : 0));
  },
} satisfies Record<string, Drawing>;
