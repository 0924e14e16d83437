import type { Triple } from './model.ts';

// Angles are in degrees. A positive turn about z swings a hanging limb back and leans the body forward;
// one about x lifts the right arm sideways.

export interface Pose {
  turns: Record<string, number | Triple>;
  /** Of the whole body, in sixteenths. */
  shift?: Triple;
}

const { sin, cos, abs, max, PI } = Math;
const LEG_LENGTH = { thigh: 7.8, shin: 9.2, toe: 2.8 };
const rounded = (value: number): number => Math.round(value * 10) / 10 || 0;
const radians = (degrees: number): number => (degrees * PI) / 180;

export function keyframe(frame: number, { turns, shift }: Pose): object {
  const elements = Object.entries(turns).map(([name, turn]) => {
    const [rotationX, rotationY, rotationZ] = (typeof turn === 'number' ? [0, 0, turn] : turn).map(rounded);
    // An offset is turned with its element, so the body's lean is undone.
    const lean = radians(rotationZ);
    const [x, y] = shift ?? [0, 0];
    const offset = name === 'LowerTorso' && {
      offsetX: rounded(x * cos(lean) + y * sin(lean)),
      offsetY: rounded(y * cos(lean) - x * sin(lean)),
      offsetZ: 0,
    };
    return [name, { rotationX, rotationY, rotationZ, ...offset }];
  });
  return { frame, elements: Object.fromEntries(elements) as object };
}

/** `poseAt` is given the angle round the cycle. */
export function cycle(code: string, frames: number, keys: number, poseAt: (phase: number) => Pose): object {
  return {
    code,
    quantityframes: frames,
    onActivityStopped: 'EaseOut',
    onAnimationEnd: 'Repeat',
    keyframes: Array.from({ length: keys }, (_, key) =>
      keyframe((key * frames) / keys, poseAt((2 * PI * key) / keys)),
    ),
  };
}

interface Gait {
  stride: number;
  kneeLift: number;
  armSwing: number;
  elbow: number;
  lean: number;
  crouch: number;
}

/** The body is lowered until the longer leg touches the ground. */
function stepping({ stride, kneeLift, armSwing, elbow, lean, crouch }: Gait, phase: number): Pose {
  const [right, left] = [phase, phase + PI].map((at) => {
    const lift = kneeLift * max(0, cos(at + 0.5));
    const hip = -stride * sin(at) - crouch - lift * 0.25;
    const knee = lift + crouch * 1.7;
    const shin = radians(hip + knee);
    const height =
      LEG_LENGTH.thigh * cos(radians(hip)) + LEG_LENGTH.shin * cos(shin) + LEG_LENGTH.toe * max(0, sin(shin));
    return { hip: hip - lean, knee, height, arm: armSwing * sin(at) - lean };
  });
  const drop = LEG_LENGTH.thigh + LEG_LENGTH.shin - max(right.height, left.height);
  const twist = armSwing * 0.15 * sin(phase);
  return {
    shift: [crouch * 0.06, crouch > 0 ? -drop : -drop * 0.55, 0],
    turns: {
      LowerTorso: lean,
      UpperTorso: [0, -twist, lean * 0.4],
      Head: [0, twist, -lean * 1.3],
      UpperFootR: right.hip,
      LowerFootR: right.knee,
      UpperFootL: left.hip,
      LowerFootL: left.knee,
      UpperArmR: [4, 0, right.arm],
      LowerArmR: -elbow + right.arm * 0.3,
      UpperArmL: [-4, 0, left.arm],
      LowerArmL: -elbow + left.arm * 0.3,
    },
  };
}

const WALK: Gait = { stride: 32, kneeLift: 50, armSwing: 26, elbow: 22, lean: 3, crouch: 0 };
const SPRINT: Gait = { stride: 48, kneeLift: 95, armSwing: 48, elbow: 70, lean: 11, crouch: 0 };
const SNEAK: Gait = { stride: 16, kneeLift: 22, armSwing: 10, elbow: 35, lean: 24, crouch: 52 };

/** The left limbs mirror the right; `apart` swings them in opposite ways. */
function limbs(arm: Triple, elbow: number, hip: number, knee: number, apart: number): Pose['turns'] {
  return {
    UpperArmR: arm,
    UpperArmL: [-arm[0], -arm[1], arm[2]],
    LowerArmR: elbow,
    LowerArmL: elbow,
    UpperFootR: [2, 0, hip + apart],
    UpperFootL: [-2, 0, hip - apart],
    LowerFootR: knee + apart * 0.6,
    LowerFootL: knee - apart * 0.6,
  };
}

