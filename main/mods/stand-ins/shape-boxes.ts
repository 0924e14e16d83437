import type { ShapeFormName } from '../../../shared/content/stand-ins/shape-reading.ts';

/** Two corners in sixteenths, and what the part is made of if that differs from the rest. */
export type Part = [
  x1: number,
  y1: number,
  z1: number,
  x2: number,
  y2: number,
  z2: number,
  material?: string,
];

const CUBE: Part = [0, 0, 0, 16, 16, 16];

/** A box in the middle of the cell. */
function centred(width: number, bottom: number, top: number, depth = width): Part {
  return [8 - width / 2, bottom, 8 - depth / 2, 8 + width / 2, top, 8 + depth / 2];
}

function legs(inset: number, height: number, thickness = 2): Part[] {
  const starts = [inset, 16 - inset - thickness];
  return starts.flatMap((x) => starts.map((z): Part => [x, 0, z, x + thickness, height, z + thickness]));
}

/** Four walls with no floor. */
function walls(width: number, bottom: number, top: number, depth = width): Part[] {
  const [x1, , z1, x2, , z2] = centred(width, bottom, top, depth);
  return [
    [x1, bottom, z1, x2, top, z1 + 1],
    [x1, bottom, z2 - 1, x2, top, z2],
    [x1, bottom, z1 + 1, x1 + 1, top, z2 - 1],
    [x2 - 1, bottom, z1 + 1, x2, top, z2 - 1],
  ];
}

function steps(count: number, step: (i: number) => Part): Part[] {
  return Array.from({ length: count }, (_, i) => step(i));
}

const HALVES: Record<string, Part> = {
  up: [0, 8, 0, 16, 16, 16],
  north: [0, 0, 0, 16, 16, 8],
  south: [0, 0, 8, 16, 16, 16],
  west: [0, 0, 0, 8, 16, 16],
  east: [8, 0, 0, 16, 16, 16],
};

/** Rails run to the sides that the file's name lists, as in `nesw`. */
function fence(path: string): Part[] {
  const sides =
    /(?:^|[-_/])(n?e?s?w?)(?<=[nesw])(?:[-_]|$)/.exec(path)?.[1] ?? (path.includes('empty') ? '' : 'ew');
  const rails = [5, 11].flatMap((y) => {
    const towards: Record<string, Part> = {
      n: [7, y, 0, 9, y + 3, 6],
      e: [10, y, 7, 16, y + 3, 9],
      s: [7, y, 10, 9, y + 3, 16],
      w: [0, y, 7, 6, y + 3, 9],
    };
    return [...sides].map((side) => towards[side]);
  });
  return [centred(4, 0, 16), ...rails];
}

function layer(path: string): Part[] {
  const lowered = path.includes('slab') ? 7 : 15;
  const height = Number(/(\d+)voxel/.exec(path)?.[1] ?? (path.includes('lowered') ? lowered : 1));
  return [centred(16, 0, Math.min(16, Math.max(0.1, height)))];
}

/** It rises to the east, and its corners to the north as well. */
function roof(path: string): Part[] {
  const [first, count] = path.includes('top') ? [4, 4] : [0, path.includes('bottom') ? 4 : 8];
  const run = 16 / count;
  const courses = steps(count, (i) => [
    i * run,
    i ? (first + i) * 2 : 0,
    0,
    16,
    (first + i + 1) * 2,
    path.includes('outer') ? 16 - i * run : 16,
  ]);
  if (!path.includes('inner')) return courses;
  return [...courses, ...steps(count - 1, (i) => [0, i * 2 + 2, 0, i * 2 + 2, i * 2 + 4, 14 - i * 2])];
}

function door(path: string): Part[] {
  // Doors once came in two halves, with a shape for each.
  const top = /\b(up|down|top|bottom)/.test(path) ? 16 : 32;
  return [path.includes('open') ? [0, 0, 0, 2, top, 16] : [0, 0, 14, 16, top, 16]];
}

