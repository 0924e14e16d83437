export type Season = 'spring' | 'summer' | 'fall' | 'winter';

/** A world begins on the first of month 5, late in the spring of year 1. */
export interface WorldDate {
  readonly year: number;
  /** From 1 to 12. Spring is 3 to 5, and winter is 12, 1 and 2. */
  readonly month: number;
  /** From 1. */
  readonly dayOfMonth: number;
  readonly season: Season;
  /** In [0, 1), from the start of month 1. */
  readonly yearFraction: number;
}

export interface Weather {
  /** Of the air, in °C. Deep in the ground it is the same all year. */
  readonly temperature: number;
  /** From 0 for a clear sky to 1 for an overcast one. */
  readonly clouds: number;
  /** From 0 for none to 1 for a downpour, whether or not there is a roof. */
  readonly precipitation: number;
  /** Whether it is so cold that whatever falls is snow, even if nothing is falling. */
  readonly isSnow: boolean;
  /** From 0 to 1: thunder, or a blizzard. */
  readonly storm: number;
  /** Where it blows to, in blocks a second: about 2 in a breeze and 12 in a storm. */
  readonly wind: { readonly x: number; readonly z: number };
}

/** What is left out takes its natural course. */
export interface WeatherOverride {
  clouds?: number;
  precipitation?: number;
  storm?: number;
  minTemperature?: number;
  maxTemperature?: number;
}

export type SettingValue = string | number | boolean;

/** By code, as mods declare them in their `worldconfig.json`. */
export interface WorldSettings {
  readonly daysPerMonth: number;
  readonly [code: string]: SettingValue | undefined;
}
