import { lightColumn } from '../../shared/voxel/light/column-light.ts';
import type { LightTable } from '../../shared/voxel/light/light-table.ts';
import { type PackedChunk, unpackChunk } from '../../shared/voxel/packed-chunk.ts';

// Gets the light table, then columns, and answers each column with its light.

let table: LightTable;

self.onmessage = ({ data }: MessageEvent<LightTable | PackedChunk[]>): void => {
  if (!Array.isArray(data)) return void (table = data);
  const light = lightColumn(
    data.map((chunk) => unpackChunk(chunk)),
    table,
  );
  const transfer = light.flat().flatMap((levels) => (typeof levels === 'number' ? [] : [levels.buffer]));
  self.postMessage(light, { transfer });
};
