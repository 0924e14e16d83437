import { Group, MathUtils, Matrix4, type RawShaderMaterial } from 'three';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { Frame } from '../frame.ts';
import type { ChunkLooks, Motion } from '../terrain/chunk-looks.ts';
import { probeLight } from './light-probe.ts';
import { LitMesh } from './lit-mesh.ts';
import type { AnimatedModel, Loading, ObjectModels } from './object-models.ts';

/** How far a block bulges, as a share of its size, and how often. */
const WOBBLE = { depth: 0.035, perSecond: 1.4 };
const bulging = new Matrix4();

/** Wider as it gets lower, about the middle of its underside. Neighbours are out of step. */
function wobbleAt({ x, y, z }: Motion['position'], seconds: number): Matrix4 {
  const bulge = WOBBLE.depth * Math.sin(2 * Math.PI * WOBBLE.perSecond * seconds + x + 2 * y + 4 * z);
  return bulging.makeScale(1 + bulge, 1 - bulge, 1 + bulge).setPosition(-bulge / 2, 0, -bulge / 2);
}

/** Draws blocks while they wobble or their animations play. */
export class MovingBlocks {
  readonly object = new Group();
  readonly #meshes: LitMesh[] = [];
  readonly #animated = new WeakMap<Motion['look'], Loading<AnimatedModel>>();
  readonly #world: VoxelWorld;
  readonly #looks: ChunkLooks;
  readonly #models: ObjectModels;
  readonly #material: RawShaderMaterial;

  constructor(world: VoxelWorld, looks: ChunkLooks, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#looks = looks;
    this.#models = models;
    this.#material = material;
  }

  update({ camera: { position: eye }, seconds }: Frame, elapsed: number): void {
    let used = 0;
    for (const motion of this.#looks.motions) {
      const model = this.#modelOf(motion);
      if (model && motion.stage === 'loading') this.#looks.advance(motion, 'playing');
      if (!model || !motion.isLeftOut) continue;
      if (used === this.#meshes.length) this.object.add((this.#meshes[used] = new LitMesh(this.#material)));
      const mesh = this.#meshes[used++];
      const { x, y, z } = motion.position;
      const step = model.seconds > 0 ? elapsed / model.seconds : 1;
      motion.progress = MathUtils.clamp(motion.progress + (motion.goal ? step : -step), 0, 1);
      const hasEnded = motion.progress === motion.goal && !motion.wobbles;
      if (hasEnded && motion.stage === 'playing') this.#looks.advance(motion, 'over');
      mesh.geometry = model.stages[Math.round(motion.progress * (model.stages.length - 1))].geometry;
      mesh.matrixWorld.makeTranslation(x - eye.x, y - eye.y, z - eye.z);
      if (motion.wobbles) mesh.matrixWorld.multiply(wobbleAt(motion.position, seconds));
      probeLight(this.#world, x + 0.5, y + 0.5, z + 0.5, mesh.levels);
    }
    for (let index = 0; index < this.#meshes.length; index++) this.#meshes[index].visible = index < used;
  }

  #modelOf({ block, look }: Motion): AnimatedModel | undefined {
    let model = this.#animated.get(look);
    if (!model) this.#animated.set(look, (model = this.#models.animated(block, look)));
    return model.value;
  }
}
