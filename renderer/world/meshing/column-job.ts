import { Chunk } from '../../../shared/voxel/chunk.ts';
import type { Column } from '../../../shared/voxel/column.ts';
import {
  CHUNKS_PER_COLUMN,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  CHUNK_VOLUME,
  cellIndex,
} from '../../../shared/voxel/coordinates.ts';
import { CHANNEL_COUNT, FULL_SUNLIGHT, SUN } from '../../../shared/voxel/light/chunk-light.ts';
import type { PackedCells, PalettedCells } from '../../../shared/voxel/paletted-cells.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { JobMemory } from './job-memory.ts';
import { CAVES, CAVE_RIM, type ChunkExtras, type ChunkJob, type ColumnJob } from './mesh-messages.ts';
import { BORDER_CELL_COUNT, BORDER_PARTS, LAYER } from './padding.ts';
import { LIGHT_BITS, MAX_SHADE } from './vertex-format.ts';

/** Where a column itself comes among the nine around it. */
const MIDDLE = 4;

/** The 3 × 3 columns around one, row by row, if all are loaded. */
export function columnsAround(world: VoxelWorld, x: number, z: number): Column[] | undefined {
  const columns: Column[] = [];
  for (let index = 0; index < 9; index++) {
    const column = world.column(x + (index % 3) - 1, z + Math.floor(index / 3) - 1);
    if (!column) return undefined;
    columns.push(column);
  }
  return columns;
}

/** True when a glance shows that the chunk would have no quads: it is air, or lies in unseen depths. */
export function isBlank(around: Column[], y: number, detail: number): boolean {
  const { chunks } = around[MIDDLE];
  const { solid, liquid } = chunks[y];
  const isAir = solid.isUniform && liquid.isUniform && solid.get(0) === 0 && liquid.get(0) === 0;
  if (detail & CAVES) return isAir;
  const isSunless = (chunk: Chunk | undefined): boolean => chunk?.light.levels[SUN] === 0;
  if (isAir && typeof chunks[y].light.levels[SUN] === 'number' && !isSunless(chunks[y])) return true;
  if (detail & CAVE_RIM) return false;
  return (
    isSunless(chunks[y + 1]) &&
    (y === 0 || isSunless(chunks[y - 1])) &&
    around.every((column) => isSunless(column.chunks[y]))
  );
}

/** Some chunks of one column. */
export interface ColumnOrder {
  around: Column[];
  chunks: { y: number; detail: number; extras: ChunkExtras }[];
}

/** Two layers of 16-bit indices, four light channels, the border and the depths. */
const MOST_BYTES_PER_CHUNK = (2 * 2 + 4) * CHUNK_VOLUME + 3 * 4 * BORDER_CELL_COUNT + LAYER;

/** In bytes. It is the same for every request of up to a whole column. */
export function memoryFor(orders: ColumnOrder[]): number {
  const count = orders.reduce((sum, { chunks }) => sum + chunks.length, 0);
  return Math.max(CHUNKS_PER_COLUMN, count) * MOST_BYTES_PER_CHUNK;
}

export function columnJob({ around, chunks }: ColumnOrder, memory: JobMemory): ColumnJob {
  const copyOf = ({ packed: { palette, words } }: PalettedCells): PackedCells => {
    const copy = memory.take(Uint32Array, words.length);
    copy.set(words);
    return { palette, words: copy };
  };
  const jobs = chunks.map(({ y, detail, extras }): ChunkJob => {
    const chunk = around[MIDDLE].chunks[y];
    const light = chunk.light.levels.map((levels) => {
      if (typeof levels === 'number') return levels;
      const copy = memory.take(Uint8Array, CHUNK_VOLUME);
      copy.set(levels);
      return copy;
    });
    const border = memory.take(Int32Array, 3 * BORDER_CELL_COUNT);
    const depthsBelow = memory.take(Uint8Array, LAYER).fill(0);
    copyBorder(around, y, border);
    if (y > 0 && chunk.liquid.palette.some(Boolean)) soundDepths(around, y - 1, depthsBelow);
    return {
      ...extras,
      y,
      detail,
      solid: copyOf(chunk.solid),
      liquid: copyOf(chunk.liquid),
      light,
      border,
      depthsBelow,
    };
  });
  const { x, z, climate } = around[MIDDLE];
  return { x, z, chunks: jobs, climate };
}

const OPEN_SKY = new Chunk();
OPEN_SKY.light.levels[SUN] = FULL_SUNLIGHT;

function copyBorder(around: Column[], y: number, border: Int32Array): void {
  let start = 0;
  for (const { column, chunkOffset, sources } of BORDER_PARTS) {
    const { solid, liquid, light } = around[column].chunks[y + chunkOffset] ?? OPEN_SKY;
    for (let index = 0, at = start; index < sources.length; index++, at += 3) {
      border[at] = solid.get(sources[index]);
      border[at + 1] = liquid.get(sources[index]);
      border[at + 2] = 0;
    }
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      if (light.levels[channel] === 0) continue;
      for (let index = 0, at = start + 2; index < sources.length; index++, at += 3)
        border[at] |= light.get(channel, sources[index]) << (channel * LIGHT_BITS);
    }
    start += 3 * sources.length;
  }
}

/** Counts down from the second layer of the chunks at `y`; their first is in the border. */
function soundDepths(around: Column[], y: number, depths: Uint8Array): void {
  for (let z = -1, at = 0; z <= CHUNK_SIZE; z++) {
    for (let x = -1; x <= CHUNK_SIZE; x++, at++) {
      const { liquid } = around[MIDDLE + (x >> CHUNK_SHIFT) + 3 * (z >> CHUNK_SHIFT)].chunks[y];
      while (depths[at] < MAX_SHADE && liquid.get(cellIndex(x, CHUNK_SIZE - 2 - depths[at], z)) !== 0)
        depths[at]++;
    }
  }
}
