import { BufferGeometry, Group, Mesh, MeshBasicMaterial, type RawShaderMaterial } from 'three';
import type { Box } from '../../../shared/content/values.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { Frame } from '../frame.ts';
import { boxGeometry, boxQuads, grown } from './box-quads.ts';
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
  return boxGeometry(boxes.flatMap(edgesOf).map((edge) => grown(edge, LINE_RADIUS)));
}

/** The outline of the block under the crosshair, and its cracks; or else a highlight on what a stroke would touch. */
export class TargetMarker {
  readonly object = new Group();
  readonly #outline = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({ color: 0x0c0906, opacity: 0.62, transparent: true, depthWrite: false }),
  );
  readonly #highlight = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({ color: 0xffffff, opacity: 0.55, transparent: true, depthWrite: false }),
  );
  readonly #cracks: LitMesh;
  readonly #world: VoxelWorld;
  readonly #models: ObjectModels;
  #boxes: readonly Box[] = [];
  #boxesKey = '';
  #touchedKey = '';

  constructor(world: VoxelWorld, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#models = models;
    this.#cracks = new LitMesh(material);
    // They cast no shadow.
    this.#cracks.layers.set(0);
    this.#outline.renderOrder = this.#cracks.renderOrder;
    this.object.add(this.#outline, this.#highlight, this.#cracks);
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
    this.#outline.visible = !target.touched;
    this.#showTouched(target.touched ?? []);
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
    for (const { geometry, material } of [this.#outline, this.#highlight]) {
      geometry.dispose();
      material.dispose();
    }
  }

  #showTouched(touched: readonly Box[]): void {
    this.#highlight.visible = touched.length > 0;
    this.#highlight.position.copy(this.#outline.position);
    const key = JSON.stringify(touched);
    if (key === this.#touchedKey) return;
    this.#touchedKey = key;
    this.#highlight.geometry.dispose();
    this.#highlight.geometry = boxGeometry(touched.map((box) => grown(box, CRACK_LIFT)));
  }
}
