import { type Position, TICKS_PER_SECOND, type Vec3 } from 'wildstead/api';
import { strike } from '../../home/armor.ts';
import { between, daylight, isInHaven, pathOf, yawTowards } from '../common.ts';
import { isBaitFor } from '../diet.ts';
import { isInSight, straightRun } from '../footing.ts';
import { knockBack, pushAway } from '../health.ts';
import { type Being, Mind } from '../mind.ts';
import { stride } from './roaming.ts';
import {
  type Activity,
  type Task,
  type TaskSettings,
  distanceTo,
  grudgeOf,
  isAround,
  isHeeded,
  nearest,
  or,
  ticksIn,
} from './task.ts';

const SATED_SECONDS = 600;
const BOLT = 7;
/** In radians from straight away, best first. */
const SWERVES = [0, 0.6, -0.6, 1.2, -1.2, 1.8, -1.8, 2.5, -2.5];

export function preyOf(mind: Mind, settings: TaskSettings, range: number): Being | undefined {
  const foe = grudgeOf(mind, 'aggressiveondamage');
  if (foe) return distanceTo(mind, foe) <= range ? foe : undefined;
  const isSafe = (being: Being): boolean =>
    !(being instanceof Mind) && daylight(mind.world.days) > 0.5 && isInHaven(mind.world, being.position);
  return nearest(
    mind,
    settings.entityCodes,
    range,
    (being) => isHeeded(mind, being, settings) && !isSafe(being),
  );
}

/** Follows someone until `holds` is false, and waits beside them. */
export function* pursue(
  mind: Mind,
  settings: TaskSettings,
  quarry: Being,
  within: number,
  holds: () => boolean,
): Activity {
  const { legs } = mind;
  for (let tick = 0; tick < settings.maxFollowTime * TICKS_PER_SECOND && quarry.isAlive && holds(); tick++) {
    if (distanceTo(mind, quarry) <= within) {
      legs.follow([]);
      legs.turnTo(yawTowards(mind.position, quarry.position));
    } else if (tick % 20 === 0 || (!legs.isWalking && tick % 5 === 0)) legs.headFor(quarry.position, within);
    yield stride(mind, settings);
  }
}

export const seek: Task = (mind, settings) => {
  const prey = preyOf(mind, settings, settings.seekingRange);
  if (!prey) return undefined;
  const holds = (): boolean => isAround(prey) && distanceTo(mind, prey) < 1.5 * settings.seekingRange;
  return pursue(mind, settings, prey, 0.8 + mind.build.width / 2, holds);
};

export const chestOf = (being: Being): Position => ({
  ...being.position,
  y: being.position.y + (being instanceof Mind ? being.build.height * 0.7 : 0.9),
});

export function landBlow(mind: Mind, victim: Being, damage: number, tier: number): void {
  if (victim instanceof Mind) {
    victim.attacker = mind;
    knockBack(victim.entity, victim.type, mind.position);
    victim.entity.hurt(damage);
    if (!victim.isAlive) mind.feel('saturated', SATED_SECONDS);
    return;
  }
  const name = `${mind.type.code.split(':')[0]}:item-creature-${pathOf(mind.type.code)}`;
  victim.setVelocity(pushAway(mind.position, victim.position, 1));
  strike(mind.world, victim, damage, ['game:death-by-creature', name], tier);
}

export const meleeAttack: Task = (mind, settings) => {
  const prey = preyOf(mind, settings, settings.minDist);
  if (!prey) return undefined;
  const canHit = (): boolean =>
    isAround(prey) &&
    distanceTo(mind, prey) <= settings.minDist + 0.5 &&
    isInSight(mind.world, chestOf(mind), chestOf(prey));
  if (!canHit()) return undefined;
  return (function* () {
    const lands = ticksIn(settings.damagePlayerAtMs);
    for (let tick = 0; tick <= Math.max(lands, ticksIn(settings.attackDurationMs)); tick++) {
      mind.legs.turnTo(yawTowards(mind.position, prey.position));
      if (tick === lands && canHit()) landBlow(mind, prey, settings.damage, settings.damageTier);
      yield settings.animation;
    }
  })();
};

function escapeFrom({ world, build, position }: Mind, threat: Vec3): Vec3[] {
  const away = yawTowards(threat, position) + between(world, -0.3, 0.3);
  let longest: Vec3[] = [];
  for (const swerve of SWERVES) {
    const run = straightRun(world, build, position, away + swerve, BOLT);
    if (run.length > longest.length) longest = run;
    if (longest.length > BOLT / 2) break;
  }
  return longest;
}

export const flee: Task = (mind, settings) => {
  const frightens = (being: Being): boolean => isHeeded(mind, being, settings) && !isBaitFor(mind, being);
  const threat =
    grudgeOf(mind, 'fleeondamage') ?? nearest(mind, settings.entityCodes, settings.seekingRange, frightens);
  const safeDistance = or(settings.fleeingDistance, settings.seekingRange + 15);
  if (!threat || distanceTo(mind, threat) >= safeDistance) return undefined;
  return (function* () {
    for (
      let tick = 0;
      tick < ticksIn(settings.fleeDurationMs) && distanceTo(mind, threat) < safeDistance;
      tick++
    ) {
      if (tick === 0 || (!mind.legs.isWalking && mind.every(0.1)))
        mind.legs.follow(escapeFrom(mind, threat.position));
      stride(mind, settings);
      yield settings.animation;
    }
  })();
};
