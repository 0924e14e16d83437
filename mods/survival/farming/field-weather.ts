import type { Position, WorldReader } from 'wildstead/api';
import { HOURS_PER_DAY } from '../food/ageing.ts';
import type { HourOfWeather, WeatherIn } from './growth.ts';

/** The plots of a patch share its weather, so that a field looks up each hour once. */
export const PATCH_SIZE = 8;
const SOAKING_RAIN = 0.1;

/** What has been looked up in this tick, by patch and hour. */
const known = new WeakMap<WorldReader, { days: number; patches: Map<string, Map<number, HourOfWeather>> }>();

function middleOfPatch({ x, y, z, dimension }: Position): Position {
  const middle = (along: number): number => (Math.floor(along / PATCH_SIZE) + 0.5) * PATCH_SIZE;
  return { x: middle(x), y: y + 1, z: middle(z), dimension };
}

export const temperatureOver = (world: WorldReader, soil: Position): number =>
  world.weatherAt(middleOfPatch(soil)).temperature;

/** For hours that are over. */
export function pastWeatherOver(world: WorldReader, soil: Position): WeatherIn {
  let memory = known.get(world);
  if (memory?.days !== world.days) known.set(world, (memory = { days: world.days, patches: new Map() }));
  const place = middleOfPatch(soil);
  const key = Object.values(place).join();
  const hours = memory.patches.get(key) ?? new Map<number, HourOfWeather>();
  memory.patches.set(key, hours);

  return (hour) => {
    let found = hours.get(hour);
    if (!found) {
      const { temperature, precipitation, isSnow } = world.weatherAt(place, (hour + 0.5) / HOURS_PER_DAY);
      hours.set(hour, (found = { temperature, isRaining: precipitation >= SOAKING_RAIN && !isSnow }));
    }
    return found;
  };
}
