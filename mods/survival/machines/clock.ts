import type { Site } from './batch.ts';
import { MINUTES_PER_DAY, morningAfter } from './batch.ts';

/** Pauses are judged once in each step of the world's clock, so that the end is the same however often it is looked at. */
export const STEP_DAYS = 10 / MINUTES_PER_DAY;
/** A machine that was away for longer catches up on the last part alone. */
const MOST_STEPS = 20_000;

export function isPaused({ world, position, machine }: Site, days: number): boolean {
  const isOutside = (): boolean => world.rainHeightAt(position) <= position.y;
  const isRaining = (): boolean => world.weatherAt(position, days).precipitation > 0;
  return machine.preventTimePass.some((pause) => {
    if (pause === 'outside' || pause === 'inside') return isOutside() === (pause === 'outside');
    if (pause === 'rain' || pause === 'sun') return isRaining() === (pause === 'rain');
    return pause === 'always' || pause === world.dateAt(days).season;
  });
}

/** `left` days of work remained on the day `at`. */
export interface Timer {
  at: number;
  left: number;
}

/** The timer as of `until`, or as of when it ran out. */
export function runDown(site: Site, { at, left }: Timer, until: number): Timer {
  if (left <= 0 || until <= at) return { at, left };
  if (site.machine.preventTimePass.length === 0)
    return at + left <= until + 1e-9 ? { at: at + left, left: 0 } : { at: until, left: at + left - until };
  let [now, rest] = [Math.max(at, until - MOST_STEPS * STEP_DAYS), left];
  while (now < until && rest > 1e-9) {
    const step = Math.floor(now / STEP_DAYS + 1e-6);
    const span = Math.min((step + 1) * STEP_DAYS, until) - now;
    const worked = isPaused(site, step * STEP_DAYS) ? 0 : Math.min(span, rest);
    [now, rest] = [now + (worked || span), rest - worked];
  }
  return { at: now, left: rest > 1e-9 ? rest : 0 };
}

/** The soonest that it can be ready, if nothing pauses it. */
export function readyDay({ machine }: Pick<Site, 'machine'>, { at, left }: Timer): number {
  return machine.onlyCompleteOvernight ? morningAfter(at + left - 1e-6) : at + left;
}
