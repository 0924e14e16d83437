import { type Field, field, number } from '../../../shared/content/schema/index.ts';
import * as site from '../land/site.ts';

const FACTORS = {
  Temp: { factor: site.TEMPERATURE, meaning: 'temperature, in °C' },
  Rain: { factor: site.RAIN, meaning: 'rainfall' },
  Forest: { factor: site.FOREST, meaning: 'forest density' },
  Shrub: { factor: site.SHRUB, meaning: 'shrub density' },
  Fertility: { factor: site.FERTILITY, meaning: 'soil fertility' },
  Mottle: { factor: site.MOTTLE, meaning: 'value of the small-scale noise' },
  Sea: { factor: site.SEA, meaning: 'nearness of the sea' },
  Y: { factor: site.ALTITUDE, meaning: 'altitude, where 0 is sea level and 1 the top of the world' },
  Slope: { factor: site.SLOPE, meaning: 'slope, as rise over run' },
  AboveWater: { factor: site.ABOVE_WATER, meaning: 'height above the nearby water, in blocks' },
};

type Name = keyof typeof FACTORS;
export type Limits = Record<`${'min' | 'max'}${Name}`, number>;

/** `minTemp`, `maxTemp` and so on, for spreading into an object's fields. */
export function limitFields(defaults: Partial<Limits> = {}): Record<keyof Limits, Field<number>> {
  const entries = Object.entries(FACTORS).flatMap(([name, { meaning }]) => [
    [`min${name}`, field(number, defaults[`min${name as Name}`] ?? -Infinity, `The least ${meaning}.`)],
    [`max${name}`, field(number, defaults[`max${name as Name}`] ?? Infinity, `The greatest ${meaning}.`)],
  ]);
  return Object.fromEntries(entries) as Record<keyof Limits, Field<number>>;
}

export function conditionsOf(limits: Partial<Limits>): site.Condition[] {
  return (Object.keys(FACTORS) as Name[])
    .map((name) => ({
      factor: FACTORS[name].factor,
      min: limits[`min${name}`] ?? -Infinity,
      max: limits[`max${name}`] ?? Infinity,
    }))
    .filter(({ min, max }) => min > -Infinity || max < Infinity);
}
