import { mix, ramp, type Colour } from '../paint/colour.ts';
import { borders, cells } from '../paint/cells.ts';
import { tile, wrap, type Picture } from '../paint/picture.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { ellipse, pebble, stamp } from '../paint/shapes.ts';

const CLODS = [
  [' 44', '4332', ' 21'],
  ['44', '32', '1'],
  [' 444', '43332', ' 2211'],
  ['4', '1'],
  ['22', ' 22'],
];
const GRIT = [
  ['43', '21'],
  [' 43', '332', ' 00'],
  ['3', '0'],
];
const ROOTS = [['33', '  332', '     2'], ['   3', ' 33', '2'], ['3332']];

/** Crumbly earth, with stones in poor soil and root threads in rich soil. */
export function soil(colour: Colour, inclusions: 'stones' | 'roots', alternate: Alternate): Picture {
  const earth = ramp(colour, 12);
  const lumps = cells(alternate, 7, 5);
  const picture = tile((x, y) => earth(lumps(x, y).depth < 0.9 && lumps(x, y).dy > 0 ? -1 : 0));
  for (const { x, y, random } of scatter(layer(alternate, 'clods'), 4.5))
    stamp(picture, random.pick(CLODS), [x - 2, y - 1], earth);
  const stony = inclusions === 'stones';
  const tones = ramp(mix(colour, stony ? 0xa39c90 : 0xb8935c, stony ? 0.3 : 0.22), 13);
  for (const { x, y, random } of scatter(layer(alternate, inclusions), 9)) {
    stamp(picture, random.pick(stony ? GRIT : ROOTS), [x - 2, y - 1], tones);
  }
  return picture;
}

/** Soil that has been drawn into four ridges. */
export function farmland(colour: Colour, alternate: Alternate): Picture {
  const earth = soil(colour, 'roots', alternate);
  const [tones, sway] = [ramp(colour, 12), wave(alternate.seed)];
  const ridge = [1.5, 0.8, 0, 0, -1, -3, -2.4, 0];
  return tile((x, y) => {
    const tone = ridge[(y + 8 + Math.round(sway(x) * 0.7)) % ridge.length];
    return tone === 0 ? earth.colour(x, y) : mix(earth.colour(x, y), tones(tone), 0.75);
  });
}

export function gravel(colour: Colour, accent: Colour, alternate: Alternate): Picture {
  const [body, odd] = [ramp(colour, 11), ramp(mix(colour, accent, 0.6), 11)];
  const picture = tile(body(-1));
  for (const [gap, radius, tone] of [
    [3, 1.5, -0.6],
    [4.6, 2.3, 0.2],
  ]) {
    for (const { x, y, random } of scatter(layer(alternate, gap), gap)) {
      const [rx, ry] = [radius * random.between(0.8, 1.25), radius * random.between(0.7, 1)];
      ellipse(picture, [x + 1, y + 1], rx, ry, body(-2));
      pebble(picture, [x + 0.5, y], rx, ry, random.chance(0.25) ? odd : body, tone + random.next() * 0.7);
    }
  }
  return picture;
}

/** Wind ripples, each with a lit crest and a shaded lee. */
export function sand(colour: Colour, alternate: Alternate): Picture {
  const grains = ramp(colour, 7);
  const picture = tile(grains(0));
  for (let ripple = 0; ripple < 5; ripple++) {
    const [sway, strength] = [wave(`${alternate.seed}${ripple}`), wave(`${alternate.seed}/${ripple}`)];
    const own = wave(`${alternate.seed}${ripple}#${alternate.index}`);
    for (let x = 0; x < 32; x++) {
      // Alternates part ways in the middle of the tile, and meet again at its edges.
      const freedom = alternate.index > 1 && ripple > 0 ? Math.sin((Math.PI * x) / 32) : 0;
      const y = ripple * 6.4 + sway(x) * 1.7 + own(x) * freedom * 2.6;
      const height = strength(x) * (1 - freedom) + own(x + 11) * freedom;
      if (height > -0.55) picture.set(x, y, grains(1)).set(x, y + 1, grains(-1));
      if (height > 0.15)
        picture.set(x, y - 1, grains(1)).set(x, y + 2, (x + ripple) % 2 ? grains(-1) : grains(0));
    }
  }
  for (const { x, y, random } of scatter(alternate, 5)) picture.set(x, y, grains(random.pick([-2, -1, 2])));
  return picture;
}

/** Smooth plates parted by fine drying cracks. */
export function clay(colour: Colour, alternate: Alternate): Picture {
  const body = ramp(colour, 8);
  const plates = cells(alternate, 11, 7);
  const sway = wave(alternate.seed, 2);
  const picture = tile((x, row) => {
    const y = row + sway(x);
    const { luck, dx, dy } = plates(x, y);
    if (borders(plates, x, y, 0, 1)) return body(luck > 0.5 ? -2 : -1);
    if (borders(plates, x, y, 1, 0)) return body(-1);
    return body(dx + dy * 2 < -0.6 ? 1 : 0);
  });
  for (const { x, y } of scatter(layer(alternate, 'smears'), 9))
    stamp(picture, ['444', ' 22'], [x - 1, y], body);
  return picture;
}

export function peat(alternate: Alternate): Picture {
  const body = ramp(0x43322a, 8);
  const sway = wave(alternate.seed, 2);
  const picture = tile((x, y) =>
    body([0, 0, 1, 0, -1, -2, 0, -1][wrap(Math.round(y + sway(x + (y >> 3) * 9)), 8)]),
  );
  for (const { x, y, random } of scatter(alternate, 8, 4))
    stamp(picture, random.pick(ROOTS), [x - 2, y - 1], ramp(0x634a32), random.integer(-1, 0));
  return picture;
}

const LITTER = [
  [' 44', '4432', ' 32'],
  ['44', '343', ' 332', '  2'],
  ['  44', ' 432', '332', '2'],
  ['4', ' 3', '  3', '   2'],
  ['3344'],
];
const LITTER_RAMPS = [0x7c5a34, 0x6b4b2f, 0x866838, 0x5d6234, 0x7a4e30].map((colour) => ramp(colour, 11));

/** Fallen leaves, needles and moss on `earth`, `gap` pixels apart and down to row `depth`. */
export function leafLitter(earth: Picture, gap: number, alternate: Alternate, depth = 32): Picture {
  const picture = tile().place(earth);
  for (const { x, y, random } of scatter(layer(alternate, 'litter'), gap)) {
    if (y >= depth) continue;
    const leaf = random.pick(LITTER);
    stamp(picture, leaf, [x, y + 1], () => 0x453224);
    stamp(picture, leaf, [x, y], random.pick(LITTER_RAMPS));
  }
  return picture;
}

/** Wind ripples to lay over sand: a lit crest and a shaded lee, with nothing between. */
export function sandRipples({ seed }: Alternate): Picture {
  const picture = tile();
  for (const row of [2, 10, 18, 26]) {
    const sway = wave(`${seed}/${row}`);
    for (let x = 0; x < 32; x++) {
      const y = Math.round(row + sway(x) * 2);
      picture
        .set(x, y, 0xfff4dc, 48)
        .set(x, y + 1, 0x403028, 44)
        .set(x, y + 2, 0x403028, 20);
    }
  }
  return picture;
}
