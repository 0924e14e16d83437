import type { WorldReader } from '../api/world.ts';
import { siteIn } from '../voxel/column.ts';
import { CHUNK_SHIFT } from '../voxel/coordinates.ts';
import type { VoxelWorld } from '../voxel/voxel-world.ts';
import { type Calendar, dateAt, yearFractionAt } from './calendar.ts';
import { type Conditions, overrideAt } from './conditions.ts';
import { weatherAt } from './weather.ts';

/** Stands in for the climate of land that is not loaded. */
const TEMPERATE = { temperature: 13, rainfall: 0.5 };

export interface Clock {
  readonly days: number;
  readonly conditions: Conditions;
}

export function calendarOf({ settings, calendarShift }: Conditions): Calendar {
  return { daysPerMonth: settings.daysPerMonth, shift: calendarShift };
}

export function almanac(
  clock: Clock,
  voxelsOf: (dimension: number) => VoxelWorld,
): Pick<WorldReader, 'dateAt' | 'weatherAt'> {
  return {
    dateAt: (days = clock.days) => dateAt(calendarOf(clock.conditions), days),
    weatherAt({ x, y, z, dimension }, days = clock.days) {
      const { conditions } = clock;
      const column = voxelsOf(dimension).column(Math.floor(x) >> CHUNK_SHIFT, Math.floor(z) >> CHUNK_SHIFT);
      const site = column ? siteIn(column.climate, x, y, z) : { x, y, z, ...TEMPERATE, surface: y };
      return weatherAt(conditions.weatherSeed, site, {
        days,
        yearFraction: yearFractionAt(calendarOf(conditions), days),
        override: overrideAt(conditions.spells, days),
      });
    },
  };
}
