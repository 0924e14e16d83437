import type { Chunk } from '../../../shared/voxel/chunk.ts';
import type { Column } from '../../../shared/voxel/column.ts';
import { SUN } from '../../../shared/voxel/light/chunk-light.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import { CAVES, CAVE_RIM, type ColumnJob } from './mesh-messages.ts';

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

/** It shares memory with the world, so it must be sent before anything changes. */
export function columnJob(around: Column[], chunks: ColumnJob['chunks']): ColumnJob {
  const cells = around.map((column) =>
    column.chunks.map(({ solid, liquid, light }, y) =>
      chunks.some((meshed) => Math.abs(meshed.y - y) <= 1)
        ? { solid: solid.packed, liquid: liquid.packed, light: light.levels }
        : undefined,
    ),
  );
  return { chunks, cells, climate: around[MIDDLE].climate };
}
