import { type Colour, mix, ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { type Point, ball, curve, ellipse, line, outlined, path, slab } from '../paint/shapes.ts';
import type { Species } from '../tables/fish.ts';

const BONE = 0xf0e8d0;
const LINE = 0xe4dcc4;
const SNOUT = 30;
const WRIST = 6;

const MARKS: Record<Species['marks'], (x: number, y: number) => boolean> = {
  none: () => false,
  bars: (x, y) => x % 4 < 2 && y < 1,
  spots: (x, y) => y % 2 === 0 && (x + y) % 4 === 0 && y < 3,
  scales: (x, y) => (x + y * 2 + 20) % 4 === 0,
  stripe: (_x, y) => y === 0,
  plates: (x, y) => x % 3 === 0 && (y === 0 || y === -3),
};

export function fish({ back, belly, fins, mark, marks, depth, sway = 0, hasBarbels }: Species): Picture {
  const picture = new Picture();
  const spine = (x: number): number => Math.round(16 + sway * Math.sin((x - 3) / 4.3));
  const half = (x: number): number => {
    const along = (x - WRIST) / (SNOUT + 1 - WRIST);
    return 1 + (depth - 1) * Math.sin(Math.PI * along ** 1.25) ** 0.75;
  };
  if (sway) path(picture, curve([1, 15], [4, 16], [WRIST, spine(WRIST)]), back);
  else {
    const [top, bottom] = [17 - depth, 16 + depth];
    slab(picture, [1, 10, 8, 15, 8, 18, 1, 23, 3, 16.5], ramp(fins));
    slab(picture, [11, top + 2, 13, top - 4, 21, top - 2, 22, top + 1], ramp(fins));
    slab(picture, [12, bottom - 2, 11, bottom + 3, 16, bottom], ramp(fins));
    slab(picture, [20, bottom - 1, 18, bottom + 4, 23, bottom - 1], ramp(fins));
  }
  for (let x = WRIST; x <= SNOUT; x++) {
    const reach = Math.round(half(x) - 0.3);
    for (let y = -reach; y <= reach; y++) {
      const skin = mix(back, belly, Math.max(0, Math.min(1, 0.3 + y / (reach * 1.3))));
      picture.set(x, spine(x) + y, x < 24 && MARKS[marks](x, y) ? mark : skin);
    }
  }
  if (!sway) path(picture, curve([25, 18 - depth], [23, 16], [25, 14 + depth]), ramp(back)(-2));
  picture.set(27, spine(27) - 1, 0x18141c).set(26, spine(27) - 1, 0xf8f0d0);
  const result = outlined(picture);
  if (hasBarbels) for (const x of [25, 30]) path(result, curve([29, 18], [x + 1, 21], [x, 25]), belly);
  return result;
}

function hook(picture: Picture, [x, y]: Point, size: number): void {
  const bend = curve([x, y + size], [x - size / 2, y + size * 2.1], [x - size, y + size]);
  path(picture, [[x, y], ...bend, [x - size + 1, y + size - 1]], BONE);
}

export function fishingRod(wood: Colour, binding: Colour): Picture {
  const picture = new Picture();
  const tones = ramp(wood, 19);
  curve([2, 29], [13, 9], [28, 2]).forEach(([x, y], step) => {
    const isBound = (step > 1 && step < 7) || step === 14 || step === 21;
    picture.set(x, y, isBound ? binding : tones(1));
    if (step < 20) picture.set(x + 1, y, isBound ? ramp(binding)(-2) : tones(-1));
  });

  const result = outlined(picture);
  line(result, [28, 4], [28, 12], LINE);
  hook(result, [28, 13], 4);
  return result;
}

export function bait(): Picture {
  const picture = new Picture();
  const worms = [
    [...curve([5, 12], [8, 2], [15, 9]), ...curve([15, 9], [21, 16], [26, 7])],
    [...curve([5, 24], [10, 13], [16, 21]), ...curve([16, 21], [23, 30], [27, 19])],
  ];
  for (const [index, worm] of worms.entries()) {
    const tones = ramp(index ? 0xd8847c : 0xb86860, 16);
    for (const point of worm) ellipse(picture, point, 2, 2, tones(-1));
    worm.forEach(([x, y], step) => picture.rect(x - 1, y - 1, 2, 2, tones(step % 4 ? 1 : 0)));
  }
  return outlined(picture);
}

export function lure(): Picture {
  const picture = new Picture();
  slab(picture, [17, 14, 7, 13, 2, 3, 12, 5], ramp(0xd84830, 19));
  slab(picture, [19, 13, 14, 7, 15, 1, 21, 6], ramp(0x48a0b8, 19));
  ball(picture, [19, 15], 4, 4, ramp(0xe8b838, 19));
  for (const x of [21, 22]) hook(picture, [x, 18], 7);
  return outlined(picture);
}
