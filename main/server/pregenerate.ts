import { CHUNK_SIZE, OVERWORLD, columnsBetween } from '../../shared/voxel/coordinates.ts';
import type { WorldServer } from './world-server.ts';

/** Columns between saves. It bounds memory, whatever the size. */
const BATCH_COLUMNS = 128;

/** Generates, lights and saves `size` × `size` blocks around 0, 0, rounded up to whole columns. */
export async function pregenerate(
  server: WorldServer,
  size: number,
  onProgress: (done: number, total: number) => void,
): Promise<number> {
  const across = Math.ceil(size / CHUNK_SIZE);
  const first = -Math.floor(across / 2) * CHUNK_SIZE;
  const side = Math.floor(Math.sqrt(BATCH_COLUMNS)) * CHUNK_SIZE;
  const end = first + across * CHUNK_SIZE;
  let done = 0;
  for (let z = first; z < end; z += side) {
    for (let x = first; x < end; x += side) {
      const from = { x, y: 0, z, dimension: OVERWORLD };
      const batch = columnsBetween(from, {
        ...from,
        x: Math.min(x + side, end) - 1,
        z: Math.min(z + side, end) - 1,
      });
      await Promise.all(batch.map((column) => server.world.columns.load(column)));
      server.saver.save();
      onProgress((done += batch.length), across * across);
    }
  }
  return across * CHUNK_SIZE;
}
