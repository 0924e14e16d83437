import { ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { borders, cells } from '../paint/cells.ts';
import { SIZE, tile, type Picture } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { stamp } from '../paint/shapes.ts';

export type BarkStyle = keyof typeof STYLES;

/** Raised pieces with dark clefts between them. */
function ridges(
  tones: Ramp,
  at: Alternate,
  width: number,
  height: number,
  squareness: number,
  twist: number,
): Picture {
  const pattern = cells(at, width, height, squareness);
  const sway = wave(at.seed);
  const picture = tile((column, y) => {
    const x = column + Math.round(sway(y + column) * twist);
    const tone = pattern(x, y).luck > 0.6 ? 1 : 0;
    if (borders(pattern, x, y, 1, 0)) return tones(-3 + tone);
    if (borders(pattern, x, y, 0, 1)) return tones(-2);
    if (borders(pattern, x, y, -1, 0) || borders(pattern, x, y, 0, -1)) return tones(tone + 1);
    return tones(borders(pattern, x, y, 2, 0) ? tone - 1 : tone);
  });
  for (const { x, y } of scatter(layer(at, 'checks'), 7)) picture.rect(x, y, 1, 2, tones(-1));
  return picture;
}

/** Upright strips that wander, meet and part, broken across every `length` pixels. */
function strips(tones: Ramp, { seed }: Alternate, count: number, weave: number, length: number): Picture {
  const picture = tile(tones(0));
  const random = new Random(seed);
  const clefts = Array.from({ length: count }, (_, i) => {
    const [sway, left] = [wave(`${seed}${i}`), (i * SIZE) / count + random.between(-0.7, 0.7)];
    return (y: number) =>
      Math.round(
        left + sway(y) * 0.7 + (i % 2 ? weave : -weave) * Math.sin((y * Math.PI) / 16 + (i >> 1) * 0.9),
      );
  });
  clefts.forEach((cleft, i) => {
    const start = random.integer(0, SIZE - 1);
    let [untilBreak, tone] = [0, 0];
    for (let y = start; y < start + SIZE; y++) {
      const [left, right] = [cleft(y), i + 1 < count ? clefts[i + 1](y) : clefts[0](y) + SIZE];
      const broken = untilBreak-- === 0;
      if (broken) [untilBreak, tone] = [random.integer(length * 0.6, length * 1.3), random.pick([0, 0, 1])];
      for (let x = left + 1; x < right; x++) {
        picture.set(x, y, tones(broken ? -2 : x === left + 1 ? tone + 1 : x === right - 1 ? tone - 1 : tone));
      }
      picture.set(left, y, tones(-3));
    }
  });
  return picture;
}

function streaks(tones: Ramp, at: Alternate, gap: number, strengths: readonly number[]): Picture {
  const picture = tile(tones(0));
  for (const { x, y, random } of scatter(at, gap, 9)) {
    const [length, tone, drift] = [
      random.integer(7, 15),
      random.pick(strengths),
      random.between(-0.12, 0.12),
    ];
    for (let i = 0; i < length; i++) {
      picture
        .set(x + i * drift, y + i, tones(i < 2 ? -1 : tone))
        .set(x + i * drift + 1, y + i, tones(tone < -1 ? 1 : 0));
    }
  }
  return picture;
}

function papery(tones: Ramp, at: Alternate): Picture {
  const peel = cells(at, 14, 4, 4);
  const picture = tile((x, y) => tones(peel(x, y).luck < 0.3 ? -1 : peel(x, y).luck > 0.75 ? 1 : 0));
  const dashes = [['gggg'], ['gkkkg'], ['ggg'], ['1111', '  55'], ['gkg']];
  const scars = [
    ['  gkkg', 'gkkkkkkg', ' gkkg 1'],
    ['gkkkkkg', '  kkk', '   g'],
  ];
  const marks = { k: 0x3d3736, g: 0x857e76 };
  for (const { x, y, random } of scatter(layer(at, 'lenticels'), 10, 4))
    stamp(picture, random.pick(dashes), [x, y], tones, 0, marks);
  for (const { x, y, random } of scatter(layer(at, 'scars'), 17))
    stamp(picture, random.pick(scars), [x, y], tones, 0, marks);
  return picture;
}

function thorny(tones: Ramp, at: Alternate): Picture {
  const picture = streaks(tones, at, 3, [-1, 1]);
  for (const { x, y } of scatter(layer(at, 'thorns'), 9))
    stamp(picture, [' 54', '5631', '4310', ' 11'], [x, y], tones);
  return picture;
}

const STYLES = {
  furrows: (tones, at) => ridges(tones, at, 4.4, 17, 2, 1),
  diamonds: (tones, at) => strips(tones, at, 8, 1.7, 24),
  plates: (tones, at) => strips(tones, at, 6, 1.1, 11),
  scales: (tones, at) => ridges(tones, at, 3.4, 9, 2.4, 0),
  checks: (tones, at) => strips(tones, at, 8, 0.7, 5),
  cords: (tones, at) => strips(tones, at, 7, 0.4, 30),
  fibres: (tones, at) => streaks(tones, at, 2, [-3, -2, -2, 1, 2]),
  splits: (tones, at) => streaks(tones, at, 3.4, [-3, -2, -1]),
  smooth: (tones, at) => streaks(tones, at, 3, [-1, -1, 1, -2]),
  papery,
  thorny,
} satisfies Record<string, (tones: Ramp, at: Alternate) => Picture>;

export function bark(colour: Colour, style: BarkStyle, alternate: Alternate): Picture {
  return STYLES[style](ramp(colour, 12), alternate);
}
