import type { WeatherOverride, WorldSettings } from '../api/calendar.ts';
import { z } from '../protocol/zod.ts';
import type { DimensionIds } from './dimensions.ts';

const share = z.number().min(0).max(1).optional();
const degrees = z.number().min(-100).max(100).optional();

export const weatherOverride = z.strictObject({
  clouds: share,
  precipitation: share,
  storm: share,
  minTemperature: degrees,
  maxTemperature: degrees,
});

/** Each holds from its day until the next begins. Null is natural weather. */
export type WeatherSpell = { from: number; override: WeatherOverride | null };

/** All but the time that the date and the weather follow from. It is replaced, never changed. */
export interface Conditions {
  readonly weatherSeed: number;
  readonly settings: WorldSettings;
  readonly calendarShift: number;
  /** Earliest first. */
  readonly spells: readonly WeatherSpell[];
  readonly dimensions: DimensionIds;
}

export const DEFAULT_DAYS_PER_MONTH = 3;

export const PLAIN_CONDITIONS: Conditions = {
  weatherSeed: 0,
  settings: { daysPerMonth: DEFAULT_DAYS_PER_MONTH },
  calendarShift: 0,
  spells: [],
  dimensions: {},
};

export function overrideAt(spells: readonly WeatherSpell[], days: number): WeatherOverride | null {
  for (let index = spells.length - 1; index >= 0; index--)
    if (spells[index].from <= days) return spells[index].override;
  return null;
}
