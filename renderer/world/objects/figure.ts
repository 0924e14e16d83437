import { DataTexture, FloatType, Matrix4, RGBAFormat, type RawShaderMaterial, Vector3 } from 'three';
import type { EntityFrame } from '../frame.ts';
import { Animator } from '../models/animator.ts';
import { LitMesh } from './lit-mesh.ts';
import type { FigureModel, StackModel } from './object-models.ts';
import type { StackPoses } from './stack-poses.ts';

export type FigureFrame = Extract<EntityFrame, { kind: 'creature' | 'player' }>;

const step = new Matrix4();
const scale = new Vector3();

/** One animated entity. The vertex shader bends its model by a texture of joint matrices. */
export class Figure extends LitMesh {
  readonly model: FigureModel;
  /** The picture in which it was last wanted. */
  seenIn = 0;
  readonly #animator: Animator;
  readonly #joints: DataTexture;
  #grip: { poses: StackPoses; matrix: Matrix4 } | undefined;

  constructor(material: RawShaderMaterial, model: FigureModel) {
    super(material, model.geometry);
    this.model = model;
    this.#animator = new Animator(model.rig);
    const { matrices } = this.#animator;
    this.#joints = new DataTexture(matrices, 4, matrices.length / 16, RGBAFormat, FloatType);
  }

  override onBeforeRender(): void {
    super.onBeforeRender();
    this.material.uniforms.joints.value = this.#joints;
  }

  /** `matrixWorld` must have been set to where it stands. */
  animate({ yaw, pitch, animations }: FigureFrame, seconds: number): void {
    this.matrixWorld
      .multiply(step.makeRotationY(yaw + Math.PI / 2))
      .scale(scale.setScalar(this.model.size))
      .multiply(this.model.placing);
    this.#animator.advance(animations, seconds);
    this.#animator.pose(pitch);
    this.#joints.needsUpdate = true;
  }

  /** Sets `matrix` to where a thing in its right hand is. False if it has no such hand. */
  hold({ poses }: StackModel, matrix: Matrix4): boolean {
    const hand = this.model.rig.attachments.get('righthand');
    if (!hand) return false;
    if (this.#grip?.poses !== poses)
      this.#grip = { poses, matrix: poses.grippedAt(hand.point).premultiply(hand.rest) };
    step.fromArray(this.#animator.matrices, (hand.joint + 1) * 16);
    matrix.multiplyMatrices(this.matrixWorld, step).multiply(this.#grip.matrix);
    return true;
  }

  freeGpuMemory(): void {
    this.#joints.dispose();
  }
}
