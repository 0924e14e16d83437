import { formatTimeOfDay } from '../../shared/rules/time.ts';
import type { GameClient } from './game-client.ts';
import type { Today } from './game.ts';

const STEPS_PER_DAY = 24 * 6;

export function todayOf({ world, player, days }: GameClient): Today {
  const { year, month } = world.reader.dateAt();
  return {
    year,
    month,
    day: Math.floor(days) + 1,
    time: formatTimeOfDay(Math.floor(days * STEPS_PER_DAY + 1e-6) / STEPS_PER_DAY),
    degrees: Math.round(world.reader.weatherAt(player.movement.motion).temperature),
  };
}
