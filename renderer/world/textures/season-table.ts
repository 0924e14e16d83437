import type { Bitmap } from './bitmap.ts';
import { type ColorMapPicture, IN_SUMMER, MIDSUMMER, climateColor } from './color-maps.ts';

/** The table's columns run through the year, and each season map has a band of this many rows. */
export const SEASON_ROWS = 16;
const YEAR_STEPS = 96;
/** A vertex has 7 bits for its band, and the first band changes nothing. */
const MAX_BANDS = 128;
export const NO_SEASON = 0;
const FOLIAGE = 'seasonalFoliage';
/** A colour this far from midsummer's, out of 255, takes the place of the climate's tint wholly. */
const WHOLLY_TURNED = 60;

function seasonCodes(codes: readonly string[]): string[] {
  return codes
    .filter((code) => !code.startsWith('climate') && !code.endsWith(IN_SUMMER))
    .slice(0, MAX_BANDS - 1);
}

/** A map that no mod defines is taken to be for foliage. */
export function seasonBand(codes: readonly string[], code: string | undefined): number {
  if (!code || code.startsWith('climate')) return NO_SEASON;
  const seasons = seasonCodes(codes);
  return 1 + seasons.indexOf(seasons.includes(code) ? code : FOLIAGE);
}

/** All season maps in one picture. Alpha is the colour's share against the climate's tint: none at midsummer. */
export function seasonTable(maps: readonly ColorMapPicture[]): Bitmap {
  const codes = seasonCodes(maps.map(({ code }) => code));
  const height = (1 + codes.length) * SEASON_ROWS;
  const data = new Uint8ClampedArray(YEAR_STEPS * height * 4);
  const channelsOf = (color: number): number[] => [color >> 16, (color >> 8) & 255, color & 255];
  maps
    .filter(({ code }) => codes.includes(code))
    .forEach((map, index) => {
      for (let row = 0; row < SEASON_ROWS; row++) {
        const up = 255 * (1 - row / (SEASON_ROWS - 1));
        const summer = channelsOf(climateColor(map, MIDSUMMER, up));
        for (let step = 0; step < YEAR_STEPS; step++) {
          const color = channelsOf(climateColor(map, (255 * step) / (YEAR_STEPS - 1), up));
          const change = Math.hypot(...color.map((value, channel) => value - summer[channel]));
          const at = (step + ((1 + index) * SEASON_ROWS + row) * YEAR_STEPS) * 4;
          data.set([...color, (255 * change) / WHOLLY_TURNED], at);
        }
      }
    });
  return { width: YEAR_STEPS, height, data };
}
