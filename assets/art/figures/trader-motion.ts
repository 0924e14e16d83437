import { type Pose, cycle, idle, keyframe } from './settler-motion.ts';

const FRAMES_PER_POSE = 6;

/** Plays once: from rest, through the poses, and back. */
function gesture(code: string, poses: Pose['turns'][]): object {
  const rest = idle(0).turns;
  return {
    code,
    quantityframes: (poses.length + 2) * FRAMES_PER_POSE,
    onActivityStopped: 'PlayTillEnd',
    onAnimationEnd: 'Stop',
    keyframes: [{}, ...poses, {}].map((turns, index) =>
      keyframe(index * FRAMES_PER_POSE, { turns: { ...rest, ...turns } }),
    ),
  };
}

function lookAbout(phase: number): Pose {
  return { turns: { ...idle(2 * phase).turns, Head: [0, 14 * Math.sin(phase), 0] } };
}

export const TRADER_ANIMATIONS = [
  cycle('idle', 240, 8, lookAbout),
  gesture(
    'greet',
    [60, 85, 45, 85, 45, 70].map((elbow) => ({
      UpperArmR: [95, 0, -15],
      LowerArmR: [elbow, 0, 0],
      Head: -4,
    })),
  ),
  gesture(
    'deal',
    [6, 16, 4].map((nod) => ({ UpperArmR: [4, 0, -50], LowerArmR: -35, UpperTorso: 6, Head: nod })),
  ),
  gesture(
    'refuse',
    [30, -30, 25, -20].map((turn) => ({
      Head: [0, turn, 0],
      UpperTorso: -7,
      LowerArmR: -95,
      LowerArmL: -40,
    })),
  ),
];
