// A site is what the rules for soils, plants and deposits can ask about one x and z.
// Sites are stored flat: index = cell * SITE_SIZE + factor.

/** °C, at the surface. */
export const TEMPERATURE = 0;
/** This and the next three run from 0 to 1. */
export const RAIN = 1;
export const FOREST = 2;
export const SHRUB = 3;
export const FERTILITY = 4;
/** Small-scale noise, 0 to 1, for mottling. */
export const MOTTLE = 5;
/** 0 inland, 1 on the coast and at sea. */
export const SEA = 6;
/** 0 at sea level, 1 at the top of the world. */
export const ALTITUDE = 7;
/** Rise over run. */
export const SLOPE = 8;
/** Blocks above the nearby sea or lake; negative under water. */
export const ABOVE_WATER = 9;
export const SITE_SIZE = 10;

export interface Condition {
  factor: number;
  min: number;
  max: number;
}

export function suits(conditions: readonly Condition[], sites: Float32Array, cell: number): boolean {
  for (let i = 0; i < conditions.length; i++) {
    const { factor, min, max } = conditions[i];
    const value = sites[cell * SITE_SIZE + factor];
    if (value < min || value > max) return false;
  }
  return true;
}
