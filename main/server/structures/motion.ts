import { TICK_SECONDS } from '../../../shared/rules/time.ts';
import { WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import type { Pose } from '../../../shared/voxel/placement.ts';
import type { Space } from '../../../shared/voxel/spaces.ts';
import type { ServerCreature } from '../entities.ts';
import type { Hull } from './hull.ts';
import type { ServerStructure, Structures } from './structures.ts';

const PARTS = ['x', 'y', 'z', 'yaw', 'pitch', 'roll'] as const;
/** In blocks. A longer move is tried in parts, so that it skips no wall. */
const LONGEST_STRIDE = 0.9;

/** Whatever is higher up is out of the builders' reach. */
const HIGHEST_KEEL = WORLD_HEIGHT - 4;

/** Moves it through one tick. Each part of its motion that would take it deeper into anything is stopped. */
export function advance(structures: Structures, structure: ServerStructure, hull: Hull): void {
  const { state } = structure;
  const rates = { ...state.velocity, ...state.spin };
  const moving = PARTS.filter((part) => rates[part] !== 0);
  if (moving.length === 0) return;

  const stride = Math.hypot(rates.x, rates.y, rates.z) * TICK_SECONDS;
  const center = { ...state.pose, dimension: state.dimension };
  const spaces: Space[] = [undefined];
  for (const { state: other, placement } of structures.all.values())
    if (other !== state && !other.isPreview && placement.distanceTo(center) <= hull.radius + stride)
      spaces.push(placement);

  let { pose } = state;
  // Most ticks meet nothing, so how deep it already is gets asked only when one does.
  const isFree = (next: Pose): boolean =>
    (next.y <= HIGHEST_KEEL || next.y <= pose.y) &&
    spaces.every((space) => {
      if (hull.overlaps(next, state.dimension, space, 0) === 0) return true;
      const before = hull.overlaps(pose, state.dimension, space, Infinity);
      return before > 0 && hull.overlaps(next, state.dimension, space, before) <= before;
    });
  const strides = Math.max(1, Math.ceil(stride / LONGEST_STRIDE));
  const moved = (parts: readonly (keyof Pose)[]): Pose => {
    const next = { ...pose };
    for (const part of parts) next[part] += (rates[part] * TICK_SECONDS) / strides;
    return next;
  };
  for (let left = strides; left > 0; left--) {
    const whole = moved(moving);
    if (isFree(whole)) {
      pose = whole;
      continue;
    }
    for (const part of moving) {
      const next = moved([part]);
      if (moving.length > 1 && isFree(next)) pose = next;
      else rates[part] = 0;
    }
  }
  const { x, y, z, ...spin } = rates;
  [state.velocity, state.spin] = [{ x, y, z }, spin];
  if (pose !== state.pose) structures.setPose(structure, pose);
}

export function followCarrier(
  structures: Structures,
  structure: ServerStructure,
  { body, yaw, carries }: ServerCreature['state'],
): void {
  if (!carries) return;
  const [{ offset, turn }, { pose }] = [carries, structure.state];
  const next = {
    ...pose,
    x: body.x + offset.x * Math.cos(yaw) + offset.z * Math.sin(yaw),
    y: body.y + offset.y,
    z: body.z + offset.z * Math.cos(yaw) - offset.x * Math.sin(yaw),
    yaw: yaw + turn,
  };
  if (PARTS.some((part) => next[part] !== pose[part])) structures.setPose(structure, next);
}
