import { Group, MathUtils, Matrix4, type RawShaderMaterial, Vector3 } from 'three';
import type { MovingPart } from '../../../shared/api/block-look.ts';
import { TICKS_PER_DAY, TICKS_PER_SECOND } from '../../../shared/rules/time.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { Frame } from '../frame.ts';
import { turningOf } from '../models/bake-look.ts';
import type { ChunkLooks, Mechanism } from '../terrain/chunk-looks.ts';
import { probeLight } from './light-probe.ts';
import { LitMesh } from './lit-mesh.ts';
import type { Loading, ObjectModel, ObjectModels } from './object-models.ts';

const AXES = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };
const CENTER = { x: 0.5, y: 0.5, z: 0.5 };
const rotation = new Matrix4();

/** In seconds: how fast the clock is drawn to the server's, and from how far it leaps instead. */
const CLOCK = { easing: 0.5, leap: 1 };

/** The world's time arrives in steps, and unevenly. This runs on between them. */
export function steadied(clock: number, elapsed: number, days: number): number {
  const gap = (days * TICKS_PER_DAY) / TICKS_PER_SECOND - (clock + elapsed);
  return clock + elapsed + gap * (Math.abs(gap) > CLOCK.leap ? 1 : Math.min(1, elapsed / CLOCK.easing));
}

/** In radians, at this many seconds since the world began. */
export function angleOf({ speed, phase = 0, swing }: MovingPart, seconds: number): number {
  const turn = MathUtils.euclideanModulo(phase + speed * seconds, 1);
  if (!swing) return 2 * Math.PI * turn;
  const step = Math.floor(turn * swing.length);
  const share = turn * swing.length - step;
  return MathUtils.degToRad(
    MathUtils.lerp(swing[step % swing.length], swing[(step + 1) % swing.length], share),
  );
}

interface Mounted {
  part: MovingPart;
  model: Loading<ObjectModel>;
  /** The steps before and after the part's own rotation. */
  toPivot: Matrix4;
  fromPivot: Matrix4;
}

/** Draws the `parts` of blocks' looks. A frame changes only their matrices. */
export class MovingParts {
  readonly object = new Group();
  readonly #meshes: LitMesh[] = [];
  readonly #mounted = new WeakMap<Mechanism, Mounted[]>();
  readonly #world: VoxelWorld;
  readonly #looks: ChunkLooks;
  readonly #models: ObjectModels;
  readonly #material: RawShaderMaterial;
  #seconds = 0;

  constructor(world: VoxelWorld, looks: ChunkLooks, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#looks = looks;
    this.#models = models;
    this.#material = material;
  }

  update({ camera: { position: eye }, days }: Frame, elapsed: number): void {
    this.#seconds = steadied(this.#seconds, elapsed, days);
    let used = 0;
    for (const mechanism of this.#looks.mechanisms) {
      const { x, y, z } = mechanism.position;
      for (const { part, model, toPivot, fromPivot } of this.#partsOf(mechanism)) {
        if (!model.value) continue;
        if (used === this.#meshes.length) this.object.add((this.#meshes[used] = new LitMesh(this.#material)));
        const mesh = this.#meshes[used++];
        mesh.geometry = model.value.geometry;
        mesh.matrixWorld
          .makeTranslation(x - eye.x, y - eye.y, z - eye.z)
          .multiply(fromPivot)
          .multiply(rotation.makeRotationAxis(AXES[part.axis], angleOf(part, this.#seconds)))
          .multiply(toPivot);
        probeLight(this.#world, x + 0.5, y + 0.5, z + 0.5, mesh.levels);
      }
    }
    for (let index = 0; index < this.#meshes.length; index++) this.#meshes[index].visible = index < used;
  }

  #partsOf(mechanism: Mechanism): Mounted[] {
    let mounted = this.#mounted.get(mechanism);
    if (!mounted) this.#mounted.set(mechanism, (mounted = this.#mount(mechanism)));
    return mounted;
  }

  #mount({ block, look }: Mechanism): Mounted[] {
    return (look.parts ?? []).map((part) => {
      const { x, y, z } = part.pivot ?? CENTER;
      return {
        part,
        model: this.#models.ofPart(block, look, part.shape),
        toPivot: new Matrix4().makeTranslation(-x, -y, -z),
        fromPivot: turningOf(part).multiply(new Matrix4().makeTranslation(x, y, z)),
      };
    });
  }
}
