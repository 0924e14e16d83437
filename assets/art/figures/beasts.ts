import { type Piece, box, paired, strut, taper } from './anatomy.ts';
import * as paint from './creature-paint.ts';
import type { Triple } from './model.ts';
import type { Quadruped } from './quadruped.ts';

const ROOT: Triple = [0, 0, 0];
const [ANTLER, HORN] = [paint.ringed(0xc4ac84, 6), paint.ringed(0xd0ac6c, 2)];

export const HARE: Quadruped = {
  scale: 0.85,
  clearance: 1.8,
  chest: [3.4, 3.6, 3.4],
  rump: [4.6, 4.6, 4.2],
  slope: -0.6,
  legs: { girth: 0.95, haunch: 3, paw: 4.2 },
  neck: { forward: 1, up: 2, girth: [2.4, 2.4] },
  head: { size: [3, 2.8, 2.7], muzzle: [0.8, 1.6, 1.9], droop: 8 },
  ear: { reach: [1.5, 4.6, 0.9], width: 1.3 },
  tail: [box('Scut', [0.9, -0.5, 0], [1.9, 1.9, 1.9], paint.tail)],
  gait: 'hop',
  pace: [18, 12],
  attack: 'butt',
};

const SNOUT = box('Snout', [-6.1, -1.2, 0], [0.6, 2.6, 3], paint.snout);

export const BOAR: Quadruped = {
  scale: 1,
  clearance: 4.4,
  chest: [8.5, 9, 7.6],
  rump: [8, 7.2, 6.6],
  slope: 1.3,
  legs: { girth: 1.7, haunch: 4.2 },
  neck: { forward: 3, up: -0.6, girth: [6.6, 6] },
  head: { size: [5, 5.6, 5.2], muzzle: [3.4, 3.2, 3.1], droop: 16 },
  ear: { reach: [0.4, 2.2, 1.3], width: 2 },
  tail: [
    strut('Dock', ROOT, [1.2, -3, 0], [0.6, 0.6], paint.shin),
    strut('Tuft', [1.2, -3, 0], [1.3, -4.3, 0], [1, 1], paint.mane),
  ],
  onHead: [SNOUT],
  onBack: [1.7, 2.3, 1.9, 1.2, 0.3].map((height, index) =>
    strut(
      `Crest${index}`,
      [index * 2.1 - 4, -1.6, 0],
      [index * 2.1 - 2.4, height - 0.4, 0],
      [1.6, 1.4 - index * 0.1],
      paint.mane,
    ),
  ),
  gait: 'stride',
  pace: [20, 12],
  attack: 'butt',
};

export const TUSKS = paired(
  ...taper(
    'Tusk',
    [
      [-4.2, -2, 1.3],
      [-5, -1.2, 2.4],
      [-4.7, 0.9, 2.7],
    ],
    0.8,
    paint.bone,
  ),
);

export const SHEEP: Quadruped = {
  scale: 1,
  clearance: 6,
  chest: [7, 8, 8.4],
  rump: [7.5, 8.2, 9],
  slope: 0.3,
  legs: { girth: 1.4, haunch: 3.6 },
  neck: { forward: 3.2, up: 4, girth: [4.8, 4.6] },
  head: { size: [3.8, 3.8, 3.6], muzzle: [2.2, 2.5, 2.5], droop: 20 },
  ear: { reach: [0.2, -0.5, 2.8], width: 1.3 },
  tail: [strut('Dock', ROOT, [1.1, -3, 0], [1.6, 2], paint.fleece)],
  onHead: [box('Topknot', [0.6, 2, 0], [3.2, 1.3, 3.9], paint.fleece)],
  onBack: [box('Fleece', [3.6, -3.4, 0], [12, 8.4, 7], paint.trunk)],
  gait: 'stride',
  pace: [24, 14],
  attack: 'butt',
};

export const RAM_HORNS = paired(
  ...taper(
    'Horn',
    [
      [-0.3, 1.8, 1.2],
      [1.4, 3.3, 2.2],
      [3.4, 1.8, 3],
      [2.8, -1, 3.4],
      [0.5, -1.6, 3.8],
      [-1, -0.2, 4.2],
    ],
    1.9,
    HORN,
  ),
);

