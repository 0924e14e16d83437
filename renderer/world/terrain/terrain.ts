import { DoubleSide, type Frustum, Group, type RawShaderMaterial } from 'three';
import type { Column } from '../../../shared/voxel/column.ts';
import {
  CHUNK_SHIFT,
  CHUNK_SIZE,
  MINI_DIMENSION,
  type Position,
  columnKey,
  isWithinBorder,
} from '../../../shared/voxel/coordinates.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { MeshWorkers } from '../meshing/mesh-workers.ts';
import { type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { CASTER_SHADER, TERRAIN_SHADER } from '../shaders/terrain.ts';
import { WATER_SHADER } from '../shaders/water.ts';
import type { ChunkLooks } from './chunk-looks.ts';
import { type ColumnMaterials, ColumnMesh, QuadIndices } from './column-mesh.ts';
import { distanceToColumn } from './detail.ts';
import { type ChunkMeshes, MeshScheduler } from './mesh-scheduler.ts';

type TerrainMaterials = Record<keyof ColumnMaterials, RawShaderMaterial[]>;

/** By pass. three.js draws opaque materials in the order they were made. */
function terrainMaterials(uniforms: Uniforms, isMoving: boolean): TerrainMaterials {
  const defines = (...names: string[]): Record<string, boolean> =>
    Object.fromEntries([...names, ...(isMoving ? ['MOVING'] : [])].map((name) => [name, true]));
  const [solid, cutOut] = ['SOLID', 'CUTOUT'].map((name) =>
    shaderMaterial(CASTER_SHADER, uniforms, { defines: defines(name), side: DoubleSide, colorWrite: false }),
  );
  const seen = [
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: defines('SOLID') }),
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: defines('CUTOUT') }),
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: defines('CUTOUT'), side: DoubleSide }),
    shaderMaterial(WATER_SHADER, uniforms, { defines: defines(), transparent: true, side: DoubleSide }),
    shaderMaterial(TERRAIN_SHADER, uniforms, { defines: defines(), transparent: true, depthWrite: false }),
  ];
  return { seen, casting: [solid, cutOut, cutOut] };
}

/** The blocks of a dimension or of a moving structure, kept meshed and in the scene. */
export class Terrain {
  readonly object = new Group();
  readonly scheduler: MeshScheduler;
  readonly #casters = new Group();
  readonly #materials: TerrainMaterials;
  readonly #workers: MeshWorkers;
  readonly #indices = new QuadIndices();
  readonly #meshes = new Map<number, ColumnMesh>();

  constructor(world: VoxelWorld, looks: ChunkLooks, workers: MeshWorkers, uniforms: Uniforms) {
    const isMoving = world.dimension === MINI_DIMENSION;
    // The first thread is kept free of the land's bulk work.
    const threads = isMoving ? workers.threads.slice(0, 1) : workers.threads;
    this.#materials = terrainMaterials(uniforms, isMoving);
    this.#workers = workers;
    this.scheduler = new MeshScheduler(world, looks, threads, (column, meshes) => this.#show(column, meshes));
    workers.waiting.add(this.scheduler);
  }

  remove(column: Column): void {
    const key = columnKey(column.x, column.z);
    this.scheduler.remove(column);
    this.#meshes.get(key)?.freeBuffers();
    this.#meshes.get(key)?.object.removeFromParent();
    this.#meshes.get(key)?.caster.removeFromParent();
    this.#meshes.delete(key);
  }

  isMeshed(columnX: number, columnZ: number): boolean {
    return this.#meshes.has(columnKey(columnX, columnZ));
  }

  place(eye: Position, frustum: Frustum, viewDistance: number): void {
    for (const mesh of this.#meshes.values())
      mesh.place(eye, frustum, distanceToColumn(eye, mesh) < viewDistance);
  }

  placeCasters(eye: Position, castsShadows: boolean): void {
    if (castsShadows && !this.#casters.parent) this.object.add(this.#casters);
    if (castsShadows) for (const mesh of this.#meshes.values()) mesh.placeCaster(eye);
    else this.#casters.removeFromParent();
  }

  /** A carried light has shaders of its own, since merely testing for one slows software rendering. */
  showCarriedLight(isCarried: boolean): void {
    for (const material of this.#materials.seen) {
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
    this.#workers.waiting.delete(this.scheduler);
    this.#meshes.clear();
    this.object.clear();
    this.#casters.clear();
  }

  freeMeshes(): void {
    for (const { object, caster } of this.#meshes.values()) {
      object.geometry.dispose();
      caster.geometry.dispose();
    }
  }

  freeGpuMemory(): void {
    this.freeMeshes();
    for (const material of Object.values(this.#materials).flat()) material.dispose();
  }

  #show({ x, z }: Column, meshes: ChunkMeshes): void {
    let mesh = this.#meshes.get(columnKey(x, z));
    if (!mesh) {
      mesh = new ColumnMesh(x, z, this.#materials);
      this.#meshes.set(columnKey(x, z), mesh);
      this.object.add(mesh.object);
      this.#casters.add(mesh.caster);
    }
    mesh.replace(meshes, this.#indices);
  }
}
