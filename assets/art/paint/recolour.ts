import { channels, type Ramp } from './colour.ts';
import { Picture } from './picture.ts';

/** The same drawing in other tones. `step` is how much of its brightness makes one tone. */
export function recoloured(picture: Picture, tones: Ramp, step: number): Picture {
  const shown: [x: number, y: number, brightness: number][] = [];
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (picture.alpha(x, y))
        shown.push([x, y, channels(picture.colour(x, y)).reduce((sum, value) => sum + value) / 3]);
    }
  }
  const mean = shown.reduce((sum, [, , brightness]) => sum + brightness, 0) / shown.length;
  const result = new Picture(picture.width, picture.height);
  for (const [x, y, brightness] of shown)
    result.set(x, y, tones((brightness - mean) / step), picture.alpha(x, y));
  return result;
}
