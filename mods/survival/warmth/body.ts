import type { Player, ServerApi, World } from 'wildstead/api';
import { hurt } from '../rules/health.ts';
import { type Exposure, exposureOf, numberIn } from './exposure.ts';

export const MAX_WARMTH = 100;
/** A player loses warmth while it feels colder than this, in °C. */
const COMFORT = 2;
/** What each adds to the temperature that is felt. */
const DEGREES = { perWindSpeed: -0.6, soaked: -8, roof: 2, room: 8 };
/** Of the warmth of clothes. */
const LOST_WHEN_SOAKED = 0.5;
/** In a second: at the least, for each degree from comfort, and at the most. */
const LOSS = { least: 0.05, perDegree: 0.018, most: 0.6 };
const GAIN = { least: 0.5, perDegree: 0.15, most: 4 };
const SECONDS = { toSoak: 40, toDry: 120, toDryByFire: 15 };
const FREEZING = { damage: 1, everySeconds: 3 };

export interface Body {
  warmth: number;
  /** From 0 to 1. */
  wetness: number;
  isCooling: boolean;
}

function clamp(value: number, max: number): number {
  return Math.min(Math.max(value, 0), max);
}

function wornTotal(world: World, player: Player, attribute: string): number {
  return player
    .slots('worn')
    .reduce((sum, stack) => sum + ((stack && numberIn(world.content.typeOf(stack), attribute)) ?? 0), 0);
}

function wetnessAfter(before: number, exposure: Exposure, rainProtection: number): number {
  const { weather, isInWater, isUnderSky, fireDegrees } = exposure;
  if (isInWater) return 1;
  const rain = isUnderSky && !weather.isSnow ? weather.precipitation * (1 - clamp(rainProtection, 1)) : 0;
  if (rain > 0) return clamp(before + rain / SECONDS.toSoak, 1);
  return clamp(before - 1 / (fireDegrees > 5 ? SECONDS.toDryByFire : SECONDS.toDry), 1);
}

function feltTemperature(
  { weather, isUnderSky, walls, fireDegrees }: Exposure,
  wetness: number,
  clothes: number,
): number {
  const wind = Math.hypot(weather.wind.x, weather.wind.z) * (1 - walls);
  const shelter = isUnderSky ? 0 : walls === 1 ? DEGREES.room : DEGREES.roof;
  return (
    weather.temperature +
    wind * DEGREES.perWindSpeed +
    wetness * DEGREES.soaked +
    shelter +
    fireDegrees +
    clothes * (1 - wetness * LOST_WHEN_SOAKED)
  );
}

function setBody(player: Player, warmth: number, wetness: number): void {
  player.setMeter('warmth', { value: warmth, max: MAX_WARMTH });
  player.setMeter('wetness', { value: wetness, max: 1 });
}

/** Warmth counts the seconds played, as hunger does, so neither sleep nor absence freezes anyone. */
export function liveOneSecond(api: ServerApi, player: Player, second: number): Body {
  const { world } = api;
  if (!world.settings.bodyWarmth || player.gameMode !== 'survival' || !player.isAlive) {
    setBody(player, MAX_WARMTH, 0);
    return { warmth: MAX_WARMTH, wetness: 0, isCooling: false };
  }
  const exposure = exposureOf(world, player);
  const wetness = wetnessAfter(
    player.meter('wetness')?.value ?? 0,
    exposure,
    wornTotal(world, player, 'rainProtectionPerc'),
  );
  const surplus = feltTemperature(exposure, wetness, wornTotal(world, player, 'warmth')) - COMFORT;
  const isCooling = surplus < 0;
  const { least, perDegree, most } = isCooling ? LOSS : GAIN;
  const change = Math.min(most, least + perDegree * Math.abs(surplus)) * (isCooling ? -1 : 1);
  const warmth = clamp((player.meter('warmth')?.value ?? MAX_WARMTH) + change, MAX_WARMTH);
  setBody(player, warmth, wetness);
  if (warmth === 0 && second % FREEZING.everySeconds === 0)
    hurt(player, FREEZING.damage, 'game:warmth-froze');
  return { warmth, wetness, isCooling };
}
