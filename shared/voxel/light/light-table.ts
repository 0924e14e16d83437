import type { BlockType } from '../../content/types.ts';
import { MAX_BLOCK_LIGHT } from './chunk-light.ts';

/** What light needs to know of each block id. Plain data, so that workers can be sent it. */
export interface LightTable {
  /** Levels lost on entering the block; more than any light has, if it is opaque. */
  absorption: Uint8Array;
  /** The level that the block gives off in a channel is `(emission >>> channel * 8) & 255`. */
  emission: Uint32Array;
}

/** Red, green and blue, 0-255, for a `lightHsv`. */
export function lightColor([hue, saturation, level]: readonly number[]): [number, number, number] {
  const [h, s, v] = [4 * hue, 32 * saturation, 8 * level];
  if (s === 0) return [v, v, v];
  const sector = Math.floor(h / 43);
  const within = 6 * (h - 43 * sector);
  const low = (v * (255 - s)) >> 8;
  const falling = (v * (255 - ((s * within) >> 8))) >> 8;
  const rising = (v * (255 - ((s * (255 - within)) >> 8))) >> 8;
  const sectors: [number, number, number][] = [
    [v, rising, low],
    [falling, v, low],
    [low, v, rising],
    [low, falling, v],
    [rising, low, v],
    [v, low, falling],
  ];
  return sectors[sector];
}

export function buildLightTable(
  blocks: readonly Pick<BlockType, 'lightAbsorption' | 'lightHsv'>[],
): LightTable {
  const absorption = new Uint8Array(blocks.length);
  const emission = new Uint32Array(blocks.length);
  blocks.forEach(({ lightAbsorption, lightHsv }, id) => {
    absorption[id] = Math.max(0, Math.min(lightAbsorption, MAX_BLOCK_LIGHT + 1));
    if (lightHsv[2] === 0) return;
    const [red, green, blue] = lightColor(lightHsv).map((byte) => Math.round(byte / 8));
    emission[id] = (red << 8) | (green << 16) | (blue << 24);
  });
  return { absorption, emission };
}
