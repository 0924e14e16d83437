import { CHUNK_VOLUME } from '../voxel/coordinates.ts';

export const TICKS_PER_SECOND = 20;
export const TICK_SECONDS = 1 / TICKS_PER_SECOND;
export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** An hour of the world takes a minute. */
export const TICKS_PER_DAY = 24 * 60 * TICKS_PER_SECOND;

export const RANDOM_TICKS_PER_CHUNK = 24;
/** For one block, on average. */
export const RANDOM_TICKS_PER_DAY = (TICKS_PER_DAY * RANDOM_TICKS_PER_CHUNK) / CHUNK_VOLUME;

/** Such as `06:30`. */
export function formatTimeOfDay(days: number): string {
  const minutes = Math.floor((days % 1) * 24 * 60 + 1e-6);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}
