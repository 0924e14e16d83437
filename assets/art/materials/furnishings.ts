import { channels, mix, ramp, type Colour } from '../paint/colour.ts';
import { tile, type Picture } from '../paint/picture.ts';
import { stamp } from '../paint/shapes.ts';

const CREAM = 0xe4d4ac;

/** A second colour that shows on this one. */
function trimFor(colour: Colour): Colour {
  const [red, green] = channels(colour);
  return red + green > 350 ? mix(colour, 0x84402c, 0.7) : mix(colour, CREAM, 0.8);
}

/** Sprigs between pinstripes. */
export function wallpaper(colour: Colour): Picture {
  const [ground, print] = [ramp(colour, 5), ramp(mix(colour, trimFor(colour), 0.5), 10)];
  const picture = tile((x, y) => ground(x % 16 === 0 ? -2 : x % 16 === 1 || x % 16 === 15 ? y % 2 : 0));
  const sprig = ['   4', '  454', '   3', '43 2 34', ' 33233', '   2', '   2'];
  for (const corner of [
    [5, 1],
    [5, 17],
    [21, 9],
    [21, 25],
  ] as const)
    stamp(picture, sprig, corner, print);
  return picture;
}

/** A knotted rug from above: a border, a field and a stepped medallion. */
export function rug(colour: Colour): Picture {
  const [field, trim, dark] = [colour, mix(colour, CREAM, 0.8), mix(colour, 0x241c28, 0.45)].map((each) =>
    ramp(each, 5),
  );
  return tile((x, y) => {
    const [dx, dy] = [Math.floor(Math.abs(x - 15.5)), Math.floor(Math.abs(y - 15.5))];
    const [ring, diamond, knot] = [Math.max(dx, dy), dx + dy, (x + y) % 2];
    if (ring === 15) return dark(knot);
    if (ring === 14 || ring === 10) return trim(-knot);
    if (ring > 10) return ((Math.min(dx, dy) + ring) % 4 === 0 ? trim : dark)(-knot);
    if (diamond < 2 || diamond === 7 || diamond === 4 || diamond === 16) return trim(knot);
    return (diamond < 7 || diamond > 16 ? dark : field)(knot);
  });
}

/** A wall with dark timbers round it, and a brace or studs between them. */
export function halfTimbered(wall: Picture, framing: 'square' | 'diagonal' | 'stripes'): Picture {
  const timber = ramp(0x5c4230, 9);
  const isInfill = (x: number, y: number): boolean =>
    (framing === 'diagonal' && Math.abs(x + y - 31) < 3) ||
    (framing === 'stripes' && [9, 10, 11, 20, 21, 22].includes(x));
  const isTimber = (x: number, y: number): boolean => Math.min(x, y, 31 - x, 31 - y) < 2 || isInfill(x, y);
  return tile((x, y) => {
    if (!isTimber(x, y))
      return mix(wall.colour(x, y), timber(-2), isTimber(x, y - 1) || isTimber(x - 1, y) ? 0.22 : 0);
    if (!isTimber(x, y - 1) || !isTimber(x - 1, y)) return timber(1);
    return timber(((x >> 2) * 5 + (y >> 2) * 3 + x + y) % 7 === 0 ? -2 : isTimber(x + 1, y + 1) ? 0 : -1);
  });
}
