// How much snow and ice the weather of the last days has left. Nothing here changes the world.
import type { Position, WorldReader } from 'wildstead/api';
import { HOURS_PER_DAY } from '../food/ageing.ts';

const DEEPEST_SNOW = 3;
/** Older weather is forgotten, so a pass costs the same in any year. */
const REMEMBERED_DAYS = 8;
/** A world begins as it was generated, with no winter behind it. */
const FIRST_NOON = 0.5;
const SPELLS_PER_DAY = 12;
const LAYERS_PER_HOUR = { inHeaviestSnow: 1.2, ofRime: 0.12, meltedPerDegree: 0.03 };
/** A hard frost whitens the ground even under a clear sky. */
const RIME = { belowCelsius: -2, deepest: 1.2 };
/** In degrees of frost times days. */
const THICKEST_ICE = 4;
/** Where it snows, places up to this much warmer get snow too. */
const SLEET_DEGREES = 2;

interface Spell {
  hours: number;
  /** How many of them came after the last pass. */
  newHours: number;
  temperature: number;
  precipitation: number;
  isSnow: boolean;
}

export interface Cover {
  /** In layers. */
  snow: number;
  /** In degrees of frost times days. */
  ice: number;
  /** Layers that fell and melted since the last pass. A cleared path stays clear until more falls. */
  fallen: number;
  melted: number;
}

/** The recent weather at one place, from which follows the cover of warmer and colder places near it. */
export class CoverHistory {
  readonly #spells: Spell[] = [];
  readonly #isPassForgotten: boolean;
  readonly #covers = new Map<number, Cover>();

  constructor(world: WorldReader, place: Position, lastPass = FIRST_NOON) {
    const { days } = world;
    // Spells start at fixed hours, or each pass would sample a different past.
    const first = Math.floor(Math.max(FIRST_NOON, days - REMEMBERED_DAYS) * SPELLS_PER_DAY);
    this.#isPassForgotten = lastPass < days - REMEMBERED_DAYS || lastPass > days;
    for (let spell = first; spell < days * SPELLS_PER_DAY; spell++) {
      const [start, end] = [spell / SPELLS_PER_DAY, Math.min(days, (spell + 1) / SPELLS_PER_DAY)];
      const { temperature, precipitation, isSnow } = world.weatherAt(place, end);
      const newHours = Math.max(0, end - Math.max(start, lastPass)) * HOURS_PER_DAY;
      this.#spells.push({
        hours: (end - start) * HOURS_PER_DAY,
        newHours,
        temperature,
        precipitation,
        isSnow,
      });
    }
  }

  coverWhere(degreesWarmer: number): Cover {
    const quarters = Math.round(degreesWarmer * 4);
    let cover = this.#covers.get(quarters);
    if (!cover) this.#covers.set(quarters, (cover = this.#replay(quarters / 4)));
    return cover;
  }

  #replay(degreesWarmer: number): Cover {
    const unknown = this.#isPassForgotten ? Infinity : 0;
    const cover = { snow: 0, ice: 0, fallen: unknown, melted: unknown };
    for (const { hours, newHours, temperature, precipitation, isSnow } of this.#spells) {
      const celsius = temperature + degreesWarmer;
      const snows = precipitation > 0 && (celsius <= 0 || (isSnow && degreesWarmer < SLEET_DEGREES));
      let perHour = -Math.max(0, celsius) * LAYERS_PER_HOUR.meltedPerDegree;
      if (snows) perHour = precipitation * LAYERS_PER_HOUR.inHeaviestSnow;
      else if (celsius < RIME.belowCelsius && cover.snow < RIME.deepest) perHour = LAYERS_PER_HOUR.ofRime;
      cover.snow = Math.min(Math.max(cover.snow + perHour * hours, 0), DEEPEST_SNOW);
      cover[perHour > 0 ? 'fallen' : 'melted'] += Math.abs(perHour) * newHours;
      cover.ice = Math.min(Math.max(cover.ice - (celsius * hours) / HOURS_PER_DAY, 0), THICKEST_ICE);
    }
    return cover;
  }
}
