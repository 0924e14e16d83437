import type { WorldReader } from '../api/world.ts';
import { siteIn } from '../voxel/column.ts';
import { CHUNK_SHIFT } from '../voxel/coordinates.ts';
import type { LoadedWorld } from './loaded-world.ts';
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

/** Where there is no sky. */
const STILL_AIR = { clouds: 0, precipitation: 0, storm: 0, minTemperature: 14, maxTemperature: 14 };

export function almanac(
  clock: Clock,
  world: Pick<LoadedWorld, 'voxels' | 'spaces' | 'dimensionAt'>,
): Pick<WorldReader, 'dateAt' | 'weatherAt'> {
  return {
    dateAt: (days = clock.days) => dateAt(calendarOf(clock.conditions), days),
    weatherAt(position, days = clock.days) {
      const { x, y, z, dimension } = world.spaces.outside(position);
      const { conditions } = clock;
      const column = world
        .voxels(dimension)
        .column(Math.floor(x) >> CHUNK_SHIFT, Math.floor(z) >> CHUNK_SHIFT);
      const site = column ? siteIn(column.climate, x, y, z) : { x, y, z, ...TEMPERATE, surface: y };
      return weatherAt(conditions.weatherSeed, site, {
        days,
        yearFraction: yearFractionAt(calendarOf(conditions), days),
        override: world.dimensionAt(position).hasSky ? overrideAt(conditions.spells, days) : STILL_AIR,
      });
    },
  };
}
