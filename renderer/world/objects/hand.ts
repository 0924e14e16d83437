import { Matrix4, PerspectiveCamera, type RawShaderMaterial, Scene, Vector3, type Vector4 } from 'three';
import type { Box, Stack } from '../../../shared/content/values.ts';
import { type Frame, STRIDE_LENGTH } from '../frame.ts';
import { type Quad, rectangleUvs } from '../models/quad.ts';
import { boxQuads } from './box-quads.ts';
import { HandPoser } from './hand-poser.ts';
import { LitMesh } from './lit-mesh.ts';
import type { ObjectModel, ObjectModels } from './object-models.ts';
import { handPose } from './stack-poses.ts';

const FIELD_OF_VIEW = 60;
const RAISE_SECONDS = 0.18;
/** Where a swing turns about, seen from the eye. */
const ELBOW = new Vector3(0.55, -0.75, -0.55);

const ARM_POSE = handPose([0.7, -0.56, -1.02], [32, 14, -24]);

/** The fingers point away, along -z. The picture has skin in its upper half and sleeve in its lower. */
const ARM_PARTS: { box: Box; v: number }[] = [
  { box: { x1: -0.075, y1: -0.055, z1: -0.32, x2: 0.075, y2: 0.06, z2: -0.16 }, v: 0 },
  { box: { x1: -0.112, y1: -0.04, z1: -0.27, x2: -0.075, y2: 0.02, z2: -0.17 }, v: 0.1 },
  { box: { x1: -0.06, y1: -0.048, z1: -0.16, x2: 0.06, y2: 0.05, z2: -0.09 }, v: 0.1 },
  { box: { x1: -0.085, y1: -0.072, z1: -0.09, x2: 0.085, y2: 0.072, z2: 0.4 }, v: 0.56 },
];

function armQuads(): Quad[] {
  const turns = [0, 90, 0, 270, 0, 0];
  return ARM_PARTS.flatMap(({ box, v }) =>
    boxQuads(box, 'game:entity/hand').map((quad, face) => ({
      ...quad,
      uvs: rectangleUvs(0.3, v, 0.6, v + 0.34, turns[face]),
    })),
  );
}

const step = new Matrix4();

/** The first-person view of the held thing, or the bare hand. It is drawn over the world. */
export class Hand {
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.05, 10);
  readonly #mesh: LitMesh;
  readonly #missile: LitMesh;
  readonly #models: ObjectModels;
  readonly #poser = new HandPoser();
  #shown: ObjectModel | undefined;
  #changedAt = -Infinity;

  constructor(models: ObjectModels, material: RawShaderMaterial) {
    this.#models = models;
    this.#mesh = new LitMesh(material);
    this.#missile = new LitMesh(material);
    this.scene.add(this.#mesh, this.#missile);
  }

  /** Returns whether there is anything to draw. */
  update({ hand, seconds }: Frame, view: PerspectiveCamera, levels: Vector4): boolean {
    if (!hand || hand.isHidden) return false;
    const held = hand.stack ? this.#models.ofStack(hand.stack).value : undefined;
    const model = hand.stack ? held : this.#models.named('arm', armQuads).value;
    if (!model) return false;
    if (model !== this.#shown && this.#shown) this.#changedAt = seconds;
    this.#shown = model;

    this.camera.aspect = view.aspect;
    this.camera.updateProjectionMatrix();
    this.camera.quaternion.copy(view.quaternion);
    this.#mesh.geometry = model.geometry;
    this.#mesh.levels.copy(levels);

    // The clock stands still in a pause; the hand must not stay lowered then.
    const age = seconds - this.#changedAt;
    const lowered = age > 0 ? Math.max(0, 1 - age / RAISE_SECONDS) : 0;
    const gait = (hand.stride / STRIDE_LENGTH) * 2 * Math.PI;
    const breath = 0.004 * Math.sin(seconds * 1.6);
    // A narrow window draws the hand in, so that it stays in sight.
    const inward = Math.min(0, (view.aspect - 16 / 9) * 0.35);
    const matrix = this.#mesh.matrixWorld.makeRotationFromQuaternion(view.quaternion);
    matrix.multiply(
      step.makeTranslation(
        inward + 0.022 * Math.sin(gait),
        breath - 0.024 * Math.abs(Math.sin(gait)) - 0.45 * lowered ** 2,
        0,
      ),
    );
    this.#missile.matrixWorld.copy(matrix);
    const posed = this.#poser.apply(matrix, hand.pose?.name, seconds);
    this.#showMissile(hand.pose?.missile);
    if (!posed) swing(matrix, hand.swing);
    matrix.multiply(held?.poses.held ?? ARM_POSE);
    return true;
  }

  #showMissile(stack: Stack | null | undefined): void {
    const model = stack ? this.#models.ofStack(stack).value : undefined;
    this.#missile.visible = model !== undefined;
    if (!model) return;
    this.#missile.geometry = model.geometry;
    this.#missile.levels.copy(this.#mesh.levels);
    this.#poser.nock(this.#missile.matrixWorld);
    this.#missile.matrixWorld.multiply(model.poses.flying);
  }
}

/** A quick stroke towards the crosshair, and a slower return. */
function swing(matrix: Matrix4, progress: number): void {
  const reach = Math.sin(Math.sqrt(progress) * Math.PI);
  const lift = Math.sin(Math.sqrt(progress) * 2 * Math.PI);
  matrix
    .multiply(
      step.makeTranslation(ELBOW.x - 0.16 * reach, ELBOW.y + 0.2 * reach + 0.1 * lift, ELBOW.z - 0.1 * reach),
    )
    .multiply(step.makeRotationY(0.3 * reach))
    .multiply(step.makeRotationX(-0.5 * reach))
    .multiply(step.makeTranslation(-ELBOW.x, -ELBOW.y, -ELBOW.z));
}