export function idle(phase: number): Pose {
  const breath = sin(phase);
  return {
    turns: { UpperTorso: breath, Head: -breath, ...limbs([5 + breath, 0, 2], -14 - 2 * breath, 0, 0, 0) },
  };
}

function swim(phase: number): Pose {
  const arm: Triple = [35 + 30 * sin(phase), 0, -95 - 60 * cos(phase)];
  return {
    shift: [0, -3, 0],
    turns: { LowerTorso: 55, Head: -45, ...limbs(arm, -35 + 30 * cos(phase), 10, 20, 18 * sin(2 * phase)) },
  };
}

function treadWater(phase: number): Pose {
  const arm: Triple = [55 + 12 * sin(phase), 20 * cos(phase), -20];
  return { turns: { LowerTorso: 8, Head: -8, ...limbs(arm, -30, -25, 45, 18 * sin(phase)) } };
}

function fly(phase: number): Pose {
  return {
    shift: [0, 0.5 * sin(phase), 0],
    turns: {
      LowerTorso: 8,
      Head: -8,
      ...limbs([20 + 3 * cos(phase), 0, 8], -22, -10, 30, 10 + 3 * sin(phase)),
    },
  };
}

function fall(phase: number): Pose {
  return {
    turns: { LowerTorso: -4, ...limbs([105 + 14 * sin(phase), 0, -10], -25, -20, 45, 20 * cos(phase)) },
  };
}

/** Each row is a frame, the right shoulder, the elbow, and the twist of the chest. */
function stroke(code: string, frames: number, rows: number[][]): object {
  return {
    code,
    quantityframes: frames,
    onActivityStopped: 'PlayTillEnd',
    onAnimationEnd: 'Repeat',
    keyframes: rows.map(([frame, shoulder, elbow, twist]) =>
      keyframe(frame, {
        turns: { UpperArmR: [6, 0, shoulder], LowerArmR: elbow, UpperTorso: [0, twist, abs(twist) * 0.3] },
      }),
    ),
  };
}

const DIE = {
  code: 'die',
  quantityframes: 25,
  onActivityStopped: 'Stop',
  onAnimationEnd: 'Hold',
  keyframes: [
    keyframe(0, { turns: { LowerTorso: 0, Head: 0, ...limbs([5, 0, 0], -14, 0, 0, 0) } }),
    keyframe(9, {
      shift: [0, -3, 0],
      turns: { LowerTorso: -8, Head: 22, ...limbs([15, 0, -20], -30, -28, 70, 5) },
    }),
    keyframe(19, {
      shift: [0, -15, 0],
      turns: { LowerTorso: -86, Head: 15, ...limbs([40, 0, -40], -30, -25, 35, 10) },
    }),
    keyframe(24, {
      shift: [0, -15.2, 0],
      turns: { LowerTorso: -90, Head: [0, 30, 4], ...limbs([35, 0, 6], -6, -8, 16, -8) },
    }),
  ],
};

export const ANIMATIONS = [
  cycle('idle', 120, 4, idle),
  cycle('walk', 24, 8, (phase) => stepping(WALK, phase)),
  cycle('walkback', 24, 8, (phase) => stepping({ ...WALK, lean: -2 }, -phase)),
  cycle('sprint', 16, 8, (phase) => stepping(SPRINT, phase)),
  cycle('sneakidle', 120, 4, (phase) => stepping({ ...SNEAK, stride: 0, kneeLift: 0, armSwing: 2 }, phase)),
  cycle('sneakwalk', 32, 8, (phase) => stepping(SNEAK, phase)),
  cycle('swim', 40, 8, swim),
  cycle('swimidle', 48, 4, treadWater),
  cycle('fly', 80, 4, fly),
  cycle('fall', 16, 4, fall),
  stroke('hit', 12, [
    [0, -70, -55, -4],
    [3, -105, -50, -14],
    [7, -35, -10, 14],
    [9, -35, -30, 8],
  ]),
  stroke('use', 10, [
    [0, -35, -45, 0],
    [4, -68, -10, 10],
  ]),
  DIE,
];
