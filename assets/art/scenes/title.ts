import { channels, gradient, mix, ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { curve, ellipse, line, path, pebble, polygon, stamp } from '../paint/shapes.ts';
import { homestead } from './homestead.ts';
import { banded, cloud, mountains, roughness, spruce } from './landscape.ts';

const [WIDTH, HEIGHT] = [640, 360];
const SHORE = 236;
const SUN = [402, 172] as const;
export const DAWN = [0x26305a, 0x3c4874, 0x665c88, 0xa4728c, 0xdc9080, 0xf6b87c, 0xffe0a0];

function sky(picture: Picture): void {
  picture.fill((x, y) => {
    const glow = Math.exp(-Math.hypot((x - SUN[0]) / 2.4, y - SUN[1]) / 62);
    return gradient(DAWN, banded(y / 270 + glow * 0.42, 26, x, y));
  });
  const random = new Random('stars');
  for (let star = 0; star < 70; star++) {
    const [x, y] = [random.integer(0, WIDTH), random.next() ** 1.6 * 70];
    picture.set(x, y, mix(picture.colour(x, y), 0xfff4e0, random.between(0.2, 0.9) * (1 - y / 80)));
  }
  ellipse(picture, SUN, 17, 17, 0xffecb4);
  ellipse(picture, SUN, 14, 14, 0xfffae0);
  cloud(picture, [96, 52], 170, [0x585684, 0x886c90, 0xcc8c90]);
  cloud(picture, [545, 62], 190, [0x686088, 0xa8788e, 0xeca48c]);
  cloud(picture, [455, 112], 90, [0xb87c8c, 0xe49c88, 0xffcc98]);
  cloud(picture, [222, 108], 70, [0x987090, 0xc8888c, 0xf4b090]);
  cloud(picture, [352, 152], 44, [0xeca884, 0xfcc890, 0xffe4b0]);
  for (const corner of [
    [452, 134],
    [464, 128],
    [471, 139],
  ] as const)
    stamp(picture, ['33   33', '  3 3', '   3'], corner, () => 0x60486c);
}

function farShore(picture: Picture): void {
  const common = { sunX: SUN[0], foot: SHORE };
  mountains(picture, {
    ...common,
    peaks: [
      [290, 158],
      [352, 172],
      [462, 160],
      [225, 140],
    ],
    slope: 0.55,
    rock: [0xc8908c, 0xa47e90],
    snow: [0xf8c8a8, 0xb890a0],
    snowLine: 156,
    mist: 0xecb090,
  });
  mountains(picture, {
    ...common,
    peaks: [
      [40, 108],
      [610, 112],
      [186, 132],
      [118, 76],
      [540, 102],
    ],
    slope: 0.98,
    rock: [0x9c7484, 0x58547c],
    snow: [0xfcd0b4, 0x9490b8],
    snowLine: 130,
    mist: 0xc49090,
  });
  const forests = [
    { rise: 34, size: 8, dark: 0x70688a, light: 0x94788c },
    { rise: 20, size: 13, dark: 0x465470, light: 0x746878 },
    { rise: 6, size: 20, dark: 0x2e4458, light: 0x5c5e64 },
  ];
  forests.forEach(({ rise, size, dark, light }, depth) => {
    const [hills, random] = [roughness(`hills${depth}`, 70), new Random(`forest${depth}`)];
    for (let x = 0; x < WIDTH; x++) {
      const fromGap = Math.min(1, Math.abs(x - SUN[0] + 20) / 260);
      if (fromGap < depth * 0.2) continue;
      const share = Math.min(1, (fromGap - depth * 0.2) * 2.2 + (depth ? 0 : 0.2));
      const top = Math.round(SHORE - 1 - (rise + hills(x) * rise * 0.4) * share);
      picture.rect(x, top, 1, SHORE - top, dark);
      if (random.chance(0.3))
        spruce(
          picture,
          [x, top + 1],
          Math.round(size * random.between(0.6, 1.2) * (0.4 + share * 0.6)),
          dark,
          light,
          x < SUN[0] ? 1 : -1,
        );
    }
  });
}

function lake(picture: Picture): void {
  const random = new Random('lake');
  for (let y = SHORE; y < HEIGHT; y++) {
    const near = (y - SHORE) / (HEIGHT - SHORE);
    const shift = Math.round(Math.sin(y * 1.7) * (0.6 + near * 3) * random.next());
    picture.rect(0, y, WIDTH, 1, (x) => {
      const mirror = picture.colour(
        Math.max(0, Math.min(WIDTH - 1, x + shift)),
        SHORE - 1 - (y - SHORE) * 1.45,
      );
      // Bright reflections keep their warmth; blue over yellow would turn them grey.
      const warmth = Math.max(0, (channels(mirror)[0] - 190) / 65);
      return mix(mirror, mix(0x2c4868, 0xc07468, warmth), 0.24 + near * 0.36);
    });
  }
  for (let ripple = 0; ripple < 130; ripple++) {
    const y = SHORE + Math.floor(random.next() ** 1.7 * 120);
    picture.rect(random.integer(0, WIDTH), y, random.integer(5, 26), 1, (x) =>
      mix(picture.colour(x, y), 0xf0c8b0, 0.15),
    );
  }
  for (let y = SHORE + 2; y < SHORE + 76; y += random.integer(2, 3)) {
    const [spread, length] = [4 + (y - SHORE) * 0.22, random.integer(4, 18)];
    picture.rect(SUN[0] + random.between(-spread, spread) - length / 2, y, length, 1, (x) =>
      mix(picture.colour(x, y), 0xffe8b4, 0.95 - (y - SHORE) / 100),
    );
  }
  picture.rect(0, SHORE, WIDTH, 1, (x) => mix(picture.colour(x, SHORE), 0xf4c4a4, 0.35));
}

/** A grassy bank, whose upper edge at each column is `edge`. */
function bank(picture: Picture, edge: (x: number) => number, colours: readonly number[], seed: string): void {
  const [random, sway] = [new Random(seed), roughness(seed, 26)];
  for (let x = 0; x < WIDTH; x++) {
    const top = Math.round(edge(x) + sway(x) * 2);
    picture.rect(x, top, 1, HEIGHT - top, (_, y) =>
      gradient(colours, banded((y - top + sway(x * 2 + y * 9) * 5) / 52, 5, x, y)),
    );
    if (random.chance(0.5)) picture.rect(x, top - random.integer(1, 3), 1, 4, colours[0]);
  }
  for (let tuft = 0; tuft < 1500; tuft++) {
    const [x, y] = [random.integer(0, WIDTH), random.integer(270, HEIGHT)];
    if (y < edge(x) + 4) continue;
    const colour = mix(picture.colour(x, y), random.pick([colours[0], colours[colours.length - 1]]), 0.4);
    if (tuft % 22) stamp(picture, ['  3', '3 3 3', ' 333'], [x, y], () => colour);
    else picture.rect(x, y, 2, 1, mix(colour, random.pick([0xf0d8b0, 0xb8a0e0, 0xf0b060]), 0.7));
  }
}

function farm(picture: Picture): void {
  const edge = (x: number): number => 284 + Math.max(0, (520 - x) / 17) ** 2 * 1.1;
  for (const [x, height] of [
    [590, 84],
    [562, 62],
    [612, 106],
    [486, 34],
  ])
    spruce(picture, [x, edge(x) + 4], height, 0x22384a, 0x6c6858, -1);
  bank(picture, edge, [0x7c7c4c, 0x486044, 0x304c40, 0x20363a], 'farm');
  for (const [i, [x, y]] of curve([514, 298], [508, 312], [462, 316]).entries())
    ellipse(picture, [x, y], 4 + Math.sin(i), 2.2, i % 7 < 5 ? 0x74644c : 0x5c5446);
  const planking = ramp(0x785844, 16);
  for (const x of [404, 420, 436]) picture.rect(x, 310, 2, 16, planking(-3)).rect(x, 310, 1, 4, planking(2));
  polygon(picture, [402, 314, 462, 313, 460, 319, 398, 319], (x, y) =>
    planking(y === 318 ? -3 : (x + y) % 5 ? 1 : -1),
  );
  for (let puff = 34; puff >= 0; puff--) {
    const centre = [552 - puff ** 1.5 * 0.2 + Math.sin(puff / 3) * 2.5, 236 - puff * 1.9] as const;
    ellipse(picture, centre, 2 + puff / 6, 2 + puff / 12, (x, y) =>
      mix(picture.colour(x, y), 0xe8ccc4, 0.26 - puff / 150),
    );
  }
  ellipse(picture, [552, 301], 26, 6, (x, y) => mix(picture.colour(x, y), 0xf0a850, 0.16));
  ellipse(picture, [552, 300], 18, 3, (x, y) => mix(picture.colour(x, y), 0xf0a850, 0.2));
  picture.place(homestead(), 492, 239);
  for (let x = 540; x < 630; x += 13) {
    const y = Math.round(310 + (x - 540) * 0.08);
    for (const rail of [3, 7]) line(picture, [x, y + rail], [x + 13, y + rail + 1], planking(-1));
    picture.rect(x, y, 2, 12, (column) => planking(column === x ? 1 : -2));
  }
}

function foreground(picture: Picture): void {
  const edge = (x: number): number => 312 + (Math.max(0, x - 20) / 30) ** 2;
  bank(picture, edge, [0x3c5040, 0x203638, 0x16242e], 'near');
  for (const [x, y, radius] of [
    [138, 334, 11],
    [154, 340, 7],
    [206, 346, 6],
  ])
    pebble(picture, [x, y], radius, radius * 0.6, ramp(0x343c50, 12));
  const random = new Random('reeds');
  for (let reed = 0; reed < 26; reed++) {
    const [x, height, lean] = [random.integer(168, 244), random.integer(14, 34), random.integer(-4, 4)];
    path(picture, curve([x, 360], [x, 360 - height * 0.7], [x + lean, 360 - height]), 0x1a2c34);
    if (reed % 3 === 0) picture.rect(x + lean - 1, 361 - height, 2, 6, 0x3c2c30);
  }
  for (const [x, foot, height] of [
    [92, 326, 92],
    [58, 326, 138],
    [16, 336, 218],
    [636, 362, 170],
  ]) {
    spruce(picture, [x, foot], height, 0x16242e, 0x3c4c46, x < SUN[0] ? 1 : -1);
  }
}

/** Dawn over a mountain lake. The middle stays quiet, because the menu sits there. */
export function titleBackdrop(): Picture {
  const picture = new Picture(WIDTH, HEIGHT);
  for (const paint of [sky, farShore, lake, farm, foreground]) paint(picture);
  return picture;
}
