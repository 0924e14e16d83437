import { cells } from '../paint/cells.ts';
import { type Colour, mix, ramp } from '../paint/colour.ts';
import { type Picture, tile } from '../paint/picture.ts';
import type { Alternate } from '../paint/scatter.ts';

/** Tall facets, each catching the light from its upper left. */
export function crystal(colour: Colour, alternate: Alternate): Picture {
  const [tones, facets] = [ramp(colour, 18), cells(alternate, 8, 16)];
  return tile((x, y) => {
    const { luck, dx, dy, depth } = facets(x, y);
    if (depth < 0.55) return dx + dy < 0 ? mix(tones(3), 0xffffff, 0.4) : tones(-2);
    return tones(Math.round(luck * 2.4 - 0.8 - 1.6 * (dx + dy)));
  });
}

/** Small cushions, with a pale bud on some. */
export function cushionMoss(colour: Colour, alternate: Alternate): Picture {
  const [tones, cushions] = [ramp(colour, 9), cells(alternate, 5)];
  return tile((x, y) => {
    const { luck, dx, dy, depth } = cushions(x, y);
    if (luck > 0.9 && Math.hypot(dx, dy) < 0.16) return mix(colour, 0xffffff, 0.65);
    return tones(depth < 0.4 ? -2 : Math.round(luck - 2 * (dx + dy)));
  });
}
