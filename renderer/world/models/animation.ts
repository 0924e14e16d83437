import { MathUtils, Matrix4, Vector3 } from 'three';
import type { ElementPose, ShapeAnimation, ShapeElement, Triple } from '../../../shared/content/looks.ts';
import { rotationMatrix } from './quad.ts';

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

const REST: Pose = { offset: [0, 0, 0], rotation: [0, 0, 0], stretch: [1, 1, 1] };

function mixed(from: Triple, to: Triple, share: number): Triple {
  return from.map((value, axis) => MathUtils.lerp(value, to[axis], share)) as Triple;
}

/** Runs between the keyframes that set this group for the element, and from the last round to the first. */
function groupAt({ animation, frame }: Moment, element: string, group: keyof Pose): Triple {
  const keys: { frame: number; value: Triple; pose: ElementPose }[] = [];
  for (const keyframe of animation.keyframes) {
    const pose = Object.hasOwn(keyframe.elements, element) ? keyframe.elements[element] : undefined;
    if (pose?.[group]) keys.push({ frame: keyframe.frame, value: pose[group], pose });
  }
  if (keys.length < 2) return keys.at(0)?.value ?? REST[group];
  keys.sort((a, b) => a.frame - b.frame);
  const since = (start: number, end: number): number =>
    MathUtils.euclideanModulo(end - start, animation.frameCount);
  const index = keys.findLastIndex((key) => key.frame <= since(0, frame));
  const [from, to] = [keys[(index + keys.length) % keys.length], keys[(index + 1) % keys.length]];
  const goal = to.value.map((value, axis) =>
    group === 'rotation' && from.pose.shortestRotation[axis]
      ? value - 360 * Math.round((value - from.value[axis]) / 360)
      : value,
  ) as Triple;
  return mixed(from.value, goal, since(from.frame, frame) / (since(from.frame, to.frame) || 1));
}

export function poseAt(moment: Moment, element: string): Pose {
  const weighed = (group: keyof Pose): Triple =>
    mixed(REST[group], groupAt(moment, element, group), moment.weight);
  return { offset: weighed('offset'), rotation: weighed('rotation'), stretch: weighed('stretch') };
}

/** From the element's box to its parent's, both counted in sixteenths from their `from` corners. */
export function elementMatrix(element: ShapeElement, moment?: Moment): Matrix4 {
  const { offset, rotation, stretch } = moment ? poseAt(moment, element.name) : REST;
  const origin = new Vector3(...element.rotationOrigin);
  const shift = new Matrix4().makeTranslation(
    new Vector3(...element.from).add(new Vector3(...offset)).sub(origin),
  );
  const matrix = new Matrix4().makeTranslation(origin);
  if (moment?.animation.version === 1) {
    return matrix
      .scale(new Vector3(...element.scale))
      .multiply(rotationMatrix(...element.rotation))
      .multiply(shift)
      .scale(new Vector3(...stretch))
      .multiply(rotationMatrix(...rotation));
  }
  return matrix
    .multiply(rotationMatrix(...new Vector3(...element.rotation).add(new Vector3(...rotation)).toArray()))
    .scale(new Vector3(...element.scale).multiply(new Vector3(...stretch)))
    .multiply(shift);
}

function lastKeyframe({ keyframes }: ShapeAnimation): number {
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
