import { mix, ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { ellipse, line, pebble, polygon } from '../paint/shapes.ts';

const LOGS = ramp(0x664434, 13);
const THATCH = ramp(0x8c6c48, 14);
const STONE = ramp(0x5e5866, 13);

function litWindow(picture: Picture, left: number, top: number): void {
  ellipse(picture, [left + 4, top + 4], 11, 9, (x, y) =>
    picture.alpha(x, y) ? mix(picture.colour(x, y), 0xf09040, 0.2) : undefined,
  );
  picture
    .rect(left - 1, top - 1, 11, 11, LOGS(-3))
    .rect(left, top, 9, 9, (_, y) => (y - top < 3 ? 0xffb850 : 0xffe090));
  picture
    .rect(left + 4, top, 1, 9, LOGS(0))
    .rect(left, top + 4, 9, 1, LOGS(0))
    .rect(left - 2, top + 9, 13, 1, 0xc88448);
}

/** A thatched log cabin, 92 by 60 pixels, whose chimney ends at column 60. */
export function homestead(): Picture {
  const picture = new Picture(92, 60);
  polygon(picture, [6, 56, 6, 32, 22, 10, 38, 32, 38, 56], (_, y) => LOGS([2, 1, 1, -1][y % 4]));
  picture.rect(38, 32, 42, 24, (_, y) => LOGS(y < 37 ? -3 : [0, -1, -1, -3][y % 4]));
  picture.rect(5, 55, 76, 4, (x, y) => STONE((x + (y >> 1) * 3) % 6 === 0 ? -3 : y % 2 ? 0 : -1));
  for (let y = 37; y < 56; y += 4)
    for (const x of [6, 38, 80]) pebble(picture, [x + 0.5, y + 0.5], 2, 2, LOGS, x > 50 ? 0 : 2);
  polygon(picture, [21, 7, 68, 8, 86, 35, 40, 36], (x, y) => {
    const stalk = Math.round(x - y * 0.66) + 20;
    const within = (y + ((stalk * 7) % 3)) % 7;
    return THATCH(
      (within === 6 ? -2 : stalk % 4 === 0 && within > 1 ? -1 : 0) + (y < 13 ? 1 : y > 28 ? -1 : 0),
    );
  });
  polygon(picture, [0, 35, 21, 6, 24, 7, 43, 36, 38, 36, 22, 13, 5, 36], (x) => THATCH(x < 23 ? 3 : 1));
  line(picture, [22, 7], [67, 7], 0xe0a878);
  picture
    .rect(56, 1, 8, 16, (x, y) =>
      STONE(x === 56 ? 3 : y % 3 === 0 || (x + Math.floor(y / 3) * 2) % 4 === 0 ? -2 : 0),
    )
    .rect(55, 0, 10, 2, STONE(2));
  picture
    .rect(16, 38, 12, 18, LOGS(-3))
    .rect(17, 39, 10, 17, (x) => LOGS(x % 3 === 1 ? -2 : -1))
    .set(25, 48, 0xffd080);
  picture.rect(19, 23, 6, 6, LOGS(-3)).rect(20, 24, 4, 4, 0xffc868);
  litWindow(picture, 47, 40);
  litWindow(picture, 65, 40);
  for (const [x, y] of [
    [84, 57],
    [88, 57],
    [86, 54],
    [83, 51],
  ])
    pebble(picture, [x, y], 2.4, 2.2, THATCH, 1);
  return picture;
}
