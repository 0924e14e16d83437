import { AIR } from '../../shared/content/registry.ts';
import { evenClimate } from '../../shared/voxel/column.ts';
import { CHUNK_AREA, CHUNK_SIZE, WORLD_HEIGHT } from '../../shared/voxel/coordinates.ts';
import { createGenerator } from './generator.ts';
import type { DimensionPlan } from './loading/dimension-schema.ts';
import { clamp } from './math/curves.ts';
import { Noise } from './math/noise.ts';
import { chanceAt, deriveSeed } from './math/random.ts';
import type { GeneratedColumn, TerrainGenerator } from './terrain-generator.ts';
import type { TerrainPlan } from './terrain-plan.ts';

export type LandGenerator = Pick<TerrainGenerator, 'generate' | 'climate'>;

/** Islands lie where a noise passes this. */
const SHORE = 0.12;
/** Pillars join a cavern's floor and roof where a noise passes this. */
const PILLARS = 0.62;

/** The rock at one x and z: the ground from `bottom` up to `top`, and a roof from `roof` up. */
interface Profile {
  bottom: number;
  top: number;
  roof: number;
}

export function createDimensionGenerator(
  plan: TerrainPlan,
  dimension: DimensionPlan,
  seed: string,
): LandGenerator {
  return dimension.terrain.type === 'overworld'
    ? createGenerator(plan, seed)
    : new PlainLand(dimension, deriveSeed(1, seed));
}

/** Hills, islands or caverns of a few blocks. Like all terrain, it is a pure function of the seed and the place. */
class PlainLand implements LandGenerator {
  readonly #plan: DimensionPlan;
  readonly #seed: number;
  readonly #hills: Noise;
  readonly #masses: Noise;
  readonly #crags: Noise;
  readonly #column: GeneratedColumn = {
    solid: new Uint32Array(CHUNK_AREA * WORLD_HEIGHT),
    liquid: new Uint32Array(CHUNK_AREA * WORLD_HEIGHT),
    decor: new Map(),
  };

  constructor(plan: DimensionPlan, seed: number) {
    const { scale } = plan.terrain;
    this.#plan = plan;
    this.#seed = seed;
    this.#hills = new Noise(seed, 'hills', scale, 3);
    this.#masses = new Noise(seed, 'masses', scale, 2);
    this.#crags = new Noise(seed, 'crags', 7, 2);
  }

  climate(): ReturnType<LandGenerator['climate']> {
    return evenClimate(Math.min(this.#plan.terrain.level, WORLD_HEIGHT - 1));
  }

  generate(columnX: number, columnZ: number): GeneratedColumn {
    const [west, north] = [columnX * CHUNK_SIZE, columnZ * CHUNK_SIZE];
    this.#column.solid.fill(AIR);
    this.#column.liquid.fill(AIR);
    for (let z = 0; z < CHUNK_SIZE; z++)
      for (let x = 0; x < CHUNK_SIZE; x++)
        this.#fill(x + z * CHUNK_SIZE, this.#profileAt(west + x, north + z));
    for (const index of this.#plan.terrain.features.keys()) this.#scatter(index, west, north);
    return this.#column;
  }

  #profileAt(x: number, z: number): Profile {
    const { minHeight, maxHeight, hasCeiling } = this.#plan.settings;
    const { type, level, relief } = this.#plan.terrain;
    const [mass, crag] = [this.#masses.at(x, z), this.#crags.at(x, z)];
    const fit = (y: number): number => clamp(Math.round(y), minHeight, maxHeight);
    const ground = level + relief * this.#hills.at(x, z);
    const roof =
      hasCeiling || type === 'nether' ? fit(maxHeight - 4 - relief * Math.abs(mass + crag / 3)) : maxHeight;
    if (type === 'end') {
      const depth = Math.max(0, mass - SHORE);
      const top = fit(level + (ground - level) * Math.min(1, 0.4 + 3 * depth));
      return { bottom: fit(top - Math.sqrt(depth) * (34 + 9 * crag)), top, roof };
    }
    const swell = type === 'nether' ? Math.max(0, mass - PILLARS + 0.25) ** 2 * 16 * (roof - level) : 0;
    return { bottom: minHeight, top: Math.min(Math.max(fit(ground + swell), minHeight + 1), roof), roof };
  }

  #fill(inLayer: number, { bottom, top, roof }: Profile): void {
    const { solid, liquid } = this.#column;
    const { terrain, settings } = this.#plan;
    let y = top - 1;
    for (const { block, thickness } of top < roof ? terrain.layers : [])
      for (let left = thickness; left > 0 && y >= bottom; left--) solid[inLayer + y-- * CHUNK_AREA] = block;
    while (y >= bottom) solid[inLayer + y-- * CHUNK_AREA] = terrain.fill;
    for (y = roof; y < settings.maxHeight; y++) solid[inLayer + y * CHUNK_AREA] = terrain.fill;
    if (terrain.type === 'end') return;
    for (y = top; y < Math.min(terrain.level, roof); y++) liquid[inLayer + y * CHUNK_AREA] = terrain.liquid;
  }

  /** Also those whose foot is just over the border. */
  #scatter(index: number, west: number, north: number): void {
    const feature = this.#plan.terrain.features[index];
    const seed = deriveSeed(this.#seed, `feature ${index}`);
    const reach = Math.ceil(feature.width);
    for (let z = -reach; z < CHUNK_SIZE + reach; z++) {
      for (let x = -reach; x < CHUNK_SIZE + reach; x++) {
        const roll = chanceAt(seed, west + x, north + z) / feature.chance;
        const foot = roll < 1 ? this.#footOf(this.#profileAt(west + x, north + z), feature.hangs) : undefined;
        if (foot === undefined) continue;
        const height = Math.ceil(feature.height * (1 - roll / 2));
        // A wide one reaches into the ground, so that it stands firm on a slope.
        for (let up = -reach; up < height; up++) {
          const radius = feature.width * Math.min(1, 1 - up / height);
          this.#disc(x, foot + (feature.hangs ? -up : up), z, radius, feature.block);
        }
      }
    }
  }

  #footOf({ bottom, top, roof }: Profile, hangs: boolean): number | undefined {
    const { terrain, settings } = this.#plan;
    if (bottom >= top || top >= roof) return undefined;
    if (!hangs)
      return terrain.liquid !== AIR && terrain.type !== 'end' && top < terrain.level ? undefined : top;
    if (roof < settings.maxHeight) return roof - 1;
    return terrain.type === 'end' ? bottom - 1 : undefined;
  }

  #disc(centerX: number, y: number, centerZ: number, radius: number, block: number): void {
    const { solid, liquid } = this.#column;
    const reach = Math.floor(radius);
    if (y < this.#plan.settings.minHeight || y >= this.#plan.settings.maxHeight) return;
    for (let z = Math.max(0, centerZ - reach); z <= Math.min(CHUNK_SIZE - 1, centerZ + reach); z++) {
      for (let x = Math.max(0, centerX - reach); x <= Math.min(CHUNK_SIZE - 1, centerX + reach); x++) {
        const cell = x + z * CHUNK_SIZE + y * CHUNK_AREA;
        if (solid[cell] !== AIR || Math.hypot(x - centerX, z - centerZ) > radius) continue;
        solid[cell] = block;
        liquid[cell] = AIR;
      }
    }
  }
}
