import { DoubleSide, type Frustum, Group, type RawShaderMaterial } from 'three';
import type { Column } from '../../../shared/voxel/column.ts';
import {
  CHUNK_SHIFT,
  CHUNK_SIZE,
  type Position,
  columnKey,
  isWithinBorder,
} from '../../../shared/voxel/coordinates.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { MeshSetUp } from '../meshing/mesh-messages.ts';
import { MeshThread } from '../meshing/mesh-thread.ts';
import type { ModelLibrary } from '../models/model-library.ts';
import { type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { TERRAIN_SHADER } from '../shaders/terrain.ts';
import { WATER_SHADER } from '../shaders/water.ts';
import type { ChunkLooks } from './chunk-looks.ts';
import { ColumnMesh, QuadIndices } from './column-mesh.ts';
import { distanceToColumn } from './detail.ts';
import { type ChunkMeshes, MeshScheduler } from './mesh-scheduler.ts';

const MAX_THREADS = 4;

/** By pass. three.js draws opaque materials in the order they were made. */
function terrainMaterials(uniforms: Uniforms): RawShaderMaterial[] {
  return [
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: { SOLID: true } }),
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: { CUTOUT: true } }),
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: { CUTOUT: true }, side: DoubleSide }),
    shaderMaterial(WATER_SHADER, uniforms, { transparent: true, side: DoubleSide }),
    shaderMaterial(TERRAIN_SHADER, uniforms, { transparent: true, depthWrite: false }),
  ];
}

/** The blocks of the world, kept meshed and in the scene. */
export class Terrain {
  readonly object = new Group();
  readonly scheduler: MeshScheduler;
  readonly #materials: RawShaderMaterial[];
  readonly #threads: MeshThread[];
  readonly #indices = new QuadIndices();
  readonly #meshes = new Map<number, ColumnMesh>();

  constructor(
    world: VoxelWorld,
    models: ModelLibrary,
    looks: ChunkLooks,
    setUp: MeshSetUp,
    uniforms: Uniforms,
  ) {
    const threadCount = Math.max(2, Math.min(MAX_THREADS, navigator.hardwareConcurrency >> 1));
    this.#materials = terrainMaterials(uniforms);
    this.#threads = Array.from({ length: threadCount }, () => new MeshThread(setUp));
    this.scheduler = new MeshScheduler(world, looks, this.#threads, (column, meshes) =>
      this.#show(column, meshes),
    );

    models.onBaked = (model) => {
      for (const thread of this.#threads) thread.addModel(model);
      this.scheduler.wake();
    };
  }

  remove(column: Column): void {
    const key = columnKey(column.x, column.z);
    this.scheduler.remove(column);
    this.#meshes.get(key)?.freeBuffers();
    this.#meshes.get(key)?.object.removeFromParent();
    this.#meshes.delete(key);
  }

  place(eye: Position, frustum: Frustum, viewDistance: number): void {
    for (const mesh of this.#meshes.values())
      mesh.place(eye, frustum, distanceToColumn(eye, mesh) < viewDistance);
  }

  /** A carried light has shaders of its own, since merely testing for one slows software rendering. */
  showCarriedLight(isCarried: boolean): void {
    for (const material of this.#materials) {
      if (Boolean(material.defines.CARRIES_LIGHT) === isCarried) continue;
      material.defines.CARRIES_LIGHT = isCarried;
      material.needsUpdate = true;
    }
  }

  /** Counts the column at `position`, and those whose middles are within `radius` of it. */
  readiness(position: Position, radius: number): number {
    const [ownX, ownZ] = [Math.floor(position.x) >> CHUNK_SHIFT, Math.floor(position.z) >> CHUNK_SHIFT];
    const reach = Math.ceil(radius / CHUNK_SIZE);
    let [wanted, shown] = [0, 0];
    for (let x = ownX - reach; x <= ownX + reach; x++) {
      for (let z = ownZ - reach; z <= ownZ + reach; z++) {
        const distance = Math.hypot((x + 0.5) * CHUNK_SIZE - position.x, (z + 0.5) * CHUNK_SIZE - position.z);
        if (distance > radius && (x !== ownX || z !== ownZ)) continue;
        if (!isWithinBorder(x * CHUNK_SIZE, z * CHUNK_SIZE)) continue;
        wanted++;
        if (this.#meshes.has(columnKey(x, z))) shown++;
      }
    }
    return wanted === 0 ? 1 : shown / wanted;
  }

  dispose(): void {
    this.scheduler.dispose();
    for (const thread of this.#threads) thread.dispose();
    this.#meshes.clear();
    this.object.clear();
  }

  freeMeshes(): void {
    for (const mesh of this.#meshes.values()) mesh.object.geometry.dispose();
  }

  freeGpuMemory(): void {
    this.freeMeshes();
    for (const material of this.#materials) material.dispose();
  }

  #show({ x, z }: Column, meshes: ChunkMeshes): void {
    let mesh = this.#meshes.get(columnKey(x, z));
    if (!mesh) {
      mesh = new ColumnMesh(x, z, this.#materials);
      this.#meshes.set(columnKey(x, z), mesh);
      this.object.add(mesh.object);
    }
    mesh.replace(meshes, this.#indices);
  }
}
