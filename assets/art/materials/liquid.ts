import { gradient, ramp } from '../paint/colour.ts';
import { borders, cells } from '../paint/cells.ts';
import { tile, type Picture } from '../paint/picture.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { line, stamp } from '../paint/shapes.ts';

const RIPPLES = [['  4554', '44    44', ' 22222'], [' 444', '4 22 4'], ['44554', '  2222'], ['444']];

/** Light grey and translucent: the game tints it. */
export function water(alternate: Alternate): Picture {
  const tones = ramp(0xc6cacc, 14);
  const swell = cells(alternate, 12, 5);
  const picture = tile((x, y) => tones(swell(x, y).depth > 1.3 && swell(x, y).luck < 0.6 ? -1 : 0));
  for (const { x, y, random } of scatter(layer(alternate, 'ripples'), 11, 5))
    stamp(picture, random.pick(RIPPLES), [x - 3, y], tones);
  return tile().fill((x, y) => picture.colour(x, y), 190);
}

const HEAT = [0xffc850, 0xff9a2c, 0xf06c1c, 0xc8441a, 0x922c18, 0x62241c];

/** Rafts of cooling crust on bright melt. */
export function lava(alternate: Alternate): Picture {
  const rafts = cells(alternate, 9, 7);
  const sway = wave(alternate.seed, 2);
  return tile((x, y) => {
    const { depth, luck } = rafts(x + sway(y) * 1.4, y + sway(x + 9) * 1.4);
    return gradient(HEAT, Math.round(Math.min(depth * 1.3 + 1, 2.7 + luck * 1.5)) / 5);
  });
}

export function snow(alternate: Alternate): Picture {
  // Well short of white, or the noon sun would burn the drifts out.
  const [light, white, shade, hollow] = [0xe4e7ea, 0xd9dfe6, 0xced6e2, 0xc4cedd];
  const picture = tile(white);
  const drifts = [
    ['  llll', 'lllllll', 's    sss', ' sshhs'],
    [' lll', 'l  lls', ' ssss'],
    ['lll', ' sss'],
  ];
  for (const { x, y, random } of scatter(alternate, 9, 6)) {
    stamp(picture, random.pick(drifts), [x - 4, y - 2], ramp(white), 0, { l: light, s: shade, h: hollow });
  }
  for (const { x, y, random } of scatter(layer(alternate, 'glints'), 7))
    picture.set(x, y, random.pick([0xf4f6f8, shade]));
  return picture;
}

export function ice(colour: number, alpha: number, alternate: Alternate): Picture {
  const tones = ramp(colour, 9);
  const floes = cells(alternate, 15, 12);
  const picture = tile((x, y) => {
    const { luck, dx, dy } = floes(x, y);
    if (borders(floes, x, y, 0, 1) || borders(floes, x, y, 1, 0)) return tones(luck > 0.4 ? 3 : 1);
    return tones(borders(floes, x, y, 0, -1) || dx + dy < luck - 0.9 ? -1 : dx + dy > 0.45 ? 1 : 0);
  });
  for (const { x, y, random } of scatter(layer(alternate, 'glints'), 11)) {
    const length = random.integer(1, 3);
    line(picture, [x - length, y + length], [x + length, y - length], tones(2));
  }
  return tile().fill((x, y) => picture.colour(x, y), alpha);
}
