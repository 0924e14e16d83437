import { borders, cells } from '../paint/cells.ts';
import { mix, ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { SIZE, tile, type Picture } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { layer, scatter, type Alternate } from '../paint/scatter.ts';
import { stamp } from '../paint/shapes.ts';
import { rock, type Rock } from './rock.ts';

/** Rounded stones bedded in dark mortar. */
export function cobblestone({ colour, accent }: Rock, alternate: Alternate): Picture {
  const [body, odd] = [ramp(colour, 13), ramp(mix(colour, accent, 0.4), 13)];
  const mortar = ramp(mix(colour, 0x332c2a, 0.55), 8);
  const stones = cells(alternate, 7.5, 6.5, 2.4);
  const isJoint = (x: number, y: number): boolean =>
    borders(stones, x, y, 1, 0) ||
    borders(stones, x, y, 0, 1) ||
    Math.hypot(stones(x, y).dx, stones(x, y).dy) > 0.9;
  const picture = tile((x, y) => {
    if (isJoint(x, y)) return mortar(isJoint(x, y - 1) ? 0 : -1);
    const { luck, dx, dy } = stones(x, y);
    const [tones, tone] = [luck < 0.3 ? odd : body, luck > 0.7 ? 1 : 0];
    if (isJoint(x, y + 1)) return tones(tone - 2);
    if (isJoint(x + 1, y) || isJoint(x + 1, y + 2)) return tones(tone - 1);
    return tones(isJoint(x, y - 1) || Math.hypot(dx + 0.2, dy + 0.25) < 0.22 ? tone + 1 : tone);
  });
  for (const { x, y } of scatter(layer(alternate, 'pits'), 6))
    if (stones(x, y).depth > 1.5) picture.set(x, y, body(-1));
  return picture;
}

interface Course {
  readonly height: number;
  /** The column where each stone starts. */
  readonly joints: readonly number[];
}

const WEAR = [['2'], ['22', ' 4'], ['444'], ['2', '4'], ['222']];

function coursed(
  courses: readonly Course[],
  colours: readonly Ramp[],
  mortar: Colour,
  rounding: number,
  at: Alternate,
): Picture {
  const picture = tile(mortar);
  let top = 0;
  for (const { height, joints } of courses) {
    joints.forEach((left, i) => {
      const width = (joints[i + 1] ?? joints[0] + SIZE) - left - 1;
      // A stone that crosses the tile's edge has to be the same in every alternate.
      const random = new Random(`${at.seed}/${top}/${left}/${left + width > SIZE ? 0 : at.index}`);
      const tones = random.pick(colours);
      picture.rect(left, top, width, height - 1, tones(0));
      for (let mark = 0; mark < (width * (height - 3)) / 22; mark++) {
        stamp(
          picture,
          random.pick(WEAR),
          [left + random.integer(1, width - 4), top + random.integer(1, height - 4)],
          tones,
        );
      }
      picture.rect(left, top, width, 1, tones(2)).rect(left, top + 1, 1, height - 2, tones(1));
      picture
        .rect(left + 1, top + height - 2, width - 1, 1, tones(-1))
        .rect(left + width - 1, top + 1, 1, height - 2, tones(-2));
      for (const x of [left, left + width - 1]) {
        for (const y of [top, top + height - 2]) if (random.chance(rounding)) picture.set(x, y, mortar);
      }
    });
    top += height;
  }
  return picture;
}

function batches(colour: Colour, accent: Colour): Ramp[] {
  return [colour, mix(colour, accent, 0.3), mix(colour, 0x302830, 0.1), mix(colour, 0xf0e0c0, 0.07)].map(
    (each) => ramp(each, 10),
  );
}

export function stoneBricks({ colour, accent }: Rock, alternate: Alternate): Picture {
  const courses = [0, 8, 0, 8].map((shift) => ({ height: 8, joints: [shift, shift + 16] }));
  return coursed(courses, batches(colour, accent), mix(colour, 0x262028, 0.5), 0.15, alternate);
}

export function drystone({ colour, accent }: Rock, alternate: Alternate): Picture {
  const courses = [
    { height: 6, joints: [2, 15, 23] },
    { height: 4, joints: [7, 19, 29] },
    { height: 7, joints: [1, 11, 25] },
    { height: 5, joints: [5, 20] },
    { height: 4, joints: [0, 9, 16, 26] },
    { height: 6, joints: [6, 19, 28] },
  ];
  return coursed(courses, batches(colour, accent), mix(colour, 0x1c181c, 0.68), 0.85, alternate);
}

export function clayBricks(colour: Colour, alternate: Alternate): Picture {
  const courses = [5, 6, 5, 5, 6, 5].map((height, row) => ({
    height,
    joints: row % 2 ? [5, 16, 27] : [0, 11, 22],
  }));
  return coursed(courses, batches(colour, 0x70402c), mix(colour, 0x8c857a, 0.8), 0.1, alternate);
}

/** A bevelled slab, in which the rock's figure still shows faintly. */
export function polished(kind: Rock, alternate: Alternate): Picture {
  const [figure, tones] = [rock(kind, alternate), ramp(kind.colour, 12)];
  return tile((x, y) => {
    const sheen = [14, 15, 16, 17, 20].includes(x + y) ? 2 : 0.6;
    return mix(figure.colour(x, y), tones(sheen), 0.45);
  })
    .rect(0, 0, SIZE, 1, tones(2))
    .rect(0, 0, 1, SIZE, tones(2))
    .rect(1, 30, 30, 1, tones(-1))
    .rect(30, 1, 1, 30, tones(-1))
    .rect(0, 31, SIZE, 1, tones(-3))
    .rect(31, 0, 1, SIZE, tones(-3));
}
