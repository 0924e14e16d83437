import { MathUtils, Vector2, type Matrix3, Vector3, type Vector4 } from 'three';
import type { Position } from '../../../shared/voxel/coordinates.ts';

const step = new Vector3();

/**
 * Keeps a shadow map's pixels still on the ground while the eye moves. Only the eye's steps are
 * counted, so the turning sun swings the grid about the eye, not about the world's far-off centre.
 */
export class ShadowFrame {
  /** In the light's space: from a corner of a pixel to the eye. */
  readonly #phase = new Vector2();
  readonly #lastEye = new Vector3();

  /** Sets `frame` to the map's middle as seen from the eye, its reach, and the width of a pixel. */
  follow({ x, y, z }: Position, lightSpace: Matrix3, reach: number, size: number, frame: Vector4): void {
    const pixel = (2 * reach) / size;
    step.set(x, y, z).sub(this.#lastEye).applyMatrix3(lightSpace);
    this.#lastEye.set(x, y, z);
    const phase = this.#phase.set(
      MathUtils.euclideanModulo(this.#phase.x + step.x, pixel),
      MathUtils.euclideanModulo(this.#phase.y + step.y, pixel),
    );
    frame.set(-phase.x, -phase.y, reach, pixel);
  }
}
