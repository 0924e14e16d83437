import { borders, cells } from '../paint/cells.ts';
import { mix, ramp, type Colour } from '../paint/colour.ts';
import { tile, wrap, type Picture } from '../paint/picture.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { ellipse, pebble, stamp, type Sprite } from '../paint/shapes.ts';

function marked(colour: Colour, contrast: number, gap: number, marks: Sprite[], at: Alternate): Picture {
  const tones = ramp(colour, contrast);
  const picture = tile(tones(0));
  for (const { x, y, random } of scatter(at, gap)) stamp(picture, random.pick(marks), [x - 2, y - 2], tones);
  return picture;
}

/** Bundles of muscle, marbled with fat. */
export function flesh(colour: Colour, alternate: Alternate): Picture {
  const [tones, fat] = [ramp(colour, 9), mix(colour, 0xf0dcc8, 0.55)];
  const [muscles, sway] = [cells(alternate, 13, 8), wave(alternate.seed, 2)];
  return tile((x, row) => {
    const y = row + sway(x) * 1.5;
    const { luck, dx, dy } = muscles(x, y);
    if (borders(muscles, x, y, 0, 1)) return luck > 0.3 ? fat : tones(-2);
    return tones((wrap(x + row, 4) === 0 ? -1 : 0) + (dx + dy < -0.2 ? 1 : 0));
  });
}

/** Wax or fat, with runs that have set. */
export function wax(colour: Colour, alternate: Alternate): Picture {
  const runs = [
    ['43', '42', '42', '542', '431', ' 1'],
    ['4', '42', '52', ' 2'],
    ['44', ' 22'],
  ];
  return marked(colour, 7, 7, runs, alternate);
}

export function boneSurface(colour: Colour, alternate: Alternate): Picture {
  const marks = [
    ['24', '24', '14', ' 24', ' 2'],
    ['4', '4', '44', ' 4', ' 4'],
    ['1', '4'],
    ['2', '2', '2'],
  ];
  return marked(colour, 8, 5, marks, alternate);
}

/** Baked dough, blistered and split. */
export function crust(colour: Colour, alternate: Alternate): Picture {
  const marks = [[' 444', '45443', '44332', ' 222'], ['   15', ' 1155', '155'], [' 22', '212', ' 44'], ['5']];
  return marked(colour, 9, 6, marks, alternate);
}

/** The skin of a fruit or root: streaks and pores. */
export function rind(colour: Colour, alternate: Alternate): Picture {
  const marks = [['2222', ' 444'], ['444', ' 4444'], ['5'], ['11', '44']];
  return marked(colour, 8, 5, marks, alternate);
}

/** Jam, stew or mash: glistening pieces in their juice. */
export function pulp(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 12);
  const picture = tile(tones(-1));
  for (const { x, y, random } of scatter(alternate, 5)) {
    const radius = random.between(1.8, 3.2);
    pebble(picture, [x, y + 1], radius, radius * 0.8, tones, -2);
    pebble(picture, [x, y], radius, radius * 0.8, tones, random.integer(0, 1));
    if (random.chance(0.5)) picture.set(x - 1, y - 1, tones(3));
  }
  return picture;
}

export function kernels(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 14);
  const picture = tile(tones(-1));
  const seeds = [
    ['554', '4332', ' 11'],
    ['5', '43', '32', ' 1'],
    [' 54', '532', '31'],
  ];
  for (const { x, y, random } of scatter(alternate, 3))
    stamp(picture, random.pick(seeds), [x - 1, y - 1], tones);
  return picture;
}

export function brew(colour: Colour, alpha: number, alternate: Alternate): Picture {
  const ripples = [['  4554', '44    44', ' 22222'], [' 444', '4 22 4'], ['444']];
  const surface = marked(colour, 8, 7, ripples, alternate);
  for (const { x, y } of scatter(layer(alternate, 'bubbles'), 12))
    stamp(surface, [' 5', '5 2', ' 2'], [x, y], ramp(colour, 12));
  return tile().fill((x, y) => surface.colour(x, y), alpha);
}

export function honeycomb(colour: Colour): Picture {
  const tones = ramp(colour, 17);
  const picture = tile(tones(2));
  for (let y = 0; y < 32; y += 4)
    for (let x = y % 8 ? 2 : 0; x < 32; x += 4) stamp(picture, ['001', '123', ' 3'], [x, y], tones);
  return picture;
}

/** A split in a trunk's `bark`, with comb hanging in it. */
export function hiveHollow(bark: Picture, colour: Colour): Picture {
  const [comb, lip] = [honeycomb(colour), ramp(0x8c7454, 14)];
  ellipse(bark, [15.5, 15], 9, 13, (x, y) => lip((x + y - 30) / 7));
  ellipse(bark, [15.5, 15], 7, 11, (x, y) =>
    y < 21 - Math.abs(x - 15) / 2 + (x % 4) && y > 6 ? comb.colour(x, y) : 0x1c1410,
  );
  return bark.rect(14, 26, 2, 4, colour).rect(14, 26, 1, 3, ramp(colour)(3));
}
