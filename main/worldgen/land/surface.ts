import { CHUNK_AREA, CHUNK_SIZE, WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import { clamp, ease, lengthOf, mix } from '../math/curves.ts';
import { GridMemo } from '../math/grid-memo.ts';
import { Noise } from '../math/noise.ts';
import { chanceAt, deriveSeed } from '../math/random.ts';
import type { ShapePlan } from '../terrain-plan.ts';
import { BANK_END, Lakes, shapeBasin } from './lakes.ts';
import { ELEVATION, type Landscape, ROUGHNESS, SAMPLE_SIZE, SHARED_FACTORS, TERRACING } from './landscape.ts';
import { ABOVE_WATER, ALTITUDE, MOTTLE, RAIN, SITE_SIZE, SLOPE, TEMPERATURE } from './site.ts';

/** The top of one column of chunks, before anything is dug or planted. Index = x + z * 32. */
export interface Surface {
  /** The column's lowest corner, in blocks. */
  readonly x: number;
  readonly z: number;
  /** The y of the top block of ground. */
  readonly ground: Uint8Array;
  /** The y of the top block of water; 0 on dry land. */
  readonly water: Uint8Array;
  /** The highest y that a cave may take without letting water in. */
  readonly caveLimit: Uint8Array;
  readonly sites: Float32Array;
}

// The landscape is sampled every STEP blocks, one step past each edge. From that come heights for
// the column and a one-block border, which slopes and cave limits need.
const STEP = 4;
const GRID_ROW = CHUNK_SIZE / STEP + 3;
const ROW = CHUNK_SIZE + 2;
const NEIGHBOURS = [0, -1, 1, -ROW, ROW];
const BED_THICKNESS = 5;
const LOWEST_GROUND = 8;
const HIGHEST_GROUND = WORLD_HEIGHT - 6;

function emptySurface(x: number, z: number, cells: number): Surface {
  return {
    x,
    z,
    ground: new Uint8Array(cells),
    water: new Uint8Array(cells),
    caveLimit: new Uint8Array(cells),
    sites: new Float32Array(cells * SITE_SIZE),
  };
}

export class Surfaces {
  readonly #shape: ShapePlan;
  readonly #landscape: Landscape;
  readonly #lakes: Lakes;
  readonly #crags: Noise;
  readonly #ledges: Noise;
  readonly #ditherSeed: number;
  readonly #grid = new Float32Array(GRID_ROW * GRID_ROW * SAMPLE_SIZE);
  readonly #point = new Float32Array(SAMPLE_SIZE);
  readonly #heights = new Float32Array(ROW * ROW);
  readonly #waterLevels = new Uint8Array(ROW * ROW);
  readonly #wet = new Uint8Array(ROW * ROW);
  readonly #spot = { ...emptySurface(0, 0, 1) };
  readonly #columns = new GridMemo(16, (x, z) => this.#build(x * CHUNK_SIZE, z * CHUNK_SIZE));

  constructor(shape: ShapePlan, landscape: Landscape, seed: number) {
    this.#shape = shape;
    this.#landscape = landscape;
    this.#lakes = new Lakes(shape, landscape, seed);
    this.#crags = new Noise(seed, 'crags', 7);
    this.#ledges = new Noise(seed, 'ledges', 45);
    this.#ditherSeed = deriveSeed(seed, 'dither');
  }

  of(columnX: number, columnZ: number): Surface {
    return this.#columns.get(columnX, columnZ);
  }

  /**
   * A surface of one cell, good until the next call. Where x and z are multiples of STEP it has the
   * ground and water of the column there; its slope is taken over a STEP.
   */
  spotAt(x: number, z: number): Surface {
    const heights = this.#heights;
    const at = ROW + 1;
    this.#raiseSample(x + STEP, z, at + 1);
    this.#raiseSample(x, z + STEP, at + ROW);
    this.#raiseSample(x, z, at);
    // Slopes are read across two blocks.
    heights[at - 1] = heights[at + 1] - (2 * (heights[at + 1] - heights[at])) / STEP;
    heights[at - ROW] = heights[at + ROW] - (2 * (heights[at + ROW] - heights[at])) / STEP;
    const spot = this.#spot;
    spot.x = x;
    spot.z = z;
    this.#recordClimate(spot, 0, 0);
    this.#recordGround(spot, 0);
    return spot;
  }

  #raiseSample(x: number, z: number, at: number): void {
    this.#landscape.sample(x, z, this.#point, 0);
    this.#raiseGround(x, z, at);
  }

  #build(x: number, z: number): Surface {
    const surface = emptySurface(x, z, CHUNK_AREA);
    for (let row = 0, at = 0; row < GRID_ROW; row++) {
      for (let i = 0; i < GRID_ROW; i++, at += SAMPLE_SIZE) {
        this.#landscape.sample(x + (i - 1) * STEP, z + (row - 1) * STEP, this.#grid, at);
      }
    }
    for (let dz = -1; dz <= CHUNK_SIZE; dz++) {
      for (let dx = -1; dx <= CHUNK_SIZE; dx++) {
        this.#interpolate(dx, dz);
        this.#raiseGround(x + dx, z + dz, dx + 1 + (dz + 1) * ROW);
        if ((dx | dz) >>> 0 < CHUNK_SIZE) this.#recordClimate(surface, dx, dz);
      }
    }
    for (let cell = 0; cell < CHUNK_AREA; cell++) this.#recordGround(surface, cell);
    return surface;
  }

  #interpolate(dx: number, dz: number): void {
    const grid = this.#grid;
    const point = this.#point;
    const u = ((dx + STEP) % STEP) / STEP;
    const v = ((dz + STEP) % STEP) / STEP;
    const north = ((((dx + STEP) / STEP) | 0) + (((dz + STEP) / STEP) | 0) * GRID_ROW) * SAMPLE_SIZE;
    // On the grid's last row and column the share is 0, and there is no next sample to read.
    const east = u === 0 ? 0 : SAMPLE_SIZE;
    const south = v === 0 ? north : north + GRID_ROW * SAMPLE_SIZE;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      const upper = grid[north + i] + (grid[north + east + i] - grid[north + i]) * u;
      const lower = grid[south + i] + (grid[south + east + i] - grid[south + i]) * u;
      point[i] = upper + (lower - upper) * v;
    }
  }

  #raiseGround(x: number, z: number, at: number): void {
    const { seaLevel, terraceHeight } = this.#shape;
    const point = this.#point;
    let elevation = point[ELEVATION] + point[ROUGHNESS] * this.#crags.at(x, z);
    const terracing = ease(0.15, 0.8, point[TERRACING]) * ease(2, 6, elevation);
    if (terracing > 0) {
      const shift = 0.45 * this.#ledges.at(x, z);
      const steps = elevation / terraceHeight + shift;
      const whole = Math.floor(steps);
      const stepped = (whole + ease(0.35, 0.65, steps - whole) - shift) * terraceHeight;
      elevation = mix(elevation, stepped, 0.85 * terracing);
    }

    let height = seaLevel + 0.5 + elevation;
    let level = seaLevel;
    let floodLevel = seaLevel;
    const lake = this.#lakes.near(x, z);
    const distance = lake ? this.#lakes.distance(lake, x, z) : BANK_END;
    if (lake && distance < BANK_END) {
      height = shapeBasin(lake, distance, height);
      if (distance < 1) floodLevel = lake.level;
      if (distance < 1.15) level = lake.level;
    }
    this.#heights[at] = clamp(height, LOWEST_GROUND, HIGHEST_GROUND);
    this.#waterLevels[at] = level;
    this.#wet[at] = this.#heights[at] < floodLevel ? 1 : 0;
  }

  /** A little scatter makes one soil give way to the next in patches, not along a line. */
  #recordClimate({ x, z, sites }: Surface, dx: number, dz: number): void {
    const site = (dx + dz * CHUNK_SIZE) * SITE_SIZE;
    for (let i = 0; i < SHARED_FACTORS; i++) sites[site + i] = this.#point[i];
    const scatter = sites[site + MOTTLE] - 0.5 + 0.25 * (chanceAt(this.#ditherSeed, x + dx, z + dz) - 0.5);
    sites[site + TEMPERATURE] += 2.5 * scatter;
    sites[site + RAIN] = clamp(sites[site + RAIN] + 0.06 * scatter, 0, 1);
  }

  #recordGround({ ground, water, caveLimit, sites }: Surface, cell: number): void {
    const { seaLevel } = this.#shape;
    const heights = this.#heights;
    const at = (cell % CHUNK_SIZE) + 1 + (((cell / CHUNK_SIZE) | 0) + 1) * ROW;
    const site = cell * SITE_SIZE;
    ground[cell] = heights[at];
    water[cell] = this.#wet[at] * this.#waterLevels[at];
    sites[site + ALTITUDE] = (ground[cell] - seaLevel) / (WORLD_HEIGHT - seaLevel);
    sites[site + ABOVE_WATER] = ground[cell] - this.#waterLevels[at];
    sites[site + SLOPE] =
      lengthOf(heights[at + 1] - heights[at - 1], heights[at + ROW] - heights[at - ROW]) / 2;

    let limit = ground[cell];
    for (let i = 0; i < NEIGHBOURS.length; i++) {
      const beside = at + NEIGHBOURS[i];
      if (this.#wet[beside]) limit = Math.min(limit, Math.floor(heights[beside]) - BED_THICKNESS);
    }
    caveLimit[cell] = limit;
  }
}
