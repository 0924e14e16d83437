import type { WeatherOverride, WorldSettings } from '../../shared/api/calendar.ts';
import { settingsFor } from '../../shared/content/mods/setting-values.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import type { ChosenSettings, DeclaredSetting } from '../../shared/protocol/world-settings.ts';
import { type Clock, calendarOf } from '../../shared/rules/almanac.ts';
import { shiftFor } from '../../shared/rules/calendar.ts';
import { type Conditions, DEFAULT_DAYS_PER_MONTH } from '../../shared/rules/conditions.ts';
import { type DimensionType, numberDimensions } from '../../shared/rules/dimensions.ts';
import { deriveSeed } from '../../shared/rules/hash.ts';
import type { SavedWorld } from '../savegame/records.ts';

const SPELLS_KEPT = 256;

/** The world's time, its settings, and what else its date and weather follow from. */
export class WorldClock implements Clock {
  readonly state: SavedWorld;
  declared: readonly DeclaredSetting[];
  conditions: Conditions;

  constructor(state: SavedWorld, declared: readonly DeclaredSetting[]) {
    this.state = state;
    this.declared = declared;
    this.conditions = this.#gather();
  }

  get days(): number {
    return this.state.days;
  }

  /** As the mods start. A world keeps the length of its months, whatever a later mod's default is. */
  declare(declared: readonly DeclaredSetting[]): void {
    this.declared = declared;
    this.changeSettings({ daysPerMonth: this.conditions.settings.daysPerMonth });
  }

  numberDimensions(types: readonly DimensionType[]): void {
    this.state.dimensions = numberDimensions(this.state.dimensions, types);
    this.conditions = this.#gather();
  }

  changeSettings(changes: ChosenSettings): void {
    const { state } = this;
    state.settings = { ...state.settings, ...changes };
    state.calendarShift = shiftFor(calendarOf(this.conditions), state.days, this.#settings().daysPerMonth);
    this.conditions = this.#gather();
  }

  setWeather(override: WeatherOverride | null): void {
    const { days, spells } = this.state;
    const past = spells.filter(({ from }) => from < days);
    this.state.spells = [...past, { from: days, override }].slice(-SPELLS_KEPT);
    this.conditions = this.#gather();
  }

  #settings(): WorldSettings {
    const settings = settingsFor(this.declared, this.state.playstyle, this.state.settings);
    // A mod may have declared it anew, as text or without limits.
    const days = Math.round(Number(settings.daysPerMonth));
    return { ...settings, daysPerMonth: days >= 1 && days < Infinity ? days : DEFAULT_DAYS_PER_MONTH };
  }

  #gather(): Conditions {
    const { seed, calendarShift, spells, dimensions } = this.state;
    return frozen({
      weatherSeed: deriveSeed(2, seed),
      settings: this.#settings(),
      calendarShift,
      spells,
      dimensions,
    });
  }
}
