import type { Weather, WeatherOverride } from '../api/calendar.ts';
import { chanceAt } from './hash.ts';

// One noise, the front, sweeps eastwards over the land. As it rises the sky clouds over, then it rains,
// then it may storm; a wet climate lowers the mark at which each begins.

const FRONT = { blocksPerDay: 4000, width: 2500, days: 0.55, showerDays: 0.17 };
/** The height of the front at which rain begins. */
const RAIN_MARK = { dry: 0.86, wet: 0.56 };
/** A new world's weather is fair until the first of these days, and takes its course from the second. */
const FAIR_START = { until: 1.25, over: 1.75 };
const COLDEST_OF_YEAR = 0.04;
const COLDEST_OF_DAY = 3.5 / 24;
/** In °C, to either side. Seasons fade out towards the tropics. */
const SWING = { season: 15, tropicalSeason: 5, day: 4.5, spell: 3 };
/** Winter falls further below a climate's temperature than summer rises above it. */
const WINTER_BIAS = 0.25;
const COOLING_PER_BLOCK = 0.05;
const CAVE_DEPTH = { from: 10, to: 30 };
const SNOWS_BELOW = 0.5;

/** A point of the world, with the climate and the height of the land there. */
export interface Site {
  x: number;
  y: number;
  z: number;
  temperature: number;
  rainfall: number;
  surface: number;
}

export interface Moment {
  days: number;
  yearFraction: number;
  override: WeatherOverride | null;
}

function ease(start: number, end: number, value: number): number {
  const share = Math.min(1, Math.max(0, (value - start) / (end - start)));
  return share * share * (3 - 2 * share);
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Smooth, in [0, 1). */
function noise(seed: number, u: number, v: number): number {
  const a = Math.floor(u);
  const b = Math.floor(v);
  const along = ease(0, 1, u - a);
  return mix(
    mix(chanceAt(seed, a, b), chanceAt(seed, a + 1, b), along),
    mix(chanceAt(seed, a, b + 1), chanceAt(seed, a + 1, b + 1), along),
    ease(0, 1, v - b),
  );
}

/** -1 at the low point of a cycle, and 1 half a cycle on. */
function wave(cycles: number): number {
  return -Math.cos(2 * Math.PI * cycles);
}

/** What the time of year adds to a climate's temperature. */
function seasonalWarmth(temperature: number, yearFraction: number): number {
  const swing = mix(SWING.season, SWING.tropicalSeason, ease(14, 30, temperature));
  return swing * (wave(yearFraction - COLDEST_OF_YEAR) - WINTER_BIAS);
}

export function weatherAt(seed: number, site: Site, { days, yearFraction, override }: Moment): Weather {
  const phase = days - site.x / FRONT.blocksPerDay;
  const across = site.z / FRONT.width;
  const unsettled = days < 0 ? 0 : ease(FAIR_START.until, FAIR_START.over, days);
  const natural =
    0.72 * noise(seed, phase / FRONT.days, across) +
    0.28 * noise(seed + 1, phase / FRONT.showerDays, across * 3);
  const rainMark = mix(RAIN_MARK.dry, RAIN_MARK.wet, site.rainfall);
  const front = mix(Math.min(natural - rainMark, -0.24), natural - rainMark, unsettled);

  const clouds = override?.clouds ?? 0.1 + 0.9 * ease(-0.34, 0.04, front);
  const precipitation = override?.precipitation ?? ease(0, 0.14, front);
  const storm = override?.storm ?? ease(0.04, 0.12, front) * ease(0.55, 0.7, noise(seed + 2, phase, across));

  const outside =
    seasonalWarmth(site.temperature, yearFraction) +
    SWING.day * (1 - 0.6 * clouds) * wave(days - COLDEST_OF_DAY) +
    SWING.spell * unsettled * (2 * noise(seed + 3, phase / 1.7, across) - 1) -
    2 * precipitation -
    COOLING_PER_BLOCK * Math.max(0, site.y - site.surface);
  const air = site.temperature + outside * (1 - ease(CAVE_DEPTH.from, CAVE_DEPTH.to, site.surface - site.y));
  const temperature = Math.min(
    override?.maxTemperature ?? Infinity,
    Math.max(override?.minTemperature ?? -Infinity, air),
  );

  const speed = 0.5 + 2.5 * noise(seed + 4, phase / 0.3, across) + 2.5 * precipitation + 7 * storm;
  const heading = 3 * (noise(seed + 5, phase / 0.9, across) - 0.5);
  return {
    temperature,
    clouds,
    precipitation,
    isSnow: temperature < SNOWS_BELOW,
    storm,
    wind: { x: speed * Math.cos(heading), z: speed * Math.sin(heading) },
  };
}
