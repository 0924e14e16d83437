import type { Creature } from '../figures/anatomy.ts';
import { ANTLERS, BOAR, DEER, HARE, LURKER, RAM_HORNS, SHEEP, TUSKS, WOLF } from '../figures/beasts.ts';
import { bird } from '../figures/bird.ts';
import type { Coat } from '../figures/creature-paint.ts';
import { type Quadruped, quadruped } from '../figures/quadruped.ts';

type Coats = [Coat, Coat];
export type CreatureRow = [figure: Creature, coats: Coats, pixelsPerUnit: number];

const coats = (first: Coat, second: Partial<Coat>): Coats => [first, { ...first, ...second }];
const changed = ([first, second]: Coats, change: Partial<Coat>): Coats => [
  { ...first, ...change },
  { ...second, ...change },
];

function adult(kind: Quadruped, scale: number, headgear: Quadruped['onHead'] = []): Creature {
  return quadruped({ ...kind, scale: kind.scale * scale, onHead: [...(kind.onHead ?? []), ...headgear] });
}

/** A big head on a short body, and quicker steps. */
function young(kind: Quadruped, scale: number): Creature {
  const { chest, rump, pace } = kind;
  return quadruped({
    ...kind,
    scale: kind.scale * scale,
    headScale: 1.3,
    chest: [chest[0] * 0.85, chest[1] * 0.9, chest[2] * 0.9],
    rump: [rump[0] * 0.85, rump[1] * 0.9, rump[2] * 0.9],
    onBack: [],
    pace: [Math.round(pace[0] * 0.75), Math.round(pace[1] * 0.85)],
  });
}

const HARES = coats(
  {
    grain: 'fur',
    back: 0x7c6040,
    flank: 0xa88458,
    belly: 0xe4d8c0,
    points: 0xa88458,
    rump: 0xf0ead8,
    muzzle: 0xdcccb0,
    nose: 0x9c6460,
    eye: 0x8c5420,
  },
  { back: 0x6c645c, flank: 0x988c7c, points: 0x988c7c },
);
const BOARS = coats(
  {
    grain: 'bristle',
    back: 0x44362c,
    flank: 0x65503e,
    belly: 0x55443a,
    points: 0x362c28,
    muzzle: 0x84725f,
    nose: 0xa87c74,
    eye: 0x6c3818,
  },
  { back: 0x3c3836, flank: 0x5c5650, belly: 0x4c4642 },
);
const PIGLETS = coats(
  {
    ...BOARS[0],
    grain: 'fur',
    back: 0x68442a,
    flank: 0x8c6038,
    belly: 0xdcc090,
    points: 0x68442a,
    nose: 0xc89088,
    marks: 'stripes',
  },
  { back: 0x54402e, flank: 0x74583c },
);
const FLEECES = coats(
  {
    grain: 'wool',
    back: 0xe6dec8,
    flank: 0xdcd2ba,
    belly: 0xbcb094,
    points: 0x54463e,
    face: 0x5c4c44,
    muzzle: 0x74645a,
    eye: 0xd0a848,
  },
  {
    back: 0x8c7054,
    flank: 0x80644a,
    belly: 0x685040,
    points: 0xc8b89c,
    face: 0xd4c4a8,
    muzzle: 0xe4d8c4,
    nose: 0x84605c,
  },
);
const DEERS = coats(
  {
    grain: 'fur',
    back: 0x80502e,
    flank: 0xa86e40,
    belly: 0xe4d2b0,
    points: 0x805a3a,
    rump: 0xf0e6d0,
    muzzle: 0xd4c0a0,
  },
  { back: 0x68523e, flank: 0x927658, points: 0x6c5642 },
);
const WOLVES = coats(
  {
    grain: 'fur',
    back: 0x4c4c52,
    flank: 0x88868a,
    belly: 0xdcd8cc,
    points: 0xa09a90,
    ruff: 0x9c9a98,
    muzzle: 0xdcd8cc,
    eye: 0xf0b838,
  },
  { back: 0x3c3430, flank: 0x786650, belly: 0xccbc9c, points: 0x947c5c, ruff: 0x8c7a62, muzzle: 0xccbc9c },
);
const LURKERS = coats(
  {
    grain: 'bristle',
    back: 0x20202c,
    flank: 0x30303e,
    belly: 0x70707c,
    points: 0x282834,
    face: 0xc4c0b0,
    nose: 0x38343c,
    eye: 0x8cffd8,
    marks: 'ribs',
  },
  { back: 0x281e20, flank: 0x3c2e2e, belly: 0x80706a, points: 0x2e2426, face: 0xb8a890, eye: 0xffb040 },
);
const COCKS = coats(
  {
    grain: 'feather',
    back: 0x963820,
    flank: 0x58301f,
    belly: 0x30282a,
    points: 0x1e4840,
    ruff: 0xdc9434,
    face: 0xdc8434,
  },
  { back: 0xd4d0c4, flank: 0xe4e0d4, belly: 0xc4c0b4, points: 0x2c3440, ruff: 0xecdca8, face: 0xecdca8 },
);
const HENS = coats(
  {
    grain: 'feather',
    back: 0x8c542c,
    flank: 0xac7038,
    belly: 0xcca068,
    points: 0x583820,
    ruff: 0xc48840,
    face: 0xc48840,
  },
  { back: 0xd8d0c0, flank: 0xe8e2d4, belly: 0xd0c8b8, points: 0xa8a094, ruff: 0xf0eadc, face: 0xf0eadc },
);
const CHICKS = coats(
  { grain: 'fur', back: 0xe4c450, flank: 0xf0d868, belly: 0xf4e8a0, points: 0xe4c450 },
  { back: 0x9c7440, flank: 0xd4b068, points: 0x805c34 },
);

