// What time does to one block of farmland. It goes in whole hours of the world and keeps whole
// numbers, so that a stretch of time gives the same plot however it is cut up.

import type { Code } from 'wildstead/api';
import { HOURS_PER_DAY } from '../food/ageing.ts';
import { type CropProps, NUTRIENTS, type Nutrient } from './crop-props.ts';

/** Nutrients are kept in hundredths of a percent. */
export const PERCENT = 100;
export const RIPE = 1_000_000;
const DRYING_HOURS = 72;
/** From here up, a crop has all the water that it wants. */
export const MOIST = 0.5;

const AMPLE_NUTRIENT = 25 * PERCENT;
const SLOWEST = { thirsty: 0.25, hungry: 0.2 };
const RECOVERY_PER_HOUR = { fallow: 40, overgrown: 20 };
/** An hour of frost or heat adds 2, and a mild one heals 1. */
const DEADLY_HARM = 72;
const GLASS_WARMTH = 5;
const WEEDS_SPROUT_ABOVE = 5;

/** What a plot's surroundings give it. Nobody changes them while it is unloaded. */
export interface Site {
  /** The level that each nutrient comes back to. */
  richness: number;
  /** The moisture that nearby water keeps up. */
  seepage: number;
  /** The share of full speed that its sunlight allows. */
  light: number;
  roof: 'none' | 'glass' | 'solid';
  /** What takes it over, and after how many hours of lying bare. */
  weed: { code: Code; hours: number } | null;
}

export interface Plot {
  /** The hour of the world that it has been brought up to. */
  hour: number;
  site: Site;
  nutrients: Record<Nutrient, number>;
  /** The hour of the last rain or watering. */
  soakedAt: number;
  state: 'bare' | 'covered' | 'weedy' | 'sown' | 'dead';
  /** The hour when the state began. */
  since: number;
  /** The block that stood on it when it was last tended. */
  cover: Code;
  /** From 0 to `RIPE`. */
  growth: number;
  harm: number;
}

export interface HourOfWeather {
  temperature: number;
  isRaining: boolean;
}

/** That of the hour which begins then. */
export type WeatherIn = (hour: number) => HourOfWeather;

export type Limit = 'frost' | 'heat' | 'cold' | 'dark' | 'thirsty' | 'hungry';

const share = (value: number): number => Math.min(1, Math.max(0, value));

export const hourOf = (days: number): number => Math.floor(days * HOURS_PER_DAY + 1e-6);

export function moistureOf({ site, hour, soakedAt }: Plot): number {
  return Math.max(site.seepage, share(1 - (hour - soakedAt) / DRYING_HOURS));
}

/** The temperature above which a crop grows. */
export const growsAbove = (crop: CropProps): number => Math.max(0, crop.coldDamageBelow + 5);

const warmthAt = ({ site }: Plot, outside: number): number =>
  outside + (site.roof === 'glass' ? GLASS_WARMTH : 0);

/** For each thing that can hold a crop back, the share of full speed that it allows. */
export function limitsOn(plot: Plot, crop: CropProps, outside: number): Record<Limit, number> {
  const temperature = warmthAt(plot, outside);
  const fed = share(plot.nutrients[crop.nutrient] / AMPLE_NUTRIENT);
  return {
    frost: temperature < crop.coldDamageBelow ? 0 : 1,
    heat: temperature > crop.heatDamageAbove ? 0 : 1,
    cold: share((temperature - growsAbove(crop)) / 8),
    dark: plot.site.light,
    thirsty: SLOWEST.thirsty + (1 - SLOWEST.thirsty) * share(moistureOf(plot) / MOIST),
    hungry: SLOWEST.hungry + (1 - SLOWEST.hungry) * fed,
  };
}

/** In `RIPE`ths an hour. */
export function speedOf(
  crop: CropProps,
  { frost, heat, cold, dark, thirsty, hungry }: Record<Limit, number>,
): number {
  return Math.ceil((RIPE / (crop.days * HOURS_PER_DAY)) * frost * heat * cold * dark * thirsty * hungry);
}

/** A crop that has not ripened by then withers. This also bounds the hours that catching up must go through. */
const lifeHoursOf = (crop: CropProps): number => Math.max(40, 10 * crop.days) * HOURS_PER_DAY;

function recover({ nutrients, site }: Plot, amount: number, except?: Nutrient): void {
  for (const nutrient of NUTRIENTS) {
    if (nutrient !== except && nutrients[nutrient] < site.richness)
      nutrients[nutrient] = Math.min(site.richness, nutrients[nutrient] + amount);
  }
}

function growForAnHour(plot: Plot, crop: CropProps, { temperature, isRaining }: HourOfWeather): void {
  plot.hour++;
  if (isRaining && plot.site.roof === 'none') plot.soakedAt = plot.hour;
  const limits = limitsOn(plot, crop, temperature);
  const growth = Math.min(RIPE, plot.growth + speedOf(crop, limits));
  const appetite = (crop.consumption * PERCENT) / RIPE;
  const eaten = Math.round(growth * appetite) - Math.round(plot.growth * appetite);
  plot.nutrients[crop.nutrient] = Math.max(0, plot.nutrients[crop.nutrient] - eaten);
  plot.growth = growth;
  recover(plot, RECOVERY_PER_HOUR.overgrown, crop.nutrient);
  plot.harm = Math.max(0, plot.harm + (limits.frost * limits.heat === 0 ? 2 : -1));
  const isSpent = plot.harm >= DEADLY_HARM || plot.hour - plot.since >= lifeHoursOf(crop);
  if (isSpent && growth < RIPE) Object.assign(plot, { state: 'dead', since: plot.hour });
}

function rest(plot: Plot, until: number, crop?: CropProps): void {
  const isOvergrown = plot.state === 'weedy' || plot.state === 'sown';
  const rate = isOvergrown ? RECOVERY_PER_HOUR.overgrown : RECOVERY_PER_HOUR.fallow;
  recover(plot, rate * (until - plot.hour), plot.state === 'sown' ? crop?.nutrient : undefined);
  plot.hour = until;
}

/** Where nothing grows, only the last rain and the weeds need the weather. */
function lieIdle(plot: Plot, crop: CropProps | undefined, until: number, weatherIn: WeatherIn): void {
  const oldest = plot.site.roof === 'none' ? Math.max(plot.hour, until - DRYING_HOURS) : until;
  let hour = until;
  while (hour > oldest && !weatherIn(hour - 1).isRaining) hour--;
  if (hour > oldest) plot.soakedAt = hour;

  const { weed } = plot.site;
  while (weed && plot.state === 'bare' && plot.since + weed.hours <= until) {
    plot.since = Math.max(plot.hour, plot.since + weed.hours);
    rest(plot, plot.since);
    if (weatherIn(plot.since - 1).temperature > WEEDS_SPROUT_ABOVE) plot.state = 'weedy';
  }
  rest(plot, until, crop);
}

/** The plot at a later hour. */
export function advanced(
  before: Plot,
  crop: CropProps | undefined,
  until: number,
  weatherIn: WeatherIn,
): Plot {
  const plot = { ...before, nutrients: { ...before.nutrients } };
  while (crop && plot.state === 'sown' && plot.growth < RIPE && plot.hour < until)
    growForAnHour(plot, crop, weatherIn(plot.hour));
  if (plot.hour < until) lieIdle(plot, crop, until, weatherIn);
  plot.soakedAt = Math.max(plot.soakedAt, until - DRYING_HOURS);
  return plot;
}
