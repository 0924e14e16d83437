import { type Choreography, type Key, type Pose, both } from './creature-motion.ts';
import type { Quadruped } from './quadruped.ts';

const { sin, cos, max, PI } = Math;
const DEGREES = 180 / PI;
const LEGS = ['ForeL', 'ForeR', 'HindL', 'HindR'];

/** `lags` says how far round the cycle each leg is. A knee bends while its leg swings forward. */
function legs(phase: number, lags: number[], swing: number, bend: number): Pose {
  const pose: Pose = {};
  for (const [index, name] of LEGS.entries()) {
    const at = phase + lags[index] * 2 * PI;
    const lift = bend * max(0, cos(at));
    const isFore = index < 2;
    pose[name] = -swing * sin(at) + lift * (isFore ? -0.35 : 0.2);
    pose[name.replace(/.$/, 'Knee$&')] = isFore ? lift : -lift * 0.6;
  }
  return pose;
}

function hop(phase: number, height: number): Pose {
  return {
    Root: [0, height * max(0, sin(phase)) + 0.2, 0],
    Body: -16 * cos(phase),
    Neck: 10 * cos(phase),
    ...both('Fore', -45 * sin(phase - 0.5)),
    ...both('Hind', 25 + 45 * sin(phase + 0.5)),
    ...both('Ear', -5 * height - 14 * sin(phase - 1)),
  };
}

function walk({ gait }: Quadruped, phase: number): Pose {
  if (gait === 'hop') return hop(phase, 2);
  const Tail: Pose[string] = [0, 12 * sin(phase), 0];
  if (gait === 'skitter')
    return {
      ...legs(phase, [0, 0.5, 0.5, 0], 22, 18),
      Body: [5 * sin(phase), 5 * cos(phase), 0],
      Head: [14 * sin(phase), 0, 0],
      Tail,
    };
  return {
    ...legs(phase, [0, 0.5, 0.6, 0.1], 24, 42),
    Body: [1.5 * sin(phase), 0, 0],
    Neck: 4 + 3 * sin(2 * phase + 1),
    Tail,
  };
}

function run(kind: Quadruped, phase: number): Pose {
  if (kind.gait === 'hop') return hop(phase, 4);
  if (kind.gait === 'skitter')
    return { ...walk(kind, phase), ...legs(phase, [0, 0.5, 0.5, 0], 34, 26), Jaw: -35 };
  return {
    ...legs(phase, [0, 0.1, 0.5, 0.6], 44, 70),
    Root: [0, kind.clearance * 0.12 * sin(phase), 0],
    Body: -7 * cos(phase),
    Neck: 14 + 7 * cos(phase),
    Head: -12,
    Tail: 35 + 12 * sin(phase),
    ...both('Ear', -30),
  };
}

/** Bends the neck until the nose reaches the ground, or as far as a neck goes. */
function grazing(
  { neck, head, headScale = 1 }: Quadruped,
  napeHeight: number,
): { Neck: number; Head: number } {
  const [tilt, lean] = [54, 8];
  const nose = (head.size[0] * 0.75 + head.muzzle[0]) * headScale * sin(tilt / DEGREES);
  const drop = (napeHeight - 2 - nose) / Math.hypot(neck.forward, neck.up);
  const Neck =
    (Math.atan2(neck.up, neck.forward) + Math.asin(max(-0.3, Math.min(0.72, drop)))) * DEGREES - lean;
  return { Neck, Head: tilt - head.droop - Neck - lean };
}

function eat(kind: Quadruped, napeHeight: number, phase: number): Pose {
  const { Neck, Head } = grazing(kind, napeHeight);
  return {
    Root: [0, -0.5, 0],
    Body: 8,
    ...both('Fore', -22),
    ...both('ForeKnee', 16),
    ...both('Hind', -8),
    Neck: Neck + 2 * sin(phase),
    Head: Head + 6 * cos(phase),
    ...both('Ear', -35),
    Jaw: -7 - 7 * cos(2 * phase),
    Tail: [0, 15 * sin(phase), 0],
  };
}