/** By the names of their shapes. */
export const CREATURES: Record<string, CreatureRow> = {
  'hare-male': [adult(HARE, 1), HARES, 4],
  'hare-female': [adult(HARE, 0.92), changed(HARES, { belly: 0xeee4d0 }), 4],
  'hare-baby': [young({ ...HARE, ear: { reach: [1.2, 3, 0.8], width: 1.3 } }, 0.55), HARES, 6],
  'chicken-male': [
    bird({ scale: 1, headScale: 1, neck: 3.2, comb: 1.4, tail: 3, hasSickles: true }),
    COCKS,
    4,
  ],
  'chicken-female': [bird({ scale: 0.88, headScale: 1, neck: 2.6, comb: 0.7, tail: 2.6 }), HENS, 4],
  'chicken-baby': [bird({ scale: 0.38, headScale: 1.6, neck: 1.9, comb: 0, tail: 0 }), CHICKS, 6],
  'boar-male': [adult(BOAR, 1, TUSKS), BOARS, 2],
  'boar-female': [adult(BOAR, 0.88), BOARS, 2.3],
  'boar-baby': [young(BOAR, 0.45), PIGLETS, 4],
  'sheep-male': [adult(SHEEP, 1.05, RAM_HORNS), FLEECES, 2.3],
  'sheep-female': [adult(SHEEP, 0.94), FLEECES, 2.5],
  'sheep-baby': [young(SHEEP, 0.52), FLEECES, 3.5],
  'deer-male': [adult(DEER, 1.05, ANTLERS), changed(DEERS, { ruff: 0x6c4c32 }), 2.5],
  'deer-female': [adult(DEER, 0.92), DEERS, 2.5],
  'deer-baby': [young(DEER, 0.55), changed(DEERS, { marks: 'spots' }), 3.5],
  'wolf-male': [adult(WOLF, 1), WOLVES, 2.5],
  'wolf-female': [adult(WOLF, 0.9), changed(WOLVES, { ruff: 0xb0a898 }), 2.8],
  'wolf-baby': [young({ ...WOLF, clearance: 4.6 }, 0.5), changed(WOLVES, { eye: 0x88b0d0 }), 4],
  lurker: [quadruped(LURKER), LURKERS, 2.5],
};
