import { type Bitmap, plainBitmap } from './bitmap.ts';

export interface ColorMapPicture {
  code: string;
  picture: Bitmap;
  padding: number;
}

const PLANT_TINT = 'climatePlantTint';
export const IN_SUMMER = ' in summer';
/** Along a season map, whose x runs through the year from 0 to 255. */
export const MIDSUMMER = 128;

/** The code of the map that tints a block or an element in summer. Only terrain goes on through the year. */
export function tintFor(maps: { climateColorMap?: string; seasonColorMap?: string }): string | undefined {
  return maps.climateColorMap || (maps.seasonColorMap ? maps.seasonColorMap + IN_SUMMER : undefined);
}

/** The maps, and what each gives as a season map. A climate map that is named as one stays as it is. */
export function withSummerMaps(maps: ColorMapPicture[]): ColorMapPicture[] {
  const inSummer = maps.map((map) => {
    const code = map.code + IN_SUMMER;
    if (map.code.startsWith('climate')) return { ...map, code };
    const color = climateColor(map, MIDSUMMER, MIDSUMMER);
    return { code, padding: 0, picture: plainBitmap(color >> 16, (color >> 8) & 255, color & 255) };
  });
  return [...maps, ...inSummer];
}

/** -1 for none. A map that no mod defines is taken to be for plants, whose textures are grey without one. */
export function indexOfColorMap(codes: string[], code: string | undefined): number {
  if (!code) return -1;
  return codes.indexOf(codes.includes(code) ? code : PLANT_TINT);
}

/** Temperature and rainfall run from 0 to 255. The result is 0xRRGGBB. */
export function climateColor(
  { picture, padding }: ColorMapPicture,
  temperature: number,
  rainfall: number,
): number {
  const { width, height, data } = picture;
  const x = Math.round(padding + (temperature / 255) * (width - 1 - 2 * padding));
  const y = Math.round(padding + (1 - rainfall / 255) * (height - 1 - 2 * padding));
  const at = (x + y * width) * 4;
  return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
}
