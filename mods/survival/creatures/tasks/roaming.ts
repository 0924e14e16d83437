import { type Position, TICKS_PER_SECOND, type Vec3, distanceBetween } from 'wildstead/api';
import { between, yawTowards } from '../common.ts';
import { isWet, straightRun } from '../footing.ts';
import type { Mind } from '../mind.ts';
import { type Activity, type Task, type TaskSettings, distanceTo, nearest, or, ticksIn } from './task.ts';

const GIVES_UP_AFTER = 20 * TICKS_PER_SECOND;
const SHORE_RANGE = 16;

export function* stand(ticks: number, animation: string): Activity {
  for (let tick = 0; tick < ticks; tick++) yield animation;
}

export function stride({ legs }: Mind, settings: TaskSettings, usualSpeed = 0.02): string {
  legs.step(or(settings.movespeed, usualSpeed));
  return legs.isWalking ? settings.animation : '';
}

function* walk(mind: Mind, settings: TaskSettings, path: Vec3[]): Activity {
  mind.legs.follow(path);
  while (mind.legs.isWalking) yield stride(mind, settings, 0.03);
}

/** Returns whether it got there. */
export function* goTo(
  mind: Mind,
  settings: TaskSettings,
  goal: Position,
  within: number,
): Generator<string, boolean> {
  const { legs } = mind;
  for (let tick = 0, tries = 0; distanceBetween(mind.position, goal) > within; tick++) {
    if (!legs.isWalking && !legs.isSearching) {
      if (tries++ === 3) return false;
      legs.headFor(goal, within - 0.3);
    }
    if (tick > GIVES_UP_AFTER) return false;
    yield stride(mind, settings);
  }
  legs.follow([]);
  return true;
}

export const wander: Task = (mind, settings) => {
  const { world, build, position } = mind;
  const distance = between(world, settings.wanderRangeMin, settings.wanderRangeMax);
  // It stops short of whatever ends the run.
  const path = straightRun(world, build, position, between(world, 0, 2 * Math.PI), distance).slice(0, -1);
  return path.length > 0 ? walk(mind, settings, path) : undefined;
};

export const idle: Task = (mind, settings) => {
  const { stopOnNearbyEntityCodes: codes, stopRange } = settings;
  const isDisturbed = (): boolean => codes.length > 0 && nearest(mind, codes, stopRange) !== undefined;
  if (isDisturbed() || isWet(mind.world, mind.position, mind.position.dimension)) return undefined;
  return (function* () {
    const { hurtAt, world } = mind;
    for (
      let ticks = ticksIn(between(world, settings.minduration, settings.maxduration));
      ticks > 0;
      ticks--
    ) {
      if (mind.hurtAt !== hurtAt || (mind.every(1) && isDisturbed())) return;
      yield settings.animation;
    }
  })();
};

export const lookAround: Task = function* (mind) {
  const yaw = mind.entity.yaw + between(mind.world, -0.8, 0.8);
  while (Math.abs(mind.legs.turnTo(yaw)) > 0.01) yield '';
  yield* stand(between(mind.world, 2, 5) * TICKS_PER_SECOND, '');
};

export const getOutOfWater: Task = (mind, settings) => {
  const { world, build, position } = mind;
  if (!isWet(world, position, position.dimension)) return undefined;
  const runs = [0, 1, 2, 3].map((quarter) =>
    straightRun(world, build, position, between(world, quarter, quarter + 1) * (Math.PI / 2), SHORE_RANGE),
  );
  const [ashore] = runs
    .map((run) => ({ run, dry: run.findIndex((point) => !isWet(world, point, position.dimension)) }))
    .filter(({ dry }) => dry >= 0)
    .sort((a, b) => a.dry - b.dry);
  return ashore && walk(mind, settings, ashore.run.slice(0, ashore.dry + 2));
};

export const stayClose: Task = (mind, settings) => {
  const other = nearest(
    mind,
    settings.entityCode ? [settings.entityCode] : settings.entityCodes,
    settings.searchRange,
  );
  if (!other || distanceTo(mind, other) <= settings.maxDistance) return undefined;
  return (function* () {
    if (yield* goTo(mind, settings, other.position, Math.max(1.5, settings.maxDistance / 2)))
      mind.legs.turnTo(yawTowards(mind.position, other.position));
  })();
};
