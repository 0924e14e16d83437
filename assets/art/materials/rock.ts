import { mix, ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { borders, cells } from '../paint/cells.ts';
import { tile, wrap, type Picture } from '../paint/picture.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { ellipse, line, pebble, stamp, type Sprite } from '../paint/shapes.ts';

export interface Rock {
  readonly colour: Colour;
  /** The colour of its crystals, veins, bands or pebbles. */
  readonly accent: Colour;
  readonly structure: keyof typeof STRUCTURES;
}

interface Stone {
  readonly body: Ramp;
  readonly accent: Ramp;
  readonly alternate: Alternate;
}

/** Broken faces. Only one that stands proud of its neighbour casts a shadow, so cracks fade out and never pave the tile. */
function faces(
  { body, alternate }: Stone,
  width: number,
  height: number,
  squareness = 2.2,
  slant = 0,
): Picture {
  const pattern = cells(alternate, width, height, squareness);
  const patches = cells(layer(alternate, 'patches'), width / 2.4, Math.max(2, height / 3), 3);
  return tile((x, row) => {
    const y = row + x * slant;
    const { luck, dx, dy } = pattern(x, y);
    const rise = (right: number, down: number): number => pattern(x + right, y + down).luck - luck;
    if (rise(0, -1) > 0) return body(rise(0, -1) > 0.3 ? -3 : -2);
    if (rise(0, -2) > 0.2) return body(-1);
    if (rise(-1, 0) > 0) return body(rise(-1, 0) > 0.35 ? -2 : -1);
    if (rise(0, -1) < -0.1) return body(dx < 0.15 ? 2 : 1);
    const light = (luck - 0.5) * 0.7 + (patches(x, y).luck - 0.5) * 0.9 - dx * 0.5 - dy * 0.7;
    return body(light > 0.33 ? 1 : light < -0.4 ? -1 : 0);
  });
}

function marked(
  picture: Picture,
  at: Alternate,
  gap: number,
  marks: readonly Sprite[],
  tones: Ramp,
): Picture {
  for (const { x, y, random } of scatter(layer(at, marks.join()), gap)) {
    const mark = random.pick(marks);
    stamp(picture, mark, [x - (mark[0].length >> 1), y - (mark.length >> 1)], tones);
  }
  return picture;
}

function bands(stone: Stone, tones: readonly number[], sway: number, cycles: number): Picture {
  const [even, odd] = [0, 1].map((i) => wave(`${stone.alternate.seed}${i}`, cycles + i));
  const picture = tile((x, y) => {
    const blend = 0.5 + 0.5 * Math.sin((y * Math.PI) / 8);
    const band = wrap(y + Math.round(sway * (even(x) * blend + odd(x) * (1 - blend))));
    const tone = tones[band % tones.length];
    return band % 16 > 11 ? stone.accent(tone) : stone.body(tone);
  });
  return marked(picture, stone.alternate, 10, [['2222', ' 444'], ['14', '14', '2'], ['44444']], stone.body);
}

function studded(stone: Stone, gap: number, radius: number, cored: boolean): Picture {
  const picture = marked(tile(stone.body(-1)), stone.alternate, 3, [['3'], ['33'], ['1']], stone.body);
  for (const { x, y, random } of scatter(layer(stone.alternate, 'studs'), gap)) {
    const [rx, ry] = [radius * random.between(0.7, 1.25), radius * random.between(0.6, 1)];
    const tones = random.pick([stone.accent, stone.body]);
    ellipse(picture, [x + 0.6, y + 1], rx, ry, stone.body(-3));
    pebble(picture, [x, y], rx, ry, tones, random.integer(0, 1) + (tones === stone.body ? 1 : -1));
    if (cored) picture.set(x, y, stone.body(-2));
  }
  return picture;
}

function veins({ body, accent, alternate }: Stone): Picture {
  const [major, minor] = [cells(alternate, 19, 11), cells(layer(alternate, 'fine'), 9, 12)];
  const [swayX, swayY] = [wave(alternate.seed, 2), wave(`${alternate.seed}y`, 2)];
  return tile((column, row) => {
    const [x, y] = [column + swayX(row) * 1.5, row + column + swayY(column) * 1.5];
    if (borders(major, x, y, 0, 1)) return mix(accent(0), body(0), major(x, y).luck > 0.5 ? 0.2 : 0.55);
    if (major(x, y).depth < 1 || (minor(x, y).luck > 0.6 && borders(minor, x, y, 0, 1))) {
      return mix(body(0), accent(0), 0.2);
    }
    return body(minor(x, y).depth > 2 ? 1 : 0);
  });
}

function shards({ body, accent, alternate }: Stone): Picture {
  const pattern = cells(alternate, 11, 10);
  return tile((x, y) => {
    const { dx, dy, luck } = pattern(x, y);
    if (borders(pattern, x, y, 0, 1) || borders(pattern, x, y, 1, 0)) return body(-2);
    if (borders(pattern, x, y, 0, -1) && dx < 0.2) return accent(luck > 0.5 ? 0 : -2);
    // Glassy stone breaks in ripples round the point that was struck.
    return body([2, 1, 0, 1, 0, -1, 0, -1][Math.min(7, Math.floor(Math.hypot(dx + 0.4, dy + 0.5) * 5.5))]);
  });
}

function cubes(stone: Stone): Picture {
  const picture = tile(stone.body(-1));
  for (const { x, y, random } of scatter(stone.alternate, 5.5)) {
    const half = random.integer(2, 4);
    picture.rect(x - half + 1, y - half + 1, half * 2, half * 2, stone.body(-2));
    picture.rect(x - half, y - half, half * 2, half * 2, stone.body(random.integer(0, 1)));
    line(picture, [x - half, y - half], [x + half - 2, y - half], stone.accent(0));
    line(picture, [x - half, y - half], [x - half, y], stone.accent(0));
  }
  return picture;
}

const GRAINS = [['3'], ['33'], ['32', '2'], [' 3', '32']];
const SHELLS = [[' 444', '4 1 4', '4 41', ' 111'], [' 44', '4242', ' 11'], ['44']];
const CHIPS = [['43', '332', ' 2'], [' 4', '432'], ['443', '32'], ['3']];
const HOLES = [
  [' 22', '2334', ' 66'],
  ['23', '6'],
  ['22', '33', '66'],
];

const STRUCTURES = {
  speckle: (s) =>
    marked(
      marked(faces(s, 11, 8), s.alternate, 5.5, GRAINS, s.accent),
      s.alternate,
      5,
      [['0'], ['1'], ['11'], ['6']],
      s.body,
    ),
  crystals: (s) => marked(faces(s, 10, 8), s.alternate, 7, [['22'], ['2', '1'], ['1'], ['21']], s.accent),
  columns: (s) => marked(faces(s, 6, 17, 4), s.alternate, 7, [['1'], ['1', '4']], s.body),
  blocks: (s) => marked(faces(s, 11, 7, 6), s.alternate, 8, [['333'], ['3333']], s.accent),
  flakes: (s) => marked(faces(s, 12, 3, 3), s.alternate, 9, [['3333']], s.accent),
  cleavage: (s) => marked(faces(s, 15, 4.5, 3, 1), s.alternate, 10, [['  3', ' 2', '2']], s.accent),
  fossils: (s) => marked(faces(s, 13, 6, 5), s.alternate, 12, SHELLS, (tone) => s.body(tone * 1.5)),
  pitted: (s) =>
    marked(
      marked(
        faces(s, 12, 8),
        s.alternate,
        6,
        [
          ['1', '4'],
          ['22', ' 4'],
        ],
        s.body,
      ),
      s.alternate,
      13,
      [['55', '4']],
      s.accent,
    ),
  fragments: (s) => marked(faces(s, 11, 9), s.alternate, 6, CHIPS, s.accent),
  bubbles: (s) =>
    marked(faces(s, 12, 10), s.alternate, 5, HOLES, (tone) => (tone > 2 ? s.body(2) : s.accent(tone + 1))),
  strata: (s) => bands(s, [1, 1, 0, 0, 0, -1, -2, 2, 1, 0, 0, 0, 1, 1, 0, -1], 1.1, 1),
  folds: (s) => bands(s, [0, 0, -1, -2, 1, 0, 0, 1, 0, -1, -2, 1, -1, -1, -2, -3], 2.2, 1),
  pebbles: (s) => studded(s, 6, 3.1, false),
  nodules: (s) => studded(s, 5.5, 2.3, true),
  veins,
  shards,
  cubes,
} satisfies Record<string, (stone: Stone) => Picture>;

export function rock({ colour, accent, structure }: Rock, alternate: Alternate): Picture {
  return STRUCTURES[structure]({ body: ramp(colour, 9), accent: ramp(accent, 9), alternate });
}
