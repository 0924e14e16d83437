import { mix, ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { Picture, SIZE, tile } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { across, layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { line, stamp } from '../paint/shapes.ts';

export interface Timber {
  readonly colour: Colour;
  /** Pixels from one growth ring to the next. */
  readonly ringGap: number;
  readonly knotty: boolean;
}

const KNOT = ['  2222', '221441 2', '2 10 122', '  2112'];

/** A sawn log: pith, rings, pale sapwood and a rim of bark. */
export function endGrain({ colour, ringGap }: Timber, barkColour: Colour | undefined, seed: string): Picture {
  const [heart, sap] = [ramp(colour, 11), ramp(mix(colour, 0xe6cb98, 0.25), 11)];
  const [wobble, notches] = [wave(seed, 2), wave(seed, 5)];
  const picture = tile((x, y) => {
    const [dx, dy] = [Math.abs(x - 15.5), Math.abs(y - 15.5)];
    const turn = (Math.atan2(y - 15.5, x - 15.5) / Math.PI) * 16;
    const power = 2 + Math.max(dx, dy) ** 2 / 70;
    const radius = (dx ** power + dy ** power) ** (1 / power) + wobble(turn) * 0.35;
    if (barkColour !== undefined && radius > 13.9)
      return ramp(barkColour, 12)(radius < 14.7 ? -2 : notches(turn) * 1.4);
    const ring = radius % ringGap;
    return (radius > 10.5 ? sap : heart)(radius < 1.2 ? -3 : ring < 1 ? -1.6 : ring < 2 ? 1 : 0);
  });
  line(
    picture,
    [17, 17],
    new Random(seed).pick([
      [23, 21],
      [20, 24],
      [24, 14],
    ] as const),
    heart(-3),
  );
  return picture;
}

/** Bare wood, whose upright grain parts round a knot. */
export function longGrain({ colour, ringGap, knotty }: Timber, seed: string): Picture {
  const tones = ramp(colour, 9);
  const [sway, fade] = [wave(seed), wave(`${seed}/fade`)];
  const lines = Math.round(SIZE / (ringGap + 1.5));
  return tile((x, y) => {
    const [dx, dy] = [across(x - 11), across(y - 18)];
    const fromKnot = Math.hypot(dx, dy * 0.6);
    if (knotty && fromKnot < 3.2) return tones([-3, -1, 1, -2][Math.round(fromKnot)]);
    const parted = knotty ? Math.sign(dx) * 3 * Math.exp(-(fromKnot ** 2) / 36) : 0;
    const along = ((x - parted + sway(y + x * 2) * 0.8 + SIZE) * lines) / SIZE;
    const within = ((along % 1) * SIZE) / lines;
    const strength = fade(y + (Math.floor(along) % lines) * 11);
    return tones(within < 1 ? (strength > 0.2 ? -2 : -1) : within < 2.2 && strength > -0.2 ? 1 : 0);
  });
}

function board(tones: Ramp, tone: number, { ringGap, knotty }: Timber, at: Alternate): Picture {
  const picture = tile(tones(tone));
  for (const { x, y, random } of scatter(at, 11, ringGap * 0.7)) {
    const [length, shade] = [random.integer(4, 11), tones(tone + random.pick([-1, -1, 1]))];
    picture.rect(x - 4, y, length, 1, shade).rect(x - 4 + length, y + random.integer(0, 1), 3, 1, shade);
  }
  const random = new Random(`${at.seed}/knot/${at.index}`);
  if (knotty && random.chance(0.4)) stamp(picture, KNOT, [random.integer(3, 20), 2], tones, tone);
  return picture;
}

/** Four boards, with a pegged joint in each at the column given. */
export function planks(timber: Timber, alternate: Alternate, joints = [5, 21, 12, 28]): Picture {
  const picture = tile();
  for (let row = 0; row < 4; row++) {
    const tones = ramp(mix(timber.colour, row % 2 ? 0x4a2c1c : 0xf0d8a8, [0, 0.07, 0.06, 0.02][row]), 10);
    const strip = new Picture(SIZE, 8).place(board(tones, 0, timber, layer(alternate, row)));
    strip.rect(0, 0, SIZE, 1, tones(1)).rect(0, 7, SIZE, 1, ramp(timber.colour, 15)(-3));
    const joint = joints.at(row);
    if (joint !== undefined) {
      strip.rect(joint, 0, 1, 7, tones(-3)).rect(joint + 1, 0, 1, 7, tones(2));
      for (const y of [2, 5]) strip.set(joint - 2, y, tones(-3)).set(joint + 3, y, tones(-2));
    }
    picture.place(strip, 0, row * 8);
  }
  return picture;
}
