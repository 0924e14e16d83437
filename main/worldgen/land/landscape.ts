import { WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import { clamp, ease, follow, lengthOf, mix } from '../math/curves.ts';
import { Noise } from '../math/noise.ts';
import type { ClimatePlan, Landform, ShapePlan } from '../terrain-plan.ts';
import { FERTILITY, FOREST, MOTTLE, RAIN, SEA, SHRUB, TEMPERATURE } from './site.ts';

// A sample starts with the site's factors up to SEA, and goes on with these.
export const SHARED_FACTORS = SEA + 1;
/** Blocks above sea level, before terraces and lakes. */
export const ELEVATION = SHARED_FACTORS;
export const TERRACING = SHARED_FACTORS + 1;
export const ROUGHNESS = SHARED_FACTORS + 2;
export const SAMPLE_SIZE = SHARED_FACTORS + 3;

/** Peaks are rounded off over this many blocks below the top of the world. */
const SUMMIT_ZONE = 40;

/** The lie of the land and its climate: smooth fields, cheap enough to sample every few blocks. */
export class Landscape {
  readonly #shape: ShapePlan;
  readonly #climate: ClimatePlan;
  readonly #noise;
  readonly #form: Landform;

  constructor(shape: ShapePlan, climate: ClimatePlan, seed: number) {
    this.#shape = shape;
    this.#climate = climate;
    this.#form = { ...shape.landforms[0] };
    this.#noise = {
      warpX: new Noise(seed, 'warp x', 110, 2),
      warpZ: new Noise(seed, 'warp z', 110, 2),
      continents: new Noise(seed, 'continents', shape.continentScale, 5),
      ruggedness: new Noise(seed, 'ruggedness', shape.ruggednessScale, 2),
      variety: new Noise(seed, 'variety', shape.varietyScale, 2),
      hills: new Noise(seed, 'hills', shape.hillScale, 2),
      bumps: new Noise(seed, 'bumps', shape.hillScale / 4, 2),
      ridges: new Noise(seed, 'ridges', shape.ridgeScale, 3),
      gullies: new Noise(seed, 'gullies', shape.ridgeScale / 6, 2),
      plateaus: new Noise(seed, 'plateaus', shape.hillScale * 1.2, 4),
      rivers: new Noise(seed, 'rivers', shape.rivers.scale, 2),
      temperature: new Noise(seed, 'temperature', climate.temperatureScale, 2),
      rain: new Noise(seed, 'rain', climate.rainScale, 3),
      forest: new Noise(seed, 'forest', climate.forestScale, 3),
      shrubs: new Noise(seed, 'shrubs', climate.forestScale / 2),
      fertility: new Noise(seed, 'fertility', climate.forestScale * 1.5),
      mottle: new Noise(seed, 'mottle', 14, 2),
    };
  }

  /** Writes SAMPLE_SIZE numbers from `out[at]` on. */
  sample(x: number, z: number, out: Float32Array, at: number): void {
    const noise = this.#noise;
    const shape = this.#shape;
    const warpX = noise.warpX.at(x, z);
    const warpZ = noise.warpZ.at(x, z);
    const bentX = x + 26 * warpX;
    const bentZ = z + 26 * warpZ;
    const home = ease(this.#climate.homeland.radius, 0, lengthOf(x, z));

    const wildContinent = noise.continents.at(bentX, bentZ) + 0.22;
    const continent = mix(wildContinent, Math.max(wildContinent, 0.25), home);
    const ruggedness = noise.ruggedness.at(x, z);
    const form = this.#blendLandforms(ruggedness, noise.variety.at(x, z));

    const hills = noise.hills.at(x, z);
    let relief = form.base + form.hills * hills + form.bumps * noise.bumps.at(x, z);
    if (form.ridges > 0.01)
      relief += form.ridges * noise.ridges.ridgesAt(x + 9 * warpX, z + 9 * warpZ) * (1 + 0.15 * hills);
    if (form.plateaus > 0.01) {
      const table = noise.plateaus.at(x, z);
      relief += form.plateaus * (0.6 * ease(-0.1, 0.06, table) + 0.4 * ease(0.36, 0.5, table));
    }
    // Tablelands meet the sea in cliffs; other land slopes down to a beach.
    const inland = ease(0, mix(0.16 + form.ridges / 500, 0.03, form.terracing), continent);
    const seabed = ease(0, -0.2, continent) * 3 * warpX;
    const land = follow(shape.continentHeights, continent) + relief * inland + seabed;
    const elevation = this.#roundSummit(this.#erode(this.#cutRiver(land, bentX, bentZ, form), x, z, form));

    out[at + ELEVATION] = elevation;
    out[at + TERRACING] = form.terracing;
    out[at + ROUGHNESS] = clamp(elevation / 40, 0, 1) * clamp(form.ridges / 45, 0, 1.6) + 0.1;
    out[at + SEA] = ease(0.09, 0.03, continent);
    this.#sampleClimate(bentX, bentZ, home, form.rain, out, at);
  }

  /** Mixes the landforms by how near each lies to this ruggedness and variety. */
  #blendLandforms(ruggedness: number, variety: number): Landform {
    const form = this.#form;
    const landforms = this.#shape.landforms;
    let total = 0;
    for (let i = 0; i < landforms.length; i++) {
      const other = landforms[i];
      const across = ruggedness - other.ruggedness;
      const along = variety - other.variety;
      const spread = across * across + 0.5 * along * along + 0.05;
      const weight = 1 / (spread * spread * spread * spread);
      const kept = total / (total + weight);
      const added = 1 - kept;
      total += weight;
      form.base = form.base * kept + other.base * added;
      form.hills = form.hills * kept + other.hills * added;
      form.bumps = form.bumps * kept + other.bumps * added;
      form.ridges = form.ridges * kept + other.ridges * added;
      form.plateaus = form.plateaus * kept + other.plateaus * added;
      form.terracing = form.terracing * kept + other.terracing * added;
      form.rain = form.rain * kept + other.rain * added;
    }
    return form;
  }

  /** Rivers follow the zero line of a noise, at sea level. In the mountains they dwindle to dry valleys. */
  #cutRiver(land: number, x: number, z: number, form: Landform): number {
    const { scale, width, depth } = this.#shape.rivers;
    if (width === 0 || land < -depth) return land;
    const fromBank = (Math.abs(this.#noise.rivers.at(x, z)) * scale) / 1.3 - width / 2;
    const valleyWidth = (18 + 3.2 * Math.max(0, land)) * (1 - 0.75 * form.terracing);
    const cut =
      fromBank < 0
        ? Math.min(land, -depth * ease(1, -width / 2, fromBank))
        : mix(Math.min(land, fromBank * 0.12), land, ease(0, valleyWidth, fromBank));
    return mix(cut, land, ease(15, 110, form.ridges));
  }

  /** Cuts spurs and gullies into high ground, which would otherwise rise in smooth walls. */
  #erode(elevation: number, x: number, z: number, form: Landform): number {
    const depth = ease(8, 50, form.ridges) * Math.min(30, 0.6 * (elevation - 8));
    return depth <= 0 ? elevation : elevation + depth * (this.#noise.gullies.ridgesAt(x, z) - 0.55);
  }

  #roundSummit(elevation: number): number {
    const excess = elevation - (WORLD_HEIGHT - SUMMIT_ZONE - this.#shape.seaLevel);
    return excess <= 0 ? elevation : elevation - excess + excess / (1 + excess / (SUMMIT_ZONE + 10));
  }

  #sampleClimate(x: number, z: number, home: number, extraRain: number, out: Float32Array, at: number): void {
    const noise = this.#noise;
    const climate = this.#climate;
    const elevation = out[at + ELEVATION];
    const lowland = follow(climate.temperatures, noise.temperature.at(x, z));
    const temperature =
      mix(lowland, climate.homeland.temperature, home) - follow(climate.coolingByHeight, elevation);
    const wildRain = 0.47 + 0.62 * noise.rain.at(x, z);
    const rain = clamp(mix(wildRain, climate.homeland.rain, home) + extraRain, 0, 1);
    const growth = follow(climate.growthByTemperature, temperature);
    const woods = follow(climate.forestByRain, rain) + 0.85 * noise.forest.at(x, z);
    const forest = ease(0.2, 0.9, woods) * growth;
    const forestEdge = 4 * forest * (1 - forest);
    const fertility = (0.15 + 0.7 * rain) * (0.4 + 0.6 * growth) + 0.22 * noise.fertility.at(x, z);

    out[at + TEMPERATURE] = temperature;
    out[at + RAIN] = rain;
    out[at + FOREST] = forest;
    out[at + SHRUB] = clamp(0.2 + 0.45 * noise.shrubs.at(x, z) + 0.35 * forestEdge, 0, 1) * growth;
    out[at + FERTILITY] = clamp(fertility - Math.max(0, elevation) / 400, 0, 1);
    out[at + MOTTLE] = clamp(0.5 + 0.55 * noise.mottle.at(x, z), 0, 1);
  }
}
