import { mix, ramp, type Colour } from '../paint/colour.ts';
import { SIZE, tile, type Picture } from '../paint/picture.ts';

/** A pane of the given opacity, with a solid rim and slanting glints. */
export function glass(colour: Colour, alpha: number): Picture {
  const tones = ramp(colour, 16);
  const picture = tile().fill(colour, alpha);
  for (const [x, y, length] of [
    [4, 11, 8],
    [4, 12, 9],
    [5, 15, 11],
    [22, 27, 6],
    [26, 27, 2],
  ]) {
    for (let i = 0; i < length; i++)
      picture.set(x + i, y - i, mix(colour, 0xffffff, 0.6), Math.max(alpha + 40, 150));
  }
  picture.rect(0, 0, SIZE, 1, tones(1)).rect(0, 0, 1, SIZE, tones(1));
  return picture.rect(0, 31, SIZE, 1, tones(-2)).rect(31, 0, 1, SIZE, tones(-2));
}
