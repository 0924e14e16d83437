import type { ClimateGrid } from '../../shared/voxel/column.ts';
import type { FarPlace, FarTile } from '../../shared/voxel/far-tiles.ts';

/**
 * One column's block ids, 32 × 32 × 256. Index = x + z * 32 + y * 1024, so each chunk is one
 * contiguous slice. The generator reuses these arrays: copy what you keep.
 */
export interface GeneratedColumn {
  solid: Uint32Array;
  liquid: Uint32Array;
  /** `index * 6 + face` to the block that decorates that face. */
  decor: Map<number, number>;
}

/** Every answer is a pure function of the plan, the seed and the position. x and z count columns. */
export interface TerrainGenerator {
  generate(columnX: number, columnZ: number): GeneratedColumn;
  climate(columnX: number, columnZ: number): ClimateGrid;
  farTile(place: FarPlace): FarTile;
  /** Where a new player's feet go, in blocks: on dry, open, pleasant ground. */
  findSpawn(): { x: number; y: number; z: number };
}
