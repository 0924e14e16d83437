import type { ClimateGrid } from '../../../shared/voxel/column.ts';
import type { LightLevels } from '../../../shared/voxel/light/chunk-light.ts';
import type { PackedCells } from '../../../shared/voxel/paletted-cells.ts';
import type { ColorMapPicture } from '../textures/color-maps.ts';
import type { BlockModel } from './block-model.ts';
import type { ChunkMesh } from './vertex-format.ts';

/** Detail bit: small plants are drawn, and foliage has holes. */
export const NEAR = 1;
/** Detail bit: faces that no sunlight reaches are drawn. Without it, cave mouths are sealed in black. */
export const CAVES = 2;
/** Detail bit, without CAVES: caves are also sealed where they leave the chunk, as the next may draw its own. */
export const CAVE_RIM = 4;

export interface ChunkCells {
  solid: PackedCells;
  liquid: PackedCells;
  light: LightLevels;
}

/** Some chunks of one column, with all that surrounds them. */
export interface ColumnJob {
  chunks: { y: number; detail: number }[];
  /** `cells[x + 1 + (z + 1) * 3][y]`, x and z counting from this column. Only chunks in reach are set. */
  cells: (ChunkCells | undefined)[][];
  climate: ClimateGrid;
}

export type MeshRequest =
  | { kind: 'setUp'; blockCount: number; colorMaps: ColorMapPicture[] }
  | { kind: 'models'; models: BlockModel[] }
  | { kind: 'mesh'; jobs: ColumnJob[] };

/** Answers `mesh` requests, in order: a mesh for each chunk of each job. */
export type MeshReply = ChunkMesh[][];
