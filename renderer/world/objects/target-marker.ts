import {
  BufferGeometry,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshBasicMaterial,
  type RawShaderMaterial,
} from 'three';
import type { Box } from '../../../shared/content/values.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { Frame } from '../frame.ts';
import { faceCorners } from '../models/quad.ts';
import { boxQuads, grown } from './box-quads.ts';
import { probeLight } from './light-probe.ts';
import { LitMesh } from './lit-mesh.ts';
import type { ObjectModels } from './object-models.ts';

const CRACK_STAGES = 8;
const LINE_RADIUS = 0.005;
const CRACK_LIFT = 0.003;

function edgesOf(box: Box): Box[] {
  const ends = [
    ['1', '1'],
    ['1', '2'],
    ['2', '1'],
    ['2', '2'],
  ] as const;
  return ends.flatMap(([a, b]) => [
    { ...box, x1: box[`x${a}`], x2: box[`x${a}`], y1: box[`y${b}`], y2: box[`y${b}`] },
    { ...box, y1: box[`y${a}`], y2: box[`y${a}`], z1: box[`z${b}`], z2: box[`z${b}`] },
    { ...box, z1: box[`z${a}`], z2: box[`z${a}`], x1: box[`x${b}`], x2: box[`x${b}`] },
  ]);
}

/** Thin bars, since WebGL's lines are one device pixel wide. */
function outlineGeometry(boxes: readonly Box[]): BufferGeometry {
  const faces = boxes
    .flatMap(edgesOf)
    .flatMap((edge) => FACES.map((_, face) => faceCorners(grown(edge, LINE_RADIUS), face)));
  const positions = faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d].flat());
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
}

/** The outline of the block under the crosshair, and its cracks. */
export class TargetMarker {
  readonly object = new Group();
  readonly #outline = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({ color: 0x0c0906, opacity: 0.62, transparent: true, depthWrite: false }),
  );
  readonly #cracks: LitMesh;
  readonly #world: VoxelWorld;
  readonly #models: ObjectModels;
  #boxes: readonly Box[] = [];
  #boxesKey = '';

  constructor(world: VoxelWorld, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#models = models;
    this.#cracks = new LitMesh(material);
    this.#outline.renderOrder = this.#cracks.renderOrder;
    this.object.add(this.#outline, this.#cracks);
  }

  update({ target, camera }: Frame): void {
    this.object.visible = target !== null;
    if (!target) return;
    const { x, y, z } = target.position;
    const eye = camera.position;
    const { boxes } = target;
    const boxesKey = boxes === this.#boxes ? this.#boxesKey : JSON.stringify(boxes);
    if (boxesKey !== this.#boxesKey) {
      this.#outline.geometry.dispose();
      this.#outline.geometry = outlineGeometry(boxes);
    }
    this.#boxes = boxes;
    this.#boxesKey = boxesKey;
    this.#outline.position.set(x - eye.x, y - eye.y, z - eye.z);
    this.#cracks.matrixWorld.makeTranslation(this.#outline.position);
    this.#cracks.visible = false;
    if (target.mined <= 0) return;
    probeLight(this.#world, eye.x, eye.y, eye.z, this.#cracks.levels);
    // Every stage is asked for, so that the next is loaded when it is due.
    for (let stage = 0; stage < CRACK_STAGES; stage++) {
      const model = this.#models.named(`crack ${stage} ${boxesKey}`, () =>
        boxes.flatMap((box) => boxQuads(grown(box, CRACK_LIFT), `game:environment/crack${stage}`)),
      ).value;
      if (!model || stage > target.mined * CRACK_STAGES) continue;
      this.#cracks.geometry = model.geometry;
      this.#cracks.visible = true;
    }
  }

  freeGpuMemory(): void {
    this.#outline.geometry.dispose();
    this.#outline.material.dispose();
  }
}
