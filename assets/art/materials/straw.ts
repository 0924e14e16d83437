import { ramp } from '../paint/colour.ts';
import { SIZE, tile, type Picture } from '../paint/picture.ts';
import { layer, scatter, type Alternate } from '../paint/scatter.ts';
import { line, stamp } from '../paint/shapes.ts';

export const STRAW = ramp(0xc6a654, 19);

/** Upright stalks, bound by two cords. */
export function hayBundle(alternate: Alternate): Picture {
  const picture = tile(STRAW(-1));
  for (const tone of [0, 1]) {
    for (const { x, y, random } of scatter(layer(alternate, tone), 2.6, 8)) {
      const [lean, length] = [random.integer(-1, 1), random.integer(6, 11)];
      line(picture, [x + 1, y + 2], [x + lean + 1, y + length], STRAW(tone - 2));
      line(picture, [x, y], [x + lean, y + length], STRAW(tone + random.integer(0, 1)));
    }
  }
  const cord = ramp(0x7c5432, 16);
  for (const top of [7, 23])
    picture.rect(0, top, SIZE, 2, (x, y) => cord(((x + y) % 3) - 1)).rect(0, top + 2, SIZE, 1, STRAW(-3));
  return picture;
}

/** The cut ends of hollow stalks. */
export function hayEnd(alternate: Alternate): Picture {
  const picture = tile(STRAW(-1));
  for (const { x, y, random } of scatter(alternate, 3.2)) {
    stamp(
      picture,
      random.pick([
        [' 54', '4 13', ' 332'],
        ['54', '431', ' 1'],
        [' 4', '413', ' 3'],
      ]),
      [x, y],
      STRAW,
    );
  }
  return picture;
}
