import type { Chunk } from '../../shared/voxel/chunk.ts';
import type { LightLevels } from '../../shared/voxel/light/chunk-light.ts';
import type { LightTable } from '../../shared/voxel/light/light-table.ts';
import { packChunk } from '../../shared/voxel/packed-chunk.ts';

export interface ColumnLighter {
  light(chunks: readonly Chunk[]): Promise<LightLevels[]>;
  setTable(table: LightTable): void;
  dispose(): void;
}

/** Lights arriving columns off the main thread. */
export function startColumnLighter(table: LightTable): ColumnLighter {
  const worker = new Worker('./light-worker.js', { type: 'module' });
  const awaited: ((light: LightLevels[]) => void)[] = [];
  worker.onmessage = ({ data }: MessageEvent<LightLevels[]>) => awaited.shift()?.(data);
  worker.postMessage(table);
  return {
    light: (chunks) =>
      new Promise((resolve) => {
        awaited.push(resolve);
        worker.postMessage(chunks.map(packChunk));
      }),
    setTable: (changed) => worker.postMessage(changed),
    dispose: () => worker.terminate(),
  };
}
