import { Euler, MathUtils, Matrix4, Vector3 } from 'three';
import type { ElementPose, ShapeAnimation, ShapeElement, Triple } from '../../../shared/content/looks.ts';

export const FRAMES_PER_SECOND = 30;
/** An animation takes this long to gain its full weight, so that even one of a single keyframe moves. */
const EASE_SECONDS = 0.25;

/** How an element stands apart from its rest, in sixteenths and degrees. */
export interface Pose {
  offset: Triple;
  rotation: Triple;
  stretch: Triple;
}

/** One moment of an animation. A weight of 0 leaves the shape at rest. */
export interface Moment {
  animation: ShapeAnimation;
  frame: number;
  weight: number;
}

export const POSE_GROUPS = ['offset', 'rotation', 'stretch'] as const;
/** A packed pose has three numbers for each group, and all are 0 at rest. */
export const POSE_SIZE = 9;

/** The keyframes that set one group of one element. Each leads to the next, and the last round to the first. */
export type Track = { frame: number; length: number; value: Triple; change: Triple }[];

export function trackOf(animation: ShapeAnimation, element: string, group: keyof Pose): Track | undefined {
  const keys: { frame: number; value: Triple; pose: ElementPose }[] = [];
  for (const { frame, elements } of animation.keyframes) {
    const pose = Object.hasOwn(elements, element) ? elements[element] : undefined;
    if (pose?.[group]) keys.push({ frame, value: pose[group], pose });
  }
  if (keys.length === 0) return undefined;
  return keys
    .sort((a, b) => a.frame - b.frame)
    .map(({ frame, value, pose }, index) => {
      const next = keys[(index + 1) % keys.length];
      const change = next.value.map((goal, axis) => {
        const way = goal - value[axis];
        return group === 'rotation' && pose.shortestRotation[axis] ? way - 360 * Math.round(way / 360) : way;
      });
      return {
        frame,
        length: MathUtils.euclideanModulo(next.frame - frame, animation.frameCount) || 1,
        value: value.map((each) => (group === 'stretch' ? each - 1 : each)) as Triple,
        change: change as Triple,
      };
    });
}

/** Adds a share of the track's value to three numbers of a packed pose. */
export function addTrack(track: Track, frame: number, share: number, pose: Float64Array, at: number): void {
  let index = track.length - 1;
  while (index >= 0 && track[index].frame > frame) index--;
  const { frame: start, length, value, change } = track[index < 0 ? track.length - 1 : index];
  const progress = index < 0 ? 1 - (track[0].frame - frame) / length : (frame - start) / length;
  for (let axis = 0; axis < 3; axis++) pose[at + axis] += (value[axis] + change[axis] * progress) * share;
}

function packedPose(moment: Moment | undefined, element: string): Float64Array {
  const pose = new Float64Array(POSE_SIZE);
  if (!moment) return pose;
  const frame = MathUtils.euclideanModulo(moment.frame, moment.animation.frameCount);
  POSE_GROUPS.forEach((group, index) => {
    const track = trackOf(moment.animation, element, group);
    if (track) addTrack(track, frame, moment.weight, pose, index * 3);
  });
  return pose;
}

export function poseAt(moment: Moment, element: string): Pose {
  const [x, y, z, turnX, turnY, turnZ, ...stretch] = packedPose(moment, element);
  return {
    offset: [x, y, z],
    rotation: [turnX, turnY, turnZ],
    stretch: stretch.map((by) => by + 1) as Triple,
  };
}

const [step, euler, vector] = [new Matrix4(), new Euler(), new Vector3()];

function turn(x: number, y: number, z: number): Matrix4 {
  const { DEG2RAD } = MathUtils;
  return step.makeRotationFromEuler(euler.set(x * DEG2RAD, y * DEG2RAD, z * DEG2RAD));
}

/** Like `elementMatrix`, for the packed pose that starts at `at`, and without allocating. */
export function poseElement(
  matrix: Matrix4,
  { rotationOrigin: origin, from, rotation, scale }: ShapeElement,
  pose: Float64Array,
  at: number,
  version: number,
): Matrix4 {
  matrix.makeTranslation(origin[0], origin[1], origin[2]);
  if (version === 1) {
    matrix.scale(vector.fromArray(scale)).multiply(turn(rotation[0], rotation[1], rotation[2]));
  } else {
    matrix
      .multiply(turn(rotation[0] + pose[at + 3], rotation[1] + pose[at + 4], rotation[2] + pose[at + 5]))
      .scale(vector.fromArray(scale))
      .scale(vector.fromArray(pose, at + 6).addScalar(1));
  }
  vector.set(from[0] - origin[0], from[1] - origin[1], from[2] - origin[2]);
  matrix.multiply(
    step.makeTranslation(vector.x + pose[at], vector.y + pose[at + 1], vector.z + pose[at + 2]),
  );
  if (version !== 1) return matrix;
  return matrix
    .scale(vector.fromArray(pose, at + 6).addScalar(1))
    .multiply(turn(pose[at + 3], pose[at + 4], pose[at + 5]));
}

/** From the element's box to its parent's, both counted in sixteenths from their `from` corners. */
export function elementMatrix(element: ShapeElement, moment?: Moment): Matrix4 {
  return poseElement(
    new Matrix4(),
    element,
    packedPose(moment, element.name),
    0,
    moment?.animation.version ?? 0,
  );
}

export function lastKeyframe({ keyframes }: ShapeAnimation): number {
  return Math.max(0, ...keyframes.map(({ frame }) => frame));
}

/** How long it takes from rest to its last keyframe. */
export function secondsToHold(animation: ShapeAnimation): number {
  return Math.max(EASE_SECONDS, lastKeyframe(animation) / FRAMES_PER_SECOND);
}

/** `progress` runs from 0, at rest, to 1, at the last keyframe. */
export function momentTowardsHold(animation: ShapeAnimation, progress: number): Moment {
  const weight = MathUtils.smoothstep(progress * secondsToHold(animation), 0, EASE_SECONDS);
  return { animation, frame: progress * lastKeyframe(animation), weight };
}

export function findAnimation(animations: ShapeAnimation[], code: string): ShapeAnimation | undefined {
  return animations.find((animation) => animation.code.toLowerCase() === code.toLowerCase());
}
