import type { Bitmap } from './bitmap.ts';

export interface ColorMapPicture {
  code: string;
  picture: Bitmap;
  padding: number;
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
