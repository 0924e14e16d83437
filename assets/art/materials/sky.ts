import { ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { ellipse, pebble } from '../paint/shapes.ts';

const CENTRE = [15.5, 15.5] as const;

export function sun(): Picture {
  const picture = new Picture();
  for (const [radius, colour] of [
    [15, 0xffd478],
    [14, 0xffe8a0],
    [12, 0xfff6cc],
    [9, 0xfffdee],
  ]) {
    ellipse(picture, CENTRE, radius, radius, colour);
  }
  return picture;
}

export function moon(): Picture {
  const tones = ramp(0xd4dae0, 13);
  const picture = new Picture();
  ellipse(picture, CENTRE, 14, 14, tones(-1));
  ellipse(picture, [14.8, 14.8], 13, 13, tones(1));
  for (const [x, y, rx, ry] of [
    [11, 10, 4.5, 3.5],
    [8, 15, 3, 4],
    [19, 9, 3, 2.5],
    [21, 14, 3.5, 3],
  ])
    ellipse(picture, [x, y], rx, ry, tones(-1));
  for (const [x, y, radius] of [
    [14, 22, 2.8],
    [21, 21, 1.8],
    [11, 10, 1.8],
  ])
    pebble(picture, [x, y], radius, radius, (tone) => tones(-1 - tone * 1.6));
  return picture;
}