function sleep({ clearance, legs: { paw, sprawl }, neck, gait }: Quadruped, phase: number): Pose {
  const bow = Math.atan2(neck.up, neck.forward) * DEGREES * 0.75;
  const folded = sprawl
    ? {
        ...both('Fore', [-28, 0, 0]),
        ...both('Hind', [-28, 0, 0]),
        ...both('ForeKnee', [-28, 0, 0]),
        ...both('HindKnee', [-28, 0, 0]),
      }
    : {
        ...both('Fore', -72),
        ...both('ForeKnee', paw ? -18 : 162),
        ...both('Hind', gait === 'hop' ? -25 : [-12, 0, -68]),
        ...both('HindKnee', gait === 'hop' ? -20 : -28),
      };
  return {
    Root: [0, 0.15 * sin(phase + PI / 2) - clearance * (gait === 'hop' ? 0.6 : 0.97), 0],
    ...folded,
    Lids: 1,
    Neck: [0, 25, bow],
    Head: [0, 15, -bow + 2 * cos(phase)],
    Tail: [0, -60, 20],
    ...both('Ear', -55),
  };
}

function idle({ gait }: Quadruped): Key[] {
  // The lurker's head snaps from one tilt to the next.
  const [tilt, turning] = gait === 'skitter' ? [55, 2] : [0, 12];
  const [left, right]: Pose[] = [
    { Neck: [0, 14, -3], Head: [tilt, 18, 0], Tail: [0, 18, 0] },
    { Neck: [0, -12, 4], Head: [-tilt, -16, 0], Tail: [0, -18, 0] },
  ];
  return [
    [0, {}],
    [30, {}],
    [30 + turning, left],
    [66, left],
    [69, { ...left, EarL: [25, 0, -25], Jaw: -8 }],
    [73, left],
    [100, left],
    [100 + turning * 2, right],
    [160, right],
    [160 + turning, {}],
  ];
}

function attack({ attack: manner, clearance }: Quadruped): Key[] {
  const isBite = manner === 'bite';
  return [
    [
      4,
      {
        Root: [1.5, -0.5, 0],
        Body: 4,
        Neck: 20,
        Head: isBite ? -30 : 30,
        Jaw: isBite ? -30 : 0,
        ...both('Fore', -16),
        ...both('Hind', -14),
      },
    ],
    [
      8,
      {
        Root: [-4, clearance * 0.2, 0],
        Body: -12,
        Neck: 28,
        Head: isBite ? -35 : 35,
        Jaw: isBite ? -45 : 0,
        ...both('Fore', -50),
        ...both('Hind', 38),
      },
    ],
    [
      11,
      {
        Root: [-4.5, 0, 0],
        Neck: isBite ? 25 : -12,
        Head: isBite ? [15, 0, -5] : [20, 0, -28],
        ...both('Fore', -10),
        ...both('Hind', 25),
      },
    ],
    [18, {}],
  ];
}

function die({ clearance, chest, legs: { sprawl } }: Quadruped): Key[] {
  const fall = chest[2] / 2 - clearance - chest[1] / 2;
  // The upper legs sag onto the lower ones, and sprawling legs close up.
  const [upper, lower] = sprawl ? [-32, 44] : [-14, 0];
  const lying: Pose = {
    Root: [0, fall, 0],
    Body: [90, 0, 0],
    Neck: [0, 6, 18],
    Head: [-12, 0, -22],
    Jaw: -16,
    Lids: 1,
    Tail: 0,
    ForeL: [lower, 0, -24],
    ForeR: [upper, 0, 8],
    HindL: [lower, 0, 22],
    HindR: [upper, 0, -6],
    ...both('ForeKnee', 30),
    ...both('HindKnee', -16),
  };
  return [
    [
      6,
      {
        Root: [0, fall * 0.2, 0],
        Body: [14, 0, 8],
        Neck: -18,
        Jaw: -25,
        ...both('Fore', -35),
        ...both('ForeKnee', 70),
      },
    ],
    [14, { ...lying, Body: [96, 0, 0], Neck: 0 }],
    [20, lying],
  ];
}

export function quadrupedMotion(moves: Choreography, kind: Quadruped, napeHeight: number): object[] {
  return [
    moves.loop('idle', 190, idle(kind)),
    moves.cycle('walk', kind.pace[0], 6, (phase) => walk(kind, phase)),
    moves.cycle('run', kind.pace[1], 6, (phase) => run(kind, phase)),
    moves.once('hurt', 'EaseOut', [
      [3, { Root: [1.2, 0.6, 0], Body: [10, 0, -7], Neck: -20, Head: [0, 20, -10], Jaw: -28, Tail: -25 }],
      [11, {}],
    ]),
    moves.once('die', 'Hold', die(kind)),
    moves.cycle('eat', 32, 4, (phase) => eat(kind, napeHeight, phase)),
    moves.cycle('sleep', 100, 2, (phase) => sleep(kind, phase)),
    moves.once('attack', 'EaseOut', attack(kind)),
  ];
}
