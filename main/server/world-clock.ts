import type { WeatherOverride } from '../../shared/api/calendar.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import type { Clock } from '../../shared/rules/almanac.ts';
import { type Conditions, DEFAULT_DAYS_PER_MONTH } from '../../shared/rules/conditions.ts';
import { deriveSeed } from '../../shared/rules/hash.ts';
import type { SavedWorld } from '../savegame/records.ts';

const SPELLS_KEPT = 256;
const DEFAULTS = {
  daysPerMonth: DEFAULT_DAYS_PER_MONTH,
  hostileCreatures: true,
  hunger: true,
  keepItems: false,
  fireSpread: true,
};

/** The world's time, and what its date and weather follow from. */
export class WorldClock implements Clock {
  readonly state: SavedWorld;
  conditions: Conditions;

  constructor(state: SavedWorld) {
    this.state = state;
    this.conditions = this.#gather();
  }

  get days(): number {
    return this.state.days;
  }

  setWeather(override: WeatherOverride | null): void {
    const { days, spells } = this.state;
    const past = spells.filter(({ from }) => from < days);
    this.state.spells = [...past, { from: days, override }].slice(-SPELLS_KEPT);
    this.conditions = this.#gather();
  }

  #gather(): Conditions {
    const { seed, settings, calendarShift, spells } = this.state;
    return frozen({
      weatherSeed: deriveSeed(2, seed),
      settings: { ...DEFAULTS, ...settings },
      calendarShift,
      spells,
    });
  }
}
