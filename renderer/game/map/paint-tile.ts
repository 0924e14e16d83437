import type { Triple } from '../../../shared/content/looks.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import { TILE_BYTES } from '../../../shared/protocol/map.ts';
import { CLIMATE_ROW, CLIMATE_STEP, type Column } from '../../../shared/voxel/column.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';

export interface BlockColors {
  /** Starts loading it if need be, and says whether it is ready. */
  prepare(blockId: number): boolean;
  /** Sets `color`, from 0 to 255. Temperature and rainfall also run from 0 to 255. */
  read(blockId: number, temperature: number, rainfall: number, color: Triple): void;
}

/** Light comes from the north-west: a slope of one block changes the brightness by `perBlock`. */
const RELIEF = { perBlock: 0.085, steepest: 3 };
/** How much of the bed a liquid hides, and how much darker it grows, with its depth. */
const LIQUID = { cover: 0.6, coverPerBlock: 0.09, darkPerBlock: 0.025, darkest: 0.6 };
/** Foliage shades itself, which tells woods from meadows. */
const CANOPY = 0.72;

const [tops, liquids] = [new Uint32Array(CHUNK_AREA), new Uint32Array(CHUNK_AREA)];
const [heights, depths] = [new Int16Array(CHUNK_AREA), new Int16Array(CHUNK_AREA)];
const [color, liquidColor]: Triple[] = [
  [0, 0, 0],
  [0, 0, 0],
];

/** Grass, flowers and other small things would only speckle the map. */
function coversGround({ collisionBoxes, material }: BlockType): boolean {
  return collisionBoxes.length > 0 || material === 'leaves' || material === 'snow';
}

/** A column as seen from above. Undefined while any of its colours is loading. */
export function paintTile(
  column: Column,
  blocks: readonly BlockType[],
  colors: BlockColors,
): Uint8Array | undefined {
  survey(column, blocks);
  let isReady = true;
  for (let spot = 0; spot < CHUNK_AREA; spot++) {
    if (!colors.prepare(tops[spot])) isReady = false;
    if (!colors.prepare(liquids[spot])) isReady = false;
  }
  if (!isReady) return undefined;

  const pixels = new Uint8ClampedArray(TILE_BYTES);
  for (let spot = 0; spot < CHUNK_AREA; spot++) {
    const temperature = blended(column.climate.temperature, spot);
    const rainfall = blended(column.climate.rainfall, spot);
    const depth = depths[spot];
    colors.read(tops[spot], temperature, rainfall, color);
    colors.read(liquids[spot], temperature, rainfall, liquidColor);
    const light = reliefAt(spot) * (blocks[tops[spot]].material === 'leaves' ? CANOPY : 1);
    const cover = depth > 0 ? Math.min(1, LIQUID.cover + depth * LIQUID.coverPerBlock) : 0;
    const gloom = Math.max(LIQUID.darkest, 1 - depth * LIQUID.darkPerBlock);
    for (let channel = 0; channel < 3; channel++)
      pixels[spot * 3 + channel] =
        color[channel] * light * (1 - cover) + liquidColor[channel] * gloom * cover;
  }
  return new Uint8Array(pixels.buffer);
}

/** Finds the highest ground at each spot, and the liquid over it. */
function survey({ chunks }: Column, blocks: readonly BlockType[]): void {
  for (const found of [tops, liquids, heights, depths]) found.fill(0);
  let left = CHUNK_AREA;
  for (let chunkY = chunks.length - 1; chunkY >= 0 && left > 0; chunkY--) {
    const { solid, liquid } = chunks[chunkY];
    if (solid.isUniform && liquid.isUniform && solid.get(0) === AIR && liquid.get(0) === AIR) continue;
    for (let spot = 0; spot < CHUNK_AREA; spot++) {
      for (let y = CHUNK_MASK; y >= 0 && tops[spot] === AIR; y--) {
        const solidId = solid.get(spot + y * CHUNK_AREA);
        const liquidId = liquid.get(spot + y * CHUNK_AREA);
        if (liquidId !== AIR && depths[spot]++ === 0) liquids[spot] = liquidId;
        if (solidId === AIR || !coversGround(blocks[solidId])) continue;
        tops[spot] = solidId;
        heights[spot] = chunkY * CHUNK_SIZE + y;
        left--;
      }
    }
  }
}

/** At the tile's own edge the slope is taken from within, so that no neighbour is needed. */
function reliefAt(spot: number): number {
  const east = (spot & CHUNK_MASK) === 0 ? spot + 1 : spot;
  const south = spot < CHUNK_SIZE ? spot + CHUNK_SIZE : spot;
  const rise = heights[east] - heights[east - 1] + heights[south] - heights[south - CHUNK_SIZE];
  return 1 + Math.max(-RELIEF.steepest, Math.min(RELIEF.steepest, rise)) * RELIEF.perBlock;
}

function blended(samples: Uint8Array, spot: number): number {
  const u = (spot & CHUNK_MASK) / CLIMATE_STEP;
  const v = (spot >> CHUNK_SHIFT) / CLIMATE_STEP;
  const at = Math.floor(u) + Math.floor(v) * CLIMATE_ROW;
  const north = samples[at] * (1 - (u % 1)) + samples[at + 1] * (u % 1);
  const south = samples[at + CLIMATE_ROW] * (1 - (u % 1)) + samples[at + CLIMATE_ROW + 1] * (u % 1);
  return north + (south - north) * (v % 1);
}
