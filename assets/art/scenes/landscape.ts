import { gradient, mix, type Colour } from '../paint/colour.ts';
import { wrap, type Picture } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { ellipse, polygon, type Point } from '../paint/shapes.ts';

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Snaps `share` to one of `steps` flat bands, dithered only where two bands meet. */
export function banded(share: number, steps: number, x: number, y: number): number {
  return Math.round(share * steps + (BAYER[wrap(x, 4) + wrap(y, 4) * 4] / 15 - 0.5) * 0.4) / steps;
}

/** A jagged line between about -1 and 1, whose largest bumps are `length` pixels apart. */
export function roughness(seed: string, length: number): (position: number) => number {
  const random = new Random(seed);
  const heights = Array.from({ length: 256 }, () => random.between(-1, 1));
  const octave = (at: number): number => {
    const whole = Math.floor(at);
    return heights[wrap(whole, 256)] * (1 - at + whole) + heights[wrap(whole + 1, 256)] * (at - whole);
  };
  return (position) => octave(position / length) * 0.7 + octave((position / length) * 2.7 + 90) * 0.3;
}

export interface Range {
  /** Back to front. */
  readonly peaks: readonly Point[];
  readonly slope: number;
  readonly rock: readonly [lit: Colour, shaded: Colour];
  readonly snow: readonly [lit: Colour, shaded: Colour];
  readonly snowLine: number;
  readonly mist: Colour;
  readonly foot: number;
  /** The column of the sun, which lights the faces turned towards it. */
  readonly sunX: number;
}

export function mountains(picture: Picture, range: Range): void {
  const { slope, foot } = range;
  for (const [peakX, peakY] of range.peaks) {
    const [outline, spine, gullies, crags] = [22, 17, 11, 9].map((length) =>
      roughness(`${peakX}/${length}`, length),
    );
    const towardsSun = peakX < range.sunX ? 1 : -1;
    for (let x = 0; x < picture.width; x++) {
      const distance = Math.abs(x - peakX);
      const top =
        peakY + (distance * slope) / (1 + distance / 420) + outline(x) * Math.min(9, distance * 0.4);
      for (let y = Math.round(top); y < foot; y++) {
        const drop = y - peakY + 1;
        const side = (x - peakX - spine(y) * Math.min(7, drop * 0.4)) * towardsSun;
        // Gullies fan out from the summit, so they follow the angle round it.
        const gully =
          gullies((side / (drop + 30)) * 95 + spine(y * 2.3 + x) * 2.2) +
          crags(y + Math.abs(side) * 0.7) * 0.3;
        const lit = side > 0 ? gully > -0.3 || drop < 12 : gully > 0.55 && side > -drop * 0.8;
        const snowy = y < range.snowLine + (gully * 26 + outline(x * 3) * 7);
        const face = (snowy ? range.snow : range.rock)[lit ? 0 : 1];
        const colour = !lit && gully < -0.15 ? mix(face, 0x2c3058, 0.12) : face;
        const haze = Math.max(0, 1 - (foot - y) / 75);
        picture.set(x, y, mix(colour, range.mist, banded(haze, 7, x, y) * 0.9));
      }
    }
  }
}

/** A conifer in tiers of drooping boughs, lit along one side. */
export function spruce(
  picture: Picture,
  [x, foot]: Point,
  height: number,
  dark: Colour,
  light: Colour,
  lightSide: number,
): void {
  const random = new Random(`${x}/${foot}`);
  const tier = Math.max(3, Math.round(height ** 0.5 * 0.8));
  const trunk = Math.max(1, Math.round(height / 45));
  picture
    .rect(x - (trunk >> 1), foot - height, 1, height, dark)
    .rect(x - (trunk >> 1), foot - height * 0.8, trunk, height * 0.8 + 1, dark);
  for (let down = height * 0.9; down > 2; down -= tier * 0.8) {
    for (const side of [-1, 1]) {
      const reach = (down * 0.23 + 1) * random.between(0.75, 1.15);
      const y = foot - height + down + random.between(-1, 1);
      polygon(
        picture,
        [
          x + 0.5,
          y - tier * 1.7,
          x + 0.5 + side * reach * 0.45,
          y - tier * 0.55,
          x + 0.5 + side * reach,
          y,
          x + 0.5,
          y - tier * 0.2,
        ],
        dark,
      );
      for (let out = 1; out < reach; out++) {
        const ridge = y - tier * 1.15 * (1 - out / reach) ** 1.3;
        if (height > 40) picture.rect(x + side * out, ridge, 1, random.integer(2, tier * 0.9), dark);
        if (side === lightSide && out > reach * 0.25)
          picture.rect(x + side * out, ridge - 1, 1, height > 40 ? random.integer(1, 3) : 1, light);
      }
    }
  }
}

/** A long bank of cloud, lit from below by the low sun. */
export function cloud(picture: Picture, [x, y]: Point, length: number, colours: readonly Colour[]): void {
  const random = new Random(`${x}/${y}`);
  const puffs = Array.from({ length: Math.round(length / 5) }, () => {
    const along = random.between(-1, 1);
    const height = 1.5 + (1 - Math.abs(along)) * random.between(1, length / 14);
    return {
      x: x + (along * length) / 2,
      y: y - height * 0.7 + random.between(-2, 2),
      height,
      width: random.between(9, 16) + height,
    };
  });
  for (const [lift, shade] of [
    [0, 1],
    [2, 0.5],
    [5, 0],
  ]) {
    for (const puff of puffs) {
      if (puff.height > lift * 0.6)
        ellipse(
          picture,
          [puff.x - lift, puff.y - lift * 0.7],
          puff.width - lift * 0.5,
          puff.height - lift * 0.2,
          gradient(colours, shade),
        );
    }
  }
}
