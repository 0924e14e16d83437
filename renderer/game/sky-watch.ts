import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { siteIn } from '../../shared/voxel/column.ts';
import { CHUNK_SHIFT, type Position } from '../../shared/voxel/coordinates.ts';
import { FAIR_SUMMER, type Skies } from '../world/frame.ts';
import { lightningAt } from './lightning.ts';

/** In blocks a second. */
const GALE = 12;
/** Time constants: a command or a leap changes the weather at once, and the picture follows in this many seconds. */
const [SKY_SECONDS, FROST_SECONDS] = [1.5, 3];
const READING_SECONDS = 0.25;
/** Frost follows the mean of this many temperatures over the past day, and so outlasts a mild noon. */
const DAY_SAMPLES = 12;

/** Follows the season and the weather at the eye, without jumps. */
export class SkyWatch {
  readonly #world: Pick<LoadedWorld, 'reader' | 'voxels'>;
  #shown = FAIR_SUMMER;
  #wanted: Skies | undefined;
  #lastSeconds = 0;
  #nextReading = 0;

  constructor(world: Pick<LoadedWorld, 'reader' | 'voxels'>) {
    this.#world = world;
  }

  at(eye: Position, seconds: number): Skies {
    const isFirst = this.#wanted === undefined;
    if (isFirst || seconds >= this.#nextReading) {
      this.#wanted = this.#read(eye) ?? this.#wanted;
      this.#nextReading = seconds + READING_SECONDS;
    }
    const [shown, wanted] = [this.#shown, this.#wanted ?? this.#shown];
    const elapsed = isFirst ? Infinity : Math.max(0, seconds - this.#lastSeconds);
    this.#lastSeconds = seconds;
    const towards = (from: number, to: number, lag = SKY_SECONDS): number =>
      to + (from - to) * Math.exp(-elapsed / lag);
    const storm = towards(shown.storm, wanted.storm);
    return (this.#shown = {
      yearFraction: wanted.yearFraction,
      frostLine: towards(shown.frostLine, wanted.frostLine, FROST_SECONDS),
      clouds: towards(shown.clouds, wanted.clouds),
      rain: towards(shown.rain, wanted.rain),
      snow: towards(shown.snow, wanted.snow),
      storm,
      wind: { x: towards(shown.wind.x, wanted.wind.x), z: towards(shown.wind.z, wanted.wind.z) },
      lightning: lightningAt(this.#world.reader.days, wanted.rain > 0 ? storm : 0),
    });
  }

  #read(eye: Position): Skies | undefined {
    const { reader } = this.#world;
    const column = this.#world
      .voxels(eye.dimension)
      .column(Math.floor(eye.x) >> CHUNK_SHIFT, Math.floor(eye.z) >> CHUNK_SHIFT);
    if (!column) return undefined;
    const site = siteIn(column.climate, eye.x, eye.y, eye.z);
    const ground = { ...eye, y: site.surface };
    let mean = 0;
    for (let sample = 0; sample < DAY_SAMPLES; sample++)
      mean += reader.weatherAt(ground, reader.days - sample / DAY_SAMPLES).temperature / DAY_SAMPLES;
    // From a cave, what shows of the weather is that of the surface.
    const { clouds, precipitation, isSnow, storm, wind } = reader.weatherAt(eye.y > ground.y ? eye : ground);
    return {
      yearFraction: reader.dateAt().yearFraction,
      frostLine: site.temperature - mean,
      clouds,
      rain: isSnow ? 0 : precipitation,
      snow: isSnow ? precipitation : 0,
      storm,
      wind: { x: wind.x / GALE, z: wind.z / GALE },
      lightning: null,
    };
  }
}
