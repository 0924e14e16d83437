import { gradient, ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { ellipse, polygon } from '../paint/shapes.ts';
import { banded, spruce } from './landscape.ts';
import { DAWN } from './title.ts';

const [GRID, SCALE] = [64, 16];

function scene(): Picture {
  const picture = new Picture(GRID, GRID).fill((x, y) => gradient(DAWN, banded(y / 40, 9, x, y)));
  ellipse(picture, [47, 27], 7.5, 7.5, 0xfff4c8);
  polygon(
    picture,
    [-6, 56, -6, 40, 14, 23, 17, 24, 27, 10, 37, 25, 41, 28, 47, 37, 53, 32, 70, 48, 70, 56],
    0x58547c,
  );
  polygon(picture, [27, 10, 37, 25, 41, 28, 54, 48, 34, 48, 29, 33, 31, 27, 26, 20], 0xa07884);
  polygon(picture, [27, 10, 18, 23, 22, 22, 23, 27, 26, 23, 30, 27, 26, 20], 0xa8a4c8);
  polygon(picture, [27, 10, 37, 25, 33, 23, 31, 28, 26, 20], 0xffe4c8);
  ellipse(picture, [38, 60], 46, 15, 0x94a050);
  ellipse(picture, [37, 62], 46, 15, (x, y) =>
    gradient([0x64843f, 0x385c3c], banded((y - 48) / 12, 3, x, y)),
  );
  spruce(picture, [13, 56], 33, 0x1c3438, 0x547450, 1);
  const logs = ramp(0x845434, 16);
  polygon(picture, [31, 55, 31, 44, 41, 35, 51, 44, 51, 55], (_, y) => logs([1, 0, -2][y % 3]));
  picture.rect(46, 33, 3, 7, 0x484454);
  polygon(picture, [27, 46, 41, 32, 55, 46, 51, 46, 41, 37, 31, 46], (x) => (x < 41 ? 0xb88c4c : 0xecc070));
  picture.rect(34, 47, 5, 8, 0x382420).rect(41, 45, 7, 7, 0x382420).rect(42, 46, 5, 5, 0xffdc80);
  return picture.rect(44, 46, 1, 5, 0xc07c34).rect(42, 48, 5, 1, 0xc07c34);
}

/** A cabin under a peak, in a rounded wooden frame. */
export function appIcon(): Picture {
  const view = scene();
  const framed = (x: number, y: number): number | undefined => {
    const [dx, dy] = [x, y].map((along) => Math.max(0, Math.abs(along - 31.5) - 19));
    const radius = Math.hypot(dx, dy);
    if (radius > 11) return undefined;
    if (radius > 10) return 0x2a1e20;
    return radius > 8.4 ? (x + y < 63 ? 0xd0a460 : 0x9c7040) : view.colour(x, y);
  };
  const small = new Picture(GRID, GRID).fill(framed);
  const icon = new Picture(GRID * SCALE, GRID * SCALE);
  for (let y = 0; y < GRID; y++) {
    for (let x = 0; x < GRID; x++)
      icon.rect(x * SCALE, y * SCALE, SCALE, SCALE, small.colour(x, y), small.alpha(x, y));
  }
  return icon;
}