export const DEER: Quadruped = {
  scale: 1,
  clearance: 10.5,
  chest: [8, 7.4, 5.8],
  rump: [8.5, 6.4, 5.4],
  slope: 0.2,
  legs: { girth: 1.2, haunch: 3.4 },
  neck: { forward: 4, up: 7.5, girth: [3.5, 2.9] },
  head: { size: [3.8, 3.5, 3.4], muzzle: [2.6, 2.1, 2.1], droop: 14 },
  ear: { reach: [0.5, 2, 2.4], width: 1.6 },
  tail: [strut('Scut', ROOT, [1.5, -2, 0], [1, 1.8], paint.tail)],
  gait: 'stride',
  pace: [30, 16],
  attack: 'butt',
};

export const ANTLERS = paired(
  ...taper(
    'Beam',
    [
      [0.2, 1.5, 0.9],
      [1.6, 4.4, 2.8],
      [3, 7.4, 4],
      [2.4, 10.4, 3.4],
    ],
    0.9,
    ANTLER,
  ),
  strut('BrowTine', [0.6, 2.5, 1.5], [-2, 4, 1.9], [0.55, 0.55], ANTLER),
  strut('Tine', [1.8, 4.9, 3], [-0.9, 7, 3.6], [0.55, 0.55], ANTLER),
  strut('CrownTine', [3, 7.4, 4], [4.8, 9.4, 5.2], [0.5, 0.5], ANTLER),
);

export const WOLF: Quadruped = {
  scale: 1,
  clearance: 6.6,
  chest: [7, 6.6, 5.6],
  rump: [8, 4.9, 4.4],
  slope: 0.6,
  legs: { girth: 1.45, haunch: 3.1, paw: 2.3 },
  neck: { forward: 3.8, up: 2.4, girth: [4.6, 4.8] },
  head: { size: [4, 4, 4.4], muzzle: [3, 2, 2.1], droop: 6 },
  ear: { reach: [-0.3, 2.2, 0.5], width: 1.8 },
  tail: [
    strut('Dock', ROOT, [2.2, -1.5, 0], [1.5, 1.5], paint.tail),
    strut('Brush', [2, -1.2, 0], [4.6, -6, 0], [2.3, 2.2], paint.tail),
  ],
  onHead: paired(
    strut('Cheek', [0.2, -0.4, 1.7], [1.6, -1.6, 2.7], [2, 1.2], paint.hackle),
    box('Fang', [-4.4, -1.6, 0.85], [0.35, 0.6, 0.3], paint.bone),
  ),
  onBack: [box('Ruff', [-1.9, -2.5, 0], [4.2, 6.4, 6.8], paint.neck)],
  gait: 'stride',
  pace: [22, 13],
  attack: 'bite',
};

const eye = (name: string, y: number, z: number, size: number): Piece => ({
  ...box(name, [-1.9, y, z], [0.6, size, size], paint.eyeshine),
  glows: true,
});

/** A starved trunk slung between high knees, with a mask of bone and six eyes. */
export const LURKER: Quadruped = {
  scale: 1,
  clearance: 10,
  chest: [7.5, 6.5, 5],
  rump: [7, 3, 2.8],
  slope: 1.4,
  legs: { girth: 1.1, haunch: 1.7, sprawl: 5 },
  neck: { forward: 5.5, up: 3, girth: [1.9, 1.7] },
  head: { size: [3.8, 5.6, 4.4], muzzle: [1.6, 1.6, 3], droop: 6, paint: paint.mask },
  tail: taper('Whip', [ROOT, [4, -1.5, 0], [7.5, 0, 0], [9, 4, 0]], 1.1, paint.shin),
  onHead: paired(
    eye('Eye', 0.7, 1.3, 1.1),
    eye('HighEye', 1.8, 0.7, 0.5),
    eye('LowEye', -0.5, 1.8, 0.55),
    ...taper(
      'Prong',
      [
        [0.4, 2.4, 1.5],
        [2, 5, 2.4],
        [5, 6, 2],
      ],
      0.8,
      paint.bone,
    ),
    strut('Fang', [-3.2, -2, 1.2], [-3, -5, 0.9], [0.4, 0.4], paint.bone),
    strut('Tooth', [-3.4, -2, 0.4], [-3.4, -3.6, 0.4], [0.3, 0.3], paint.bone),
  ),
  onBack: [3, 4.6, 3.8, 2.2, 1].map((height, index) =>
    strut(
      `Spine${index}`,
      [index * 2.2 - 2.6, -1.6, 0],
      [index * 2.4 - 0.8, height, 0],
      [0.8, 0.5],
      paint.bone,
    ),
  ),
  gait: 'skitter',
  pace: [22, 12],
  attack: 'bite',
};
