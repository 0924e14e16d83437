import { borders, cells } from '../paint/cells.ts';
import { type Colour, gradient, ramp } from '../paint/colour.ts';
import { Picture, tile } from '../paint/picture.ts';
import type { Alternate } from '../paint/scatter.ts';
import { polygon, stamp } from '../paint/shapes.ts';

export function flame(): Picture {
  const picture = new Picture();
  polygon(
    picture,
    [
      10, 32, 5, 27, 3, 21, 5, 15, 7, 10, 9, 15, 11, 14, 12, 8, 15, 3, 19, 0, 18, 6, 21, 11, 22, 15, 26, 9,
      27, 15, 29, 21, 27, 27, 22, 32,
    ],
    0xdc5420,
  );
  polygon(
    picture,
    [
      11, 32, 7, 27, 5, 22, 7, 16, 10, 19, 13, 15, 14, 9, 16, 6, 17, 10, 20, 15, 22, 19, 25, 15, 27, 22, 25,
      27, 21, 32,
    ],
    0xf68c28,
  );
  polygon(
    picture,
    [12, 32, 9, 27, 9, 22, 12, 23, 14, 18, 16, 13, 19, 19, 21, 23, 24, 21, 23, 27, 20, 32],
    0xffc648,
  );
  polygon(picture, [14, 32, 12, 28, 14, 24, 16, 20, 18, 24, 20, 28, 18, 32], 0xfff2b4);
  return picture.rect(9, 4, 1, 2, 0xf68c28).rect(24, 3, 1, 2, 0xffc648);
}

export function embers(alternate: Alternate): Picture {
  const coals = cells(alternate, 4.5);
  const glow = ramp(0xe06c24, 28);
  return tile((x, y) => {
    const { luck, dx, dy } = coals(x, y);
    if (borders(coals, x, y, 1, 0) || borders(coals, x, y, 0, 1)) return glow(luck * 4 - 1);
    return luck > 0.6 ? glow(dx + dy < 0 ? -1 : -2) : dx + dy < -0.2 ? 0x4c2c28 : 0x702c1e;
  });
}

export function moltenMetal(alternate: Alternate): Picture {
  const pools = cells(alternate, 6);
  const glow = ramp(0xffa030, 14);
  return tile((x, y) => glow(borders(pools, x, y, 1, 0) ? -2 : pools(x, y).luck * 3 - 1));
}

/** Metal on the anvil, from its coolest colour to its hottest. Each voxel is 2×2 pixels, and has a heat of its own. */
export function hotMetal(heats: readonly Colour[], alternate: Alternate): Picture {
  const blows = cells(alternate, 5);
  return tile((x, y) => {
    const { luck, depth } = blows(x & ~1, y & ~1);
    const chequer = ((x >> 1) + (y >> 1)) % 2;
    return gradient(heats, 0.1 + 0.35 * luck + 0.15 * Math.min(depth, 2) + 0.18 * chequer);
  });
}

/** Threads of silk beaded with light, hanging from a cave's roof. */
export function glowworms(): Picture {
  const light = ramp(0x6cd8c4, 24);
  const picture = new Picture();
  for (const [x, length] of [
    [3, 11],
    [7, 21],
    [12, 14],
    [16, 27],
    [20, 9],
    [24, 19],
    [28, 13],
  ]) {
    picture.rect(x, 0, 1, length, 0x3c7c80).rect(x - 1, 0, 3, 1, 0x356064);
    for (let y = length - 4; y > 1; y -= 4 + (x % 3)) picture.set(x, y, light(1));
    stamp(picture, [' 4', '363', ' 3'], [x - 1, length], light);
  }
  return picture;
}
