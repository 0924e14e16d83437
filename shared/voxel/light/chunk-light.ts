import { CHUNK_VOLUME } from '../coordinates.ts';

/** Light has four channels, each spreading by itself. */
export const SUN = 0;
export const RED = 1;
export const GREEN = 2;
export const BLUE = 3;
export const CHANNEL_COUNT = 4;

/** Under the open sky, whatever the hour: night is the renderer's business. */
export const FULL_SUNLIGHT = 24;
export const MAX_BLOCK_LIGHT = 31;

/** For each channel: one level per cell, or a single level for a chunk that is evenly lit. */
export type LightLevels = (Uint8Array | number)[];

export class ChunkLight {
  readonly levels: LightLevels;

  constructor(levels: LightLevels = [0, 0, 0, 0]) {
    this.levels = levels;
  }

  get(channel: number, cell: number): number {
    const levels = this.levels[channel];
    return typeof levels === 'number' ? levels : levels[cell];
  }

  set(channel: number, cell: number, level: number): void {
    let levels = this.levels[channel];
    if (typeof levels === 'number') {
      if (levels === level) return;
      levels = this.levels[channel] = new Uint8Array(CHUNK_VOLUME).fill(levels);
    }
    levels[cell] = level;
  }
}
