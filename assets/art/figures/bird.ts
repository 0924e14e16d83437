import {
  type Creature,
  type Piece,
  box,
  joint,
  paired,
  placed,
  skull,
  standing,
  strut,
  taper,
} from './anatomy.ts';
import { Choreography, type Pose, both } from './creature-motion.ts';
import * as paint from './creature-paint.ts';
import type { Triple } from './model.ts';

export interface Bird {
  scale: number;
  headScale: number;
  /** Lengths in sixteenths before `scale`; 0 leaves the comb or the tail out. */
  neck: number;
  comb: number;
  tail: number;
  hasSickles?: boolean;
}

const { sin, cos, max, PI } = Math;
const [FLESH, HORN] = [paint.ringed(0xc8302c, 9), paint.ringed(0xdca83c, 2)];
const [LEG, MIDDLE] = [2.6, 4.6];

function head({ comb }: Bird): Piece {
  const pieces = [
    ...skull([-0.2, 0.5, 0], [2.2, 2.2, 1.9], false),
    box('Beak', [-1.75, 0.35, 0], [1.1, 0.6, 0.8], HORN),
  ];
  if (comb > 0) {
    const points = [0.7, 1, 0.8].map((share, index) =>
      strut(
        `Comb${index}`,
        [index * 0.55 - 0.9, 1.5, 0],
        [index * 0.95 - 1.2, 1.6 + comb * share, 0],
        [0.7, 0.35 + index * 0.03],
        FLESH,
      ),
    );
    pieces.push(...points, box('Wattle', [-1.4, -comb * 0.4, 0], [0.6, comb * 0.9, 0.7], FLESH));
  }
  return joint('Head', [0, 0, 0], pieces);
}

function tail({ tail: length, hasSickles }: Bird): Piece[] {
  if (length === 0) return [];
  const fan = [0.2, 0.62, 1.05].map((rake, index) =>
    strut(
      `Fan${index}`,
      [-0.4, -0.4, 0],
      [length * sin(rake), length * cos(rake), 0],
      [1.05, 1 + index * 0.45],
      index === 2 ? paint.hackle : paint.plume,
    ),
  );
  if (!hasSickles) return fan;
  return [
    ...fan,
    ...taper(
      'Sickle',
      [
        [0.6, 2.6, 0],
        [2.2, 4.6, 0],
        [4.2, 4.2, 0],
        [5.2, 1.8, 0],
      ],
      1.3,
      paint.plume,
      0.6,
    ),
    ...taper(
      'Covert',
      [
        [1.5, 1.8, 0],
        [3.3, 2.3, 0],
        [4, -0.4, 0],
      ],
      1.1,
      paint.plume,
      0.6,
    ),
  ];
}

/** The head darts forward once for each step. */
function stepping(phase: number, swing: number): Pose {
  const bob = 16 * cos(2 * phase);
  const lift = (at: number): number => -swing * sin(at) - 12 * max(0, cos(at));
  return {
    LegL: lift(phase),
    LegR: lift(phase + PI),
    Body: [5 * sin(phase), 0, 3],
    Neck: 12 + bob,
    Head: -14 - bob,
  };
}

function motion(moves: Choreography): object[] {
  const [left, right]: Pose[] = [
    { Head: [12, 40, 0], Neck: -6 },
    { Head: [-14, -35, 6], Neck: 10, Tail: 10 },
  ];
  const stoop = (Neck: number): Pose => ({ Body: 38, ...both('Leg', -38), Neck, Head: -48 });
  const flapping = (lift: number): Pose => both('Wing', [-lift, 0, 0]);
  const lying: Pose = {
    Root: [0, 2.2 - MIDDLE, 0],
    Body: [90, 0, 0],
    Neck: [20, 0, 35],
    Head: -20,
    Lids: 1,
    LegL: 25,
    LegR: -10,
    WingL: 0,
    WingR: [20, 0, 0],
  };
  return [
    moves.loop('idle', 120, [
      [0, {}],
      [24, {}],
      [27, left],
      [55, left],
      [58, right],
      [92, right],
      [95, {}],
    ]),
    moves.cycle('walk', 16, 8, (phase) => stepping(phase, 30)),
    moves.cycle('run', 8, 4, (phase) => ({
      ...stepping(phase, 50),
      Body: 16,
      Neck: 22,
      Head: -34,
      ...flapping(60 + 35 * cos(phase)),
    })),
    moves.once('hurt', 'EaseOut', [
      [3, { Root: [0.8, 1.5, 0], Body: -18, Neck: -15, ...flapping(105) }],
      [6, flapping(20)],
      [8, flapping(80)],
      [12, {}],
    ]),
    moves.once('die', 'Hold', [
      [5, { Root: [0, 1, 0], Body: [20, 0, -15], ...flapping(100) }],
      [13, { ...lying, WingR: [80, 0, 0] }],
      [20, lying],
    ]),
    moves.loop('eat', 30, [
      [0, stoop(36)],
      [4, stoop(74)],
      [7, stoop(50)],
      [10, stoop(74)],
      [16, stoop(24)],
    ]),
    moves.cycle('sleep', 90, 2, (phase) => ({
      Root: [0, 0.1 * cos(phase) - LEG, 0],
      ...both('Leg', -85),
      Neck: -22,
      Head: [0, 60, 45],
      Tail: -15,
      Lids: 1,
    })),
    moves.once('attack', 'EaseOut', [
      [5, { Root: [-1, 3, 0], Body: -30, ...both('Leg', -45), Neck: 20, ...flapping(110) }],
      [10, { Root: [-3, 0.5, 0], Body: 20, Neck: 50, Head: -45, ...flapping(30) }],
      [16, {}],
    ]),
  ];
}

export function bird(kind: Bird): Creature {
  const nape: Triple = [-1.8, MIDDLE + 0.6, 0];
  const poll: Triple = [-2.5, nape[1] + kind.neck, 0];
  const pieces = [
    box('Trunk', [0.2, MIDDLE, 0], [5, 4, 4], paint.trunk),
    box('Breast', [-0.1, MIDDLE + 0.1, 0], [6.4, 2.8, 3.2], paint.trunk),
    joint('Neck', nape, [
      strut('Hackle', nape, poll, [2.1, 2.2], paint.hackle),
      placed(head(kind), poll, kind.headScale),
    ]),
    placed(joint('Tail', [0, 0, 0], tail(kind)), [2.6, MIDDLE + 1.2, 0]),
    ...paired(
      joint(
        'Wing',
        [0, MIDDLE + 1.5, 2],
        [
          {
            ...box('Pinion', [0.7, MIDDLE + 0.3, 2.2], [4.2, 2.5, 0.5], paint.wing),
            pivot: [0, MIDDLE, 2],
            turn: [0, 0, -8],
          },
        ],
      ),
      joint(
        'Leg',
        [0.3, LEG + 0.5, 1],
        [
          box('Drumstick', [0.3, LEG, 1], [1.5, 1.4, 1.2], paint.fleece),
          box('Shank', [0.3, LEG / 2, 1], [0.5, LEG - 0.1, 0.5], HORN),
          box('Toe', [-0.1, 0.17, 1], [2.1, 0.34, 0.4], HORN),
          box('Toes', [-0.15, 0.14, 1], [0.5, 0.28, 1.5], HORN),
        ],
      ),
    ),
  ];
  const root = standing([0, MIDDLE, 0], pieces, kind.scale);
  return { root, animations: motion(new Choreography(root, kind.scale)) };
}
