import { Euler, MathUtils, Matrix4, Vector3 } from 'three';
import type { HandPose } from '../../../shared/api/player.ts';

/** Where a held thing rests, seen from the eye: x right, y up, z backward. */
const GRIP = new Vector3(0.6, -0.38, -0.98);
/** At its true size, it would fill the view. */
const MISSILE_SCALE = new Vector3(0.4, 0.4, 0.7);
const EASE_SECONDS = 0.14;
/** Bows and spears are at full stretch after this. */
const STRETCH_SECONDS = 1;
const CHEWS_PER_SECOND = 10 / 3;

/** A shift from the grip, and then pitch, yaw and roll about it, after so many seconds in the pose. */
type Motion = (seconds: number, shift: Vector3, turn: Euler) => void;

const stretchAfter = (seconds: number): number => 1 - (1 - Math.min(1, seconds / STRETCH_SECONDS)) ** 2;
const trembleAfter = (seconds: number): number =>
  seconds > STRETCH_SECONDS ? 0.002 * Math.sin(seconds * 45) : 0;

const MOTIONS: Record<HandPose, Motion> = {
  eat(seconds, shift, turn) {
    const bite = Math.abs(Math.sin(seconds * CHEWS_PER_SECOND * Math.PI));
    shift.set(-0.5, 0.03 + 0.04 * bite, 0.14 + 0.03 * bite);
    turn.set(-0.25 - 0.12 * bite, 0.4, 0.3);
  },
  draw(seconds, shift, turn) {
    const stretch = stretchAfter(seconds);
    shift.set(-0.3 - 0.05 * stretch, 0.3 + trembleAfter(seconds), 0.12 * stretch);
    turn.set(0, 1.5, -0.5);
  },
  throw(seconds, shift, turn) {
    const stretch = stretchAfter(seconds);
    shift.set(-0.1, 0.42 + 0.05 * stretch + trembleAfter(seconds), 0.3 * stretch);
    turn.set(-1 + 0.12 * stretch, 0.1, 0);
  },
};

const [step, shift, turn] = [new Matrix4(), new Vector3(), new Euler()];

/** Eases the held thing into a pose and out of it. */
export class HandPoser {
  #pose: HandPose | undefined;
  #heldSeconds = 0;
  #share = 0;
  #lastSeconds = 0;

  /** Lays a model that points along +z, with its tip at the origin, on the string. */
  nock(matrix: Matrix4): void {
    const [stretch, lowered] = [stretchAfter(this.#heldSeconds), 1 - this.#share];
    shift.set(
      0.22 - 0.03 * stretch,
      -0.12 - 0.4 * lowered + trembleAfter(this.#heldSeconds),
      -1.35 + 0.22 * stretch,
    );
    step.makeRotationFromEuler(turn.set(0.04, Math.PI + 0.08, 0.6));
    matrix.multiply(step.scale(MISSILE_SCALE).setPosition(shift));
  }

  /** Returns whether it moved the matrix. */
  apply(matrix: Matrix4, pose: HandPose | undefined, seconds: number): boolean {
    const elapsed = MathUtils.clamp(seconds - this.#lastSeconds, 0, 1);
    this.#lastSeconds = seconds;
    if (pose) {
      this.#heldSeconds = pose === this.#pose && this.#share > 0 ? this.#heldSeconds + elapsed : 0;
      this.#pose = pose;
    }
    this.#share = MathUtils.clamp(this.#share + (pose ? elapsed : -elapsed) / EASE_SECONDS, 0, 1);
    if (!this.#pose || this.#share === 0) return false;

    const share = MathUtils.smoothstep(this.#share, 0, 1);
    MOTIONS[this.#pose](this.#heldSeconds, shift, turn);
    turn.set(turn.x * share, turn.y * share, turn.z * share);
    matrix
      .multiply(step.makeRotationFromEuler(turn).setPosition(shift.multiplyScalar(share).add(GRIP)))
      .multiply(step.makeTranslation(-GRIP.x, -GRIP.y, -GRIP.z));
    return true;
  }
}
