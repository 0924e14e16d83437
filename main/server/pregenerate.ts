import { CHUNK_SIZE, OVERWORLD, columnsBetween } from '../../shared/voxel/coordinates.ts';
import type { WorldServer } from './world-server.ts';

/** In blocks: what is made between saves. It bounds memory, whatever the size, and is wide so that each thread has a stripe. */
const BATCH = { x: 16 * CHUNK_SIZE, z: 4 * CHUNK_SIZE };

/** Generates, lights and saves `size` × `size` blocks around 0, 0, rounded up to whole columns. */
export async function pregenerate(
  server: WorldServer,
  size: number,
  onProgress: (done: number, total: number) => void,
): Promise<number> {
  const across = Math.ceil(size / CHUNK_SIZE);
  const first = -Math.floor(across / 2) * CHUNK_SIZE;

  const end = first + across * CHUNK_SIZE;
  let done = 0;
  for (let z = first; z < end; z += BATCH.z) {
    for (let x = first; x < end; x += BATCH.x) {
      const from = { x, y: 0, z, dimension: OVERWORLD };
      const batch = columnsBetween(from, {
        ...from,
        x: Math.min(x + BATCH.x, end) - 1,
        z: Math.min(z + BATCH.z, end) - 1,
      });
      await Promise.all(batch.map((column) => server.world.columns.load(column)));
      server.saver.save();
      onProgress((done += batch.length), across * across);
    }
  }
  return across * CHUNK_SIZE;
}
