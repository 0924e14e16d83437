import { type Creature, type Piece, box, joint, paired, placed, skull, standing, strut } from './anatomy.ts';
import { Choreography } from './creature-motion.ts';
import * as paint from './creature-paint.ts';
import type { Triple } from './model.ts';
import { quadrupedMotion } from './quadruped-motion.ts';

/** Lengths are in sixteenths before `scale`. A size is length, height and width. */
export interface Quadruped {
  scale: number;
  /** From the ground to the underside of the chest. */
  clearance: number;
  chest: Triple;
  rump: Triple;
  /** How far the rump's back lies below the chest's. */
  slope: number;
  /** `sprawl` lifts the knees and sets them out sideways. Such legs end in claws. Without a `paw`, the hind foot's length, others have hooves. */
  legs: { girth: number; haunch: number; paw?: number; sprawl?: number };
  neck: { forward: number; up: number; girth: [number, number] };
  head: { size: Triple; muzzle: Triple; droop: number; paint?: paint.Painter };
  headScale?: number;
  /** From the ear's root to its tip. */
  ear?: { reach: Triple; width: number };
  /** Counted from the root of the tail, the middle of the skull, and the top of the shoulders. */
  tail: Piece[];
  onHead?: Piece[];
  onBack?: Piece[];
  gait: 'stride' | 'hop' | 'skitter';
  /** The frames of one cycle at a walk and at a run. */
  pace: [number, number];
  attack: 'bite' | 'butt';
}

/** Counted from where it meets the neck. */
function head({ head: { size, muzzle, droop, paint: mask }, ear, onHead = [], attack }: Quadruped): Piece {
  const [front, chin] = [-size[0] / 2, -size[1] / 2];
  const jaw = muzzle[1] * 0.28;
  const pieces = [
    ...(mask ? [box('Skull', [0, 0, 0], size, mask)] : skull([0, 0, 0], size, attack === 'bite')),
    box(
      'Muzzle',
      [front - muzzle[0] / 2, chin + jaw + muzzle[1] * 0.4, 0],
      [muzzle[0], muzzle[1] * 0.8, muzzle[2]],
      paint.muzzle,
    ),
    joint(
      'Jaw',
      [front + 0.3, chin + jaw, 0],
      [
        box(
          'Chin',
          [front - muzzle[0] * 0.4, chin + jaw * 0.55, 0],
          [muzzle[0], jaw, muzzle[2] * 0.85],
          paint.jaw,
        ),
      ],
    ),
    ...onHead,
  ];
  if (ear) {
    const along = (share: number): Triple => ear.reach.map((length) => length * share) as Triple;
    const flaps = [
      strut('Flap', along(0), along(0.68), [0.6, ear.width], paint.ear),
      strut('Tip', along(0.68), along(1.05), [0.5, ear.width * 0.55], paint.earTip),
    ];
    const root: Triple = [size[0] * 0.25, size[1] * 0.4, size[2] * 0.33];
    pieces.push(...paired(placed(joint('Ear', [0, 0, 0], flaps), root)));
  }
  const forward = pieces.map((piece) => placed(piece, [-size[0] * 0.25, 0, 0]));
  return { ...joint('Head', [0, 0, 0], forward), turn: [0, 0, droop] };
}

function leg(end: 'Fore' | 'Hind', { clearance, chest, rump, legs }: Quadruped): Piece {
  const { girth, haunch, paw, sprawl = 0 } = legs;
  const isHind = end === 'Hind';
  const [away, trunk] = isHind ? [1, rump] : [-1, chest];
  const x = away * ((chest[0] + rump[0]) / 2 - (isHind ? haunch * 0.6 : girth * 1.3));
  const z = trunk[2] / 2 - girth * 0.45;
  const hip: Triple = [x, clearance + chest[1] * (isHind ? 0.45 : 0.3), z];
  const knee: Triple = sprawl
    ? [x + away * sprawl * 0.4, hip[1] + sprawl, z + sprawl]
    : [
        x + (isHind ? Math.min(haunch * 0.25, clearance * 0.15) : 0),
        Math.max(clearance * 0.6, isHind ? haunch * 0.6 : 0),
        z,
      ];
  const foot: Triple = [
    knee[0] + (sprawl ? away * sprawl * 0.4 : isHind ? -0.4 : 0),
    sprawl ? 2.2 : 0.6,
    knee[2] + sprawl * 0.2,
  ];
  const sole = paw ? (isHind ? paw : girth * 1.5) : girth * 1.15;
  return joint(end, hip, [
    strut(
      `${end}Thigh`,
      hip,
      knee,
      [isHind ? haunch : girth * 1.5, girth * (isHind ? 1.5 : 1.3)],
      paint.thigh,
    ),
    joint(`${end}Knee`, knee, [
      strut(`${end}Shin`, knee, foot, [girth, girth], paint.shin),
      sprawl
        ? strut(
            `${end}Claw`,
            [foot[0], 2.4, foot[2]],
            [foot[0] - 1.4, 0.1, foot[2] + 0.4],
            [0.6, 0.6],
            paint.bone,
          )
        : box(
            `${end}Foot`,
            [foot[0] - (sole - girth * 1.1) / 2, 0.45, foot[2]],
            [sole, 0.9, girth * 1.15],
            paw ? paint.paw : paint.hoof,
          ),
    ]),
  ]);
}

export function quadruped(kind: Quadruped): Creature {
  const { clearance, chest, rump, slope, neck } = kind;
  const half = (chest[0] + rump[0]) / 2;
  const [middle, back] = [clearance + chest[1] / 2, clearance + chest[1]];
  const nape: Triple = [-half + neck.girth[0] * 0.35, middle + chest[1] * 0.08, 0];
  const poll: Triple = [nape[0] - neck.forward, nape[1] + neck.up, 0];
  const pieces = [
    box('Chest', [-half + chest[0] / 2, middle, 0], chest, paint.trunk),
    box('Rump', [half - rump[0] / 2, back - slope - rump[1] / 2, 0], rump, paint.trunk),
    joint('Neck', nape, [
      strut('Throat', nape, poll, neck.girth, paint.neck),
      placed(head(kind), poll, kind.headScale),
    ]),
    placed(joint('Tail', [0, 0, 0], kind.tail), [half - 0.2, back - slope - 1, 0]),
    ...(kind.onBack ?? []).map((piece) => placed(piece, [-half + chest[0] / 2, back, 0])),
    ...paired(leg('Fore', kind), leg('Hind', kind)),
  ];
  const root = standing([0, middle, 0], pieces, kind.scale);
  return { root, animations: quadrupedMotion(new Choreography(root, kind.scale), kind, nape[1]) };
}