export const PARTS: Record<ShapeFormName, Part[] | ((path: string) => Part[])> = {
  box: [CUBE],
  cube: [CUBE],
  layer,
  fence,
  roof,
  door,
  slab: (path) => [HALVES[/\b(up|north|south|west|east)\b/.exec(path)?.[1] ?? ''] ?? centred(16, 0, 8)],
  stairs: (path) =>
    /flip|upside/.test(path) ? [HALVES.up, [0, 0, 0, 16, 8, 8]] : [centred(16, 0, 8), [0, 8, 0, 16, 16, 8]],
  ridge: (path) =>
    steps(4, (i) => centred(16 - i * 4, i * 2, i * 2 + 2, path.includes('tip') ? 16 - i * 4 : 16)),
  trapdoor: (path) => [path.includes('open') ? [0, 0, 0, 16, 16, 2] : centred(16, 0, 2)],
  wall: steps(4, (i) => [i * 4, 0, 6 + (i % 2) * 0.5, i * 4 + 4, 16, 10 - (i % 2) * 0.5]),
  ladder: [
    [2, 0, 0, 4, 16, 2],
    [12, 0, 0, 14, 16, 2],
    ...steps(4, (i) => [4, i * 4 + 1, 0.5, 12, i * 4 + 2.5, 1.5]),
  ],
  bracket: [
    [6, 2, 0, 10, 11, 1],
    [7, 5, 1, 9, 6, 3],
    [6, 5, 3, 10, 8, 7],
  ],
  torch: [centred(2, 0, 10)],
  chandelier: [centred(1, 4, 16), centred(12, 3, 4, 1), centred(1, 3.01, 3.99, 12), ...walls(14, 3, 5)],
  lamp: [centred(6, 0, 1), centred(5, 1, 7), centred(6, 7, 8), centred(2, 8, 10)],
  chest: [centred(14, 0, 10), centred(14.5, 10, 14)],
  table: [centred(16, 14, 16), ...legs(1, 14)],
  chair: [centred(12, 7, 9), ...legs(2, 7), [2, 9, 2, 14, 18, 4]],
  bed: [centred(16, 3, 6), [1, 6, 0, 15, 8, 16, 'cloth'], ...legs(0, 3)],
  shelf: [
    [0, 0, 0, 1, 16, 7],
    [15, 0, 0, 16, 16, 7],
    [1, 1, 0, 15, 2, 7],
    [1, 9, 0, 15, 10, 7],
  ],
  board: (path) => [path.includes('table') ? centred(16, 0, 1) : [1, 3, 0, 15, 13, 1]],
  sign: [centred(2, 0, 8), centred(14, 8, 16, 2)],
  post: [centred(8, 0, 1), centred(4, 1, 16)],
  rails: [
    [3, 1, 0, 4, 2, 16],
    [12, 1, 0, 13, 2, 16],
    ...steps(4, (i) => [1, 0, i * 4 + 1, 15, 1, i * 4 + 3]),
  ],
  wheel: [
    [0, 7, 7, 16, 9, 9],
    [7, 1, 5, 9, 15, 11],
    [7.1, 5, 1, 8.9, 11, 15],
    [7.2, 3, 3, 8.8, 13, 13],
  ],
  axle: [centred(16, 6, 10, 4)],
  pipe: walls(8, 0, 16),
  cage: [centred(16, 0, 1), ...legs(0.01, 15, 1), ...walls(16, 15, 16)],
  barrel: [centred(10, 0, 1), ...walls(12, 0, 3), ...walls(13, 3, 13), ...walls(12, 13, 16)],
  trough: [centred(14, 0, 1, 8), ...walls(16, 0, 6, 10)],
  pot: [centred(6, 0, 1), ...walls(8, 0, 6), ...walls(9, 6, 7)],
  bowl: [centred(5, 0, 1), ...walls(7, 1, 3)],
  anvil: [centred(10, 0, 2, 8), centred(5, 2, 7, 4), centred(14, 7, 11, 6)],
  millstone: [centred(16, 0, 8), centred(12, 8, 13), [3, 13, 7, 5, 16, 9]],
  pile: steps(3, (i) => centred(13 - i * 4, i * 2, i * 2 + 2, 12 - i * 4)),
  mushroom: [centred(2, 0, 4), centred(6, 4, 6)],
  bush: [centred(15, 1, 15), centred(16, 0, 16, 0), centred(0, 0, 16, 16)],
  plant: [centred(16, 0, 16, 0), centred(0, 0, 16, 16)],
  figure: [
    [4.5, 0, 6.5, 7.5, 12, 9.5],
    [8.5, 0, 6.5, 11.5, 12, 9.5],
    centred(8, 12, 23, 4),
    centred(13, 20, 22.5, 3),
    centred(5, 23, 28),
  ],
  // Items lie on the floor of their cell, as the transforms that mods write expect.
  puddle: [centred(7, 0, 1, 5), centred(5, 0, 1.1, 7), centred(4, 1.1, 1.6)],
  heap: steps(3, (i) => centred(6 - i * 2, i, i + 1)),
  ingot: [centred(7, 0, 2, 3)],
  nugget: [centred(3, 0, 2), centred(2, 2, 2.5)],
  meat: [centred(7, 0, 2, 4), [5.5, 0, 5, 10, 1.8, 11], [11.5, 0.5, 7.5, 14, 1.5, 8.5, 'bone']],
  log: [centred(12, 0, 3, 2), centred(11.8, 0.5, 2.5, 3)],
  rod: [centred(14, 0, 1, 1)],
  sheet: [centred(9, 0, 1, 7)],
  sack: [centred(7, 0, 5, 5), centred(3, 5, 6), centred(4, 6, 7)],
  tool: [
    [0, 0, 7.5, 15, 1, 8.5, 'handle'],
    [11.5, -0.25, 5, 14, 1.25, 11],
  ],
  lump: [centred(5, 0, 2.5, 4), centred(3.5, 0, 3.2, 4.6)],
};
