import type { Vector4 } from 'three';
import { CHANNEL_COUNT } from '../../../shared/voxel/light/chunk-light.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';

const sums = new Float32Array(CHANNEL_COUNT);
const sample = new Float32Array(CHANNEL_COUNT);

/** The light levels at a point, blended from the eight cells around it that have any. */
export function probeLight(world: VoxelWorld, x: number, y: number, z: number, levels: Vector4): Vector4 {
  let total = 0;
  sums.fill(0);
  for (let corner = 0; corner < 8; corner++) {
    const cellX = Math.floor(x - 0.5) + (corner & 1);
    const cellY = Math.floor(y - 0.5) + ((corner >> 1) & 1);
    const cellZ = Math.floor(z - 0.5) + (corner >> 2);
    let any = 0;
    for (let channel = 0; channel < CHANNEL_COUNT; channel++)
      any += sample[channel] = world.lightAt(channel, cellX, cellY, cellZ);
    if (any === 0) continue;
    const weight =
      (1 - Math.abs(cellX + 0.5 - x)) * (1 - Math.abs(cellY + 0.5 - y)) * (1 - Math.abs(cellZ + 0.5 - z));
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) sums[channel] += sample[channel] * weight;
    total += weight;
  }
  return levels.fromArray(sums).divideScalar(total || 1);
}
