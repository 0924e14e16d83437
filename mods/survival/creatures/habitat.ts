import type { AssetsApi, ClimateLimits, JsonObject, Position, SpawnRule, World } from 'wildstead/api';
import { daylight } from './common.ts';

export const COLUMN = 32;
export const TOP = 255;
/** Leaves within `shrub` blocks of the ground are a shrub's. */
const COVER = { samples: 16, spacing: 4, tree: 24, shrub: 2 };

let seaLevel = 110;

export function readSeaLevel(api: AssetsApi): void {
  seaLevel = Number((Object(api.readAsset('game:worldgen/terrain.json')) as JsonObject).seaLevel) || 110;
}

/** The share of the ground that has leaves within `height`. It looks only within the column, which may be all that is loaded. */
function coverAt(world: World, cell: Position, height: number): number {
  const within = (along: number, step: number): number =>
    along - (along & (COLUMN - 1)) + ((along + (step - 2) * COVER.spacing) & (COLUMN - 1));
  let covered = 0;
  for (let sample = 0; sample < COVER.samples; sample++) {
    const at = { ...cell, x: within(cell.x, sample % 4), z: within(cell.z, sample >> 2) };
    const isGreen = (): boolean => {
      const { material, code } = world.blockAt(at);
      return material === 'leaves' || (height === COVER.shrub && code.includes('bush'));
    };
    while (at.y < cell.y + height && !isGreen()) at.y++;
    if (at.y < cell.y + height) covered++;
  }
  return covered / COVER.samples;
}

export function suitsClimate(world: World, cell: Position, limits: ClimateLimits | undefined = {}): boolean {
  const climate = world.climateAt(cell);
  if (!climate) return false;
  const measures = {
    Temp: () => climate.temperature,
    Rain: () => climate.rainfall,
    Y: () => (cell.y <= seaLevel ? cell.y / seaLevel : 1 + (cell.y - seaLevel) / (TOP + 1 - seaLevel)),
    Forest: () => coverAt(world, cell, COVER.tree),
    Shrubs: () => coverAt(world, cell, COVER.shrub),
  };
  const isWithin = (name: keyof typeof measures): boolean => {
    const [least, most] = [limits[`min${name}`], limits[`max${name}`]];
    if (least === undefined && most === undefined) return true;
    const value = measures[name]();
    return value >= (least ?? -Infinity) && value <= (most ?? Infinity);
  };
  return (
    (['Temp', 'Rain', 'Y', 'Forest', 'Shrubs'] as const).every(isWithin) &&
    (!limits.minForestOrShrubs || Math.max(measures.Forest(), measures.Shrubs()) >= limits.minForestOrShrubs)
  );
}

export function suitsLight(world: World, cell: Position, rule: SpawnRule): boolean {
  const { sun, block } = world.lightAt(cell);
  const sunNow = sun * daylight(world.days);
  const level = {
    maxlight: Math.max(sun, block),
    onlyblocklight: block,
    onlysunlight: sun,
    maxtimeofdaylight: Math.max(sunNow, block),
    timeofdaysunlight: sunNow,
  }[rule.lightLevelType];
  return level >= rule.minLightLevel && level <= rule.maxLightLevel;
}
