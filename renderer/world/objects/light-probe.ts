import { Vector4 } from 'three';
import { CHANNEL_COUNT, FULL_SUNLIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import type { Spaces } from '../../../shared/voxel/spaces.ts';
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

/** Within a moving structure: the light around it comes in as far as its own sunlight says. */
export function letIn(own: Vector4, around: Vector4, levels: Vector4): Vector4 {
  const openness = own.x / FULL_SUNLIGHT;
  return levels.set(
    around.x * openness,
    Math.max(own.y, around.y * openness),
    Math.max(own.z, around.z * openness),
    Math.max(own.w, around.w * openness),
  );
}

const aboard = new Vector4();

/** Gives the light at a point of a dimension, where the roofs and lamps of moving structures count too. */
export class LightProbe {
  spaces: Spaces | undefined;
  readonly #world: VoxelWorld;
  readonly #structures: VoxelWorld;

  constructor(world: VoxelWorld, structures: VoxelWorld) {
    this.#world = world;
    this.#structures = structures;
  }

  at(x: number, y: number, z: number, levels: Vector4): Vector4 {
    probeLight(this.#world, x, y, z, levels);
    if (!this.spaces?.placements.size) return levels;
    const outside = { x, y, z, dimension: this.#world.dimension };
    for (const space of this.spaces.around(outside, 3)) {
      const inside = this.spaces.into(outside, space);
      if (!this.#structures.isLoaded(Math.floor(inside.x), Math.floor(inside.z))) continue;
      letIn(probeLight(this.#structures, inside.x, inside.y, inside.z, aboard), levels, levels);
    }
    return levels;
  }
}
