import { type Frustum, Group, type RawShaderMaterial } from 'three';
import type { Column } from '../../shared/voxel/column.ts';
import type { VoxelWorld } from '../../shared/voxel/voxel-world.ts';
import type { Frame } from './frame.ts';
import type { MeshWorkers } from './meshing/mesh-workers.ts';
import type { LookSources } from './models/bake-look.ts';
import type { ModelLibrary } from './models/model-library.ts';
import { BlockBoxes } from './objects/block-boxes.ts';
import { MovingBlocks } from './objects/moving-blocks.ts';
import { MovingParts } from './objects/moving-parts.ts';
import type { ObjectModels } from './objects/object-models.ts';
import { TargetMarker } from './objects/target-marker.ts';
import type { Uniforms } from './shaders/material.ts';
import { ChunkLooks } from './terrain/chunk-looks.ts';
import { Terrain } from './terrain/terrain.ts';

/** What all the sceneries of one view draw with. */
export interface SceneryTools {
  sources: LookSources;
  blockModels: ModelLibrary;
  objectModels: ObjectModels;
  objectMaterial: RawShaderMaterial;
  workers: MeshWorkers;
  uniforms: Uniforms;
}

export interface Sight {
  frustum: Frustum;
  /** In blocks. */
  range: number;
  carriesLight: boolean;
  castsShadows: boolean;
  /** Seconds since the last picture. */
  elapsed: number;
}

/** Draws the blocks of one space, with the one that is aimed at. */
export class Scenery {
  readonly object = new Group();
  readonly terrain: Terrain;
  readonly #looks: ChunkLooks;
  readonly #movingBlocks: MovingBlocks;
  readonly #movingParts: MovingParts;
  readonly #blockBoxes: BlockBoxes;
  readonly #marker: TargetMarker;

  constructor(world: VoxelWorld, tools: SceneryTools) {
    const { sources, objectModels, objectMaterial } = tools;
    this.#looks = new ChunkLooks(world, sources, tools.blockModels);
    this.terrain = new Terrain(world, this.#looks, tools.workers, tools.uniforms);
    this.#movingBlocks = new MovingBlocks(world, this.#looks, objectModels, objectMaterial);
    this.#movingParts = new MovingParts(world, this.#looks, objectModels, objectMaterial);
    this.#blockBoxes = new BlockBoxes(world, sources, objectModels, objectMaterial);
    this.#marker = new TargetMarker(world, objectModels, objectMaterial);
    for (const part of [this.terrain, this.#movingBlocks, this.#movingParts, this.#blockBoxes, this.#marker])
      this.object.add(part.object);
  }

  add(column: Column): void {
    this.terrain.scheduler.add(column);
    this.#blockBoxes.add(column);
  }

  /** One that is being replaced keeps its mesh until the next is ready. */
  remove(column: Column, isReplaced = false): void {
    if (!isReplaced) this.terrain.remove(column);
    this.#looks.remove(column);
    this.#blockBoxes.remove(column);
  }

  chunkChanged(x: number, y: number, z: number): void {
    this.#looks.chunkChanged(x, y, z);
    this.#blockBoxes.chunkChanged(x, y, z);
    this.terrain.scheduler.chunkChanged(x, y, z);
  }

  /** The frame's camera and target, and the frustum, are in this space. */
  update(frame: Frame, { frustum, range, carriesLight, castsShadows, elapsed }: Sight): void {
    this.terrain.place(frame.camera.position, frustum, range);
    this.terrain.placeCasters(frame.camera.position, castsShadows);
    this.terrain.showCarriedLight(carriesLight);
    this.#marker.update(frame);
    this.#movingBlocks.update(frame, elapsed);
    this.#movingParts.update(frame, elapsed);
    this.#blockBoxes.update(frame.camera.position);
  }

  freeGpuMemory(): void {
    for (const part of [this.terrain, this.#marker, this.#blockBoxes]) part.freeGpuMemory();
  }
}
