import type { Site } from '../rules/weather.ts';
import type { Chunk } from './chunk.ts';
import { CHUNK_SIZE } from './coordinates.ts';

/** Climate is sampled every 8 blocks, both edges included, so that neighbouring columns agree. */
export const CLIMATE_STEP = 8;
export const CLIMATE_ROW = CHUNK_SIZE / CLIMATE_STEP + 1;

/** Index = x + z * CLIMATE_ROW. All are taken at the surface. */
export interface ClimateGrid {
  /** 0-255 for -20 °C to 40 °C. */
  temperature: Uint8Array;
  /** 0-255 for dry to wet. */
  rainfall: Uint8Array;
  /** The rough y of the land as it was generated, or of the sea. */
  surface: Uint8Array;
}

export const COLDEST = -20;
export const HOTTEST = 40;

/** Temperate all over. */
export function evenClimate(surface: number): ClimateGrid {
  const samples = (value: number): Uint8Array => new Uint8Array(CLIMATE_ROW ** 2).fill(value);
  return { temperature: samples(144), rainfall: samples(128), surface: samples(surface) };
}

/** At the sample nearest to a block. */
export function climateIn(
  grid: ClimateGrid,
  x: number,
  z: number,
): { temperature: number; rainfall: number } {
  const nearest = (along: number): number => Math.round((along & (CHUNK_SIZE - 1)) / CLIMATE_STEP);
  const index = nearest(x) + nearest(z) * CLIMATE_ROW;
  return {
    temperature: COLDEST + (grid.temperature[index] / 255) * (HOTTEST - COLDEST),
    rainfall: grid.rainfall[index] / 255,
  };
}

/** Blended from the four samples around a point. */
export function siteIn(grid: ClimateGrid, x: number, y: number, z: number): Site {
  const u = ((Math.floor(x) & (CHUNK_SIZE - 1)) + 0.5) / CLIMATE_STEP;
  const v = ((Math.floor(z) & (CHUNK_SIZE - 1)) + 0.5) / CLIMATE_STEP;
  return {
    x,
    y,
    z,
    temperature: COLDEST + (blend(grid.temperature, u, v) / 255) * (HOTTEST - COLDEST),
    rainfall: blend(grid.rainfall, u, v) / 255,
    surface: blend(grid.surface, u, v),
  };
}

function blend(samples: Uint8Array, u: number, v: number): number {
  const north = Math.floor(u) + Math.floor(v) * CLIMATE_ROW;
  const south = north + CLIMATE_ROW;
  const atNorth = samples[north] + (samples[north + 1] - samples[north]) * (u % 1);
  const atSouth = samples[south] + (samples[south + 1] - samples[south]) * (u % 1);
  return atNorth + (atSouth - atNorth) * (v % 1);
}

/** The unit of loading: every chunk at one x and z, bottom first. */
export interface Column {
  readonly x: number;
  readonly z: number;
  readonly chunks: readonly Chunk[];
  readonly climate: ClimateGrid;
}
