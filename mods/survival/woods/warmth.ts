import type { Position, WorldReader } from 'wildstead/api';
import { HOURS_PER_DAY } from '../food/ageing.ts';

const SPELL_HOURS = 4;
/** Nothing looks further back, so catching up costs the same after any absence. */
const REMEMBERED_DAYS = 120;

/** Of day and night together, which is what plants and bees go by. */
export function dailyCelsius(world: WorldReader, position: Position, days = world.days): number {
  return (
    (world.weatherAt(position, days).temperature + world.weatherAt(position, days - 0.5).temperature) / 2
  );
}

/** The time since that day, oldest first, in spells that are the same whenever it is asked. */
export function* spellsSince(
  world: WorldReader,
  position: Position,
  since: number,
  rememberedDays = REMEMBERED_DAYS,
): Generator<{ hours: number; celsius: number }> {
  const step = SPELL_HOURS / HOURS_PER_DAY;
  const forgotten = Math.max(0, Math.floor((world.days - since - rememberedDays) / step));
  for (let spell = forgotten; since + spell * step < world.days; spell++) {
    const start = since + spell * step;
    const end = Math.min(world.days, start + step);
    yield { hours: (end - start) * HOURS_PER_DAY, celsius: dailyCelsius(world, position, end) };
  }
}

/** What is left of these hours, of which only those at least this warm have counted. */
export function warmHoursLeft(
  world: WorldReader,
  position: Position,
  needed: { since: number; hours: number; celsius: number },
): number {
  let left = needed.hours;
  for (const { hours, celsius } of spellsSince(world, position, needed.since)) {
    if (celsius >= needed.celsius) left -= hours;
    if (left <= 0) return 0;
  }
  return left;
}
