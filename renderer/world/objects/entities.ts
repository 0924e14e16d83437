import { Group, Matrix4, type RawShaderMaterial, Vector3 } from 'three';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { EntityFrame, Frame } from '../frame.ts';
import { probeLight } from './light-probe.ts';
import { LitMesh } from './lit-mesh.ts';
import type { ObjectModels, StackModel } from './object-models.ts';

/** In blocks. Further away an item is a pixel or two. */
const ITEM_RANGE = 64;

const step = new Matrix4();
const scale = new Vector3();

/** Dropped items, falling blocks and creatures. */
export class Entities {
  readonly object = new Group();
  readonly #meshes: LitMesh[] = [];
  readonly #world: VoxelWorld;
  readonly #models: ObjectModels;
  readonly #material: RawShaderMaterial;

  constructor(world: VoxelWorld, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#models = models;
    this.#material = material;
  }

  update({ entities, camera, seconds }: Frame): void {
    const eye = camera.position;
    let used = 0;
    for (const entity of entities) {
      const { x, y, z } = entity.position;
      if (entity.kind === 'item' && Math.hypot(x - eye.x, y - eye.y, z - eye.z) > ITEM_RANGE) continue;
      const model = (
        entity.kind === 'creature' ? this.#models.ofCreature(entity.code) : this.#models.ofStack(entity.stack)
      ).value;
      if (!model) continue;
      if (used === this.#meshes.length) this.object.add((this.#meshes[used] = new LitMesh(this.#material)));
      const mesh = this.#meshes[used++];
      mesh.geometry = model.geometry;
      mesh.matrixWorld.makeTranslation(x - eye.x, y - eye.y, z - eye.z);
      if (entity.kind === 'creature')
        mesh.matrixWorld
          .multiply(step.makeRotationY(entity.yaw + Math.PI / 2))
          .scale(scale.setScalar(model.size));
      if (entity.kind === 'item') hover(mesh.matrixWorld, entity, model, seconds);
      else mesh.matrixWorld.multiply(step.makeTranslation(-0.5, 0, -0.5));
      probeLight(this.#world, x, y + 0.5, z, mesh.levels);
    }
    this.#meshes.forEach((mesh, index) => (mesh.visible = index < used));
  }
}

function hover(matrix: Matrix4, { id }: EntityFrame, { poses }: StackModel, seconds: number): void {
  matrix
    .multiply(step.makeTranslation(0, 0.08 + 0.04 * Math.sin(seconds * 2.2 + id), 0))
    .multiply(step.makeRotationY(seconds * 1.1 + id * 2.4))
    .multiply(poses.dropped);
}
