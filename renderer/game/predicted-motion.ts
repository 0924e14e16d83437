import {
  type PlayerInput,
  type PlayerMotion,
  eyeOf,
  movePlayer,
} from '../../shared/physics/player-motion.ts';
import type { Impact } from '../../shared/physics/terrain.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { type Position, distanceBetween } from '../../shared/voxel/coordinates.ts';
import { between } from './interpolation.ts';

/** A correction of more than this is a teleport, and is not glided through. */
const MAX_GLIDE = 4;
/** How much of a step up, or of a crouch, the eye makes in one tick. */
const EYE_EASING = 0.55;
/** In blocks. */
const WALK_PER_TICK = 0.2;

/** The player's own movement, run ahead of the server and corrected by it. */
export class PredictedMotion {
  motion: PlayerMotion;
  /** Distance walked on the ground. */
  stride = 0;
  readonly #world: LoadedWorld;
  #unconfirmed: { sequence: number; input: PlayerInput; mayFly: boolean }[] = [];
  #previousEye: Position;
  #eye: Position;
  #previousStride = 0;
  /** Of the feet, in the last tick. */
  #rise = 0;

  constructor(world: LoadedWorld, motion: PlayerMotion) {
    this.#world = world;
    this.motion = motion;
    this.#eye = this.#previousEye = eyeOf(motion);
  }

  step(sequence: number, input: PlayerInput, mayFly: boolean): Impact[] {
    const { motion } = this;
    const before = { ...motion };
    this.#unconfirmed.push({ sequence, input, mayFly });
    const { impacts } = movePlayer(this.#world, motion, input, mayFly);
    this.#bringEyeAlong();

    const eye = eyeOf(motion);
    const isAfoot = motion.onGround && before.onGround && distanceBetween(before, motion) < MAX_GLIDE;
    this.#previousEye = this.#eye;
    this.#eye = isAfoot ? { ...eye, y: this.#eye.y + (eye.y - this.#eye.y) * EYE_EASING } : eye;
    this.#rise = distanceBetween(before, motion) < MAX_GLIDE ? motion.y - before.y : 0;
    this.#previousStride = this.stride;
    if (isAfoot) this.stride += Math.hypot(motion.x - before.x, motion.z - before.z);
    return impacts;
  }

  /** Starts again from the server's state, and replays the inputs that it has not seen. */
  reconcile(sequence: number, confirmed: PlayerMotion): void {
    this.#unconfirmed = this.#unconfirmed.filter((step) => step.sequence > sequence);
    const motion = (this.motion = { ...confirmed });
    for (const { input, mayFly } of this.#unconfirmed) movePlayer(this.#world, motion, input, mayFly);
    this.#bringEyeAlong();
    if (distanceBetween(eyeOf(motion), this.#eye) > MAX_GLIDE) this.#eye = this.#previousEye = eyeOf(motion);
  }

  /** `fraction` is how far the present lies between the last tick and the next. */
  eyeAt(fraction: number): Position {
    return between(this.#previousEye, this.#eye, fraction);
  }

  /** From 0 standing or in the air to 1 at a walk. */
  get pace(): number {
    return Math.min(1, (this.stride - this.#previousStride) / WALK_PER_TICK);
  }

  feetAt(fraction: number): Position {
    return { ...this.eyeAt(fraction), y: this.motion.y - this.#rise * (1 - fraction) };
  }

  strideAt(fraction: number): number {
    return this.#previousStride + (this.stride - this.#previousStride) * fraction;
  }

  /** Into the space that the player is in now. */
  #bringEyeAlong(): void {
    const { spaces } = this.#world;
    const space = spaces.at(this.motion);
    [this.#previousEye, this.#eye] = [spaces.into(this.#previousEye, space), spaces.into(this.#eye, space)];
  }
}
