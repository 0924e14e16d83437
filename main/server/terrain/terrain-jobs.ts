import type { Code, Vec3 } from '../../../shared/content/values.ts';
import type { DimensionIds } from '../../../shared/rules/dimensions.ts';
import type { ClimateGrid } from '../../../shared/voxel/column.ts';
import type { ColumnPosition } from '../../../shared/voxel/coordinates.ts';
import type { FarPlace, FarTile } from '../../../shared/voxel/far-tiles.ts';
import type { LightLevels } from '../../../shared/voxel/light/chunk-light.ts';
import type { LightTable } from '../../../shared/voxel/light/light-table.ts';
import type { PackedChunk } from '../../../shared/voxel/packed-chunk.ts';
import type { TerrainPlan } from '../../worldgen/plan.ts';

/** What a terrain worker needs for all its jobs. */
export interface TerrainSetup {
  plan: TerrainPlan;
  seed: string;
  dimensions: DimensionIds;
  /** By id. */
  blockCodes: Code[];
  lightTable: LightTable;
}

export interface BuiltChunk {
  chunk: PackedChunk;
  light: LightLevels;
  /** For a chunk that was generated just now: what to save. */
  record?: Uint8Array;
  /** Why its saved record could not be used. */
  damage?: string;
}

export interface BuiltColumn {
  chunks: BuiltChunk[];
  climate: ClimateGrid;
}

export interface TerrainJobs {
  /** Decodes the saved chunks, generates the others, and lights them all. */
  buildColumn(position: ColumnPosition, saved: (Uint8Array | undefined)[]): BuiltColumn;
  findSpawn(): Vec3;
  /** Of the overworld. */
  farTile(place: FarPlace): FarTile;
}

export interface TerrainRequest<Name extends keyof TerrainJobs = keyof TerrainJobs> {
  job: Name;
  input: Parameters<TerrainJobs[Name]>;
}
