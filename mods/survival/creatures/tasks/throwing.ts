import { type LooseStack, type Position, TICKS_PER_SECOND, distanceBetween, stackOf } from 'wildstead/api';
import { ahead, pathOf, qualified, yawTowards } from '../common.ts';
import { isInSight } from '../footing.ts';
import type { Mind } from '../mind.ts';
import { chestOf, landBlow, preyOf } from './hunting.ts';
import { type Task, isAround, ticksIn } from './task.ts';

/** In blocks a second, and a second squared. */
const [SPEED, GRAVITY] = [14, 14];
const HIT_RADIUS = 0.9;

const eyeOf = ({ position, type }: Mind): Position => ({ ...position, y: position.y + type.eyeHeight });

/** Returns what flies, and the ticks until it is well past its target. */
function hurl(mind: Mind, code: string, target: Position): [LooseStack | undefined, number] {
  const { world, type } = mind;
  // Files name the flying thing, such as `thrownstone-granite`.
  const path = pathOf(code).replace(/^thrown/, '');
  const item =
    world.content.item(qualified(code, type)) ??
    world.content.item(`game:${path}`) ??
    world.content.item('game:stone-granite');
  // Clear of its own body, which would stop it.
  const from = ahead(eyeOf(mind), yawTowards(mind.position, target), mind.build.width * 0.75 + 0.2);
  const seconds = Math.max(0.1, distanceBetween(from, target) / SPEED);
  const velocity = {
    x: (target.x - from.x) / seconds,
    y: (target.y - from.y) / seconds + (GRAVITY * seconds) / 2,
    z: (target.z - from.z) / seconds,
  };
  // Without a `damage`, its flight hurts nothing by itself. Nobody can catch it, and it breaks where it lands.
  const stack = item && { ...stackOf(item), attributes: { flight: { breakChance: 1 } } };
  return [stack && world.spawnStack('projectile', from, stack, velocity), (seconds + 0.3) * TICKS_PER_SECOND];
}

export const throwAt: Task = (mind, settings) => {
  const prey = preyOf(mind, settings, settings.maxDist);
  if (!prey || !isInSight(mind.world, eyeOf(mind), chestOf(prey))) return undefined;
  return (function* () {
    const release = ticksIn(settings.releaseAtMs);
    for (let tick = 0; tick < release; tick++) {
      mind.legs.turnTo(yawTowards(mind.position, prey.position));
      yield settings.animation;
    }
    if (!isAround(prey)) return;
    const [missile, flight] = hurl(mind, settings.projectileCode, chestOf(prey));
    const rest = ticksIn(settings.durationMs) - release;
    for (let tick = 0, hasHit = false; tick < Math.max(rest, flight); tick++) {
      if (
        missile &&
        !hasHit &&
        tick < flight &&
        distanceBetween(missile.position, chestOf(prey)) < HIT_RADIUS
      ) {
        hasHit = true;
        missile.remove();
        landBlow(mind, prey, settings.projectileDamage, settings.projectileDamageTier);
      }
      yield tick < rest ? settings.animation : '';
    }
  })();
};
