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

/** Detail bit: light is blended across faces, with ambient occlusion. Evenly lit faces merge far better. */
export const SMOOTH = 8;
/** Detail bit: water is not merged, so that waves can lift each corner. */
export const WAVY = 16;

/** The models that a chunk needs beyond its blocks' own. */
export interface ChunkExtras {
  /** By cell: the model that is drawn in place of the block's. */
  looks: ReadonlyMap<number, number>;
  /** By `cell * 6 + face`. */
  decor: ReadonlyMap<number, number>;
}

export const NO_EXTRAS: ChunkExtras = { looks: new Map(), decor: new Map() };

export interface ChunkJob extends ChunkExtras {
  y: number;
  detail: number;
  solid: PackedCells;
  liquid: PackedCells;
  light: LightLevels;
  /** The solid id, liquid id and light of each cell of BORDER_PARTS. */
  border: Int32Array;
  /** For each cell of the border's lowest layer: how deep the liquid goes on beneath it. */
  depthsBelow: Uint8Array;
}

export interface ColumnJob {
  x: number;
  z: number;
  chunks: ChunkJob[];
  climate: ClimateGrid;
}

export interface MeshSetUp {
  kind: 'setUp';
  blockCount: number;
  colorMaps: ColorMapPicture[];
}

export interface MeshRequest {
  kind: 'mesh';
  newModels: BlockModel[];
  jobs: ColumnJob[];
  /** Holds the jobs' arrays. */
  memory: ArrayBuffer;
}

/** Requests are answered in order. */
export interface MeshReply {
  /** By job, then chunk. */
  meshes: ChunkMesh[][];
  memory: ArrayBuffer;
}
