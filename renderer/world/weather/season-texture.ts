import { DataTexture, LinearFilter, RepeatWrapping } from 'three';
import type { ColorMapPicture } from '../textures/color-maps.ts';
import { seasonTable } from '../textures/season-table.ts';

export function seasonTexture(maps: readonly ColorMapPicture[]): DataTexture {
  const { data, width, height } = seasonTable(maps);
  const texture = new DataTexture(new Uint8Array(data.buffer), width, height);
  texture.wrapS = RepeatWrapping;
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
