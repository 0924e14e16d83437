import type { PlayerInput } from '../../shared/physics/player-motion.ts';
import { type Space, idOfSpace, yawOfSpace } from '../../shared/voxel/spaces.ts';
import type { Control } from './game.ts';

const DOUBLE_TAP_MS = 350;
const FULL_TURN = 2 * Math.PI;

/** What the player is holding down and where they look, sampled once a tick. */
export class Controls {
  /** As it is counted in the player's space. */
  yaw = 0;
  pitch = 0;
  wantsToFly = false;
  readonly #held = new Set<Control>();
  readonly #pressed = new Set<Control>();
  #lastJumpMs = -Infinity;
  /** As it last was: it may have gone by the time that the player is known to have left it. */
  #space = { id: 0, yaw: 0 };

  set(control: Control, held: boolean, nowMs: number): void {
    if (!held) return void this.#held.delete(control);
    if (this.#held.has(control)) return;
    this.#held.add(control);
    this.#pressed.add(control);
    if (control !== 'jump') return;
    const isDouble = nowMs - this.#lastJumpMs < DOUBLE_TAP_MS;
    if (isDouble) this.wantsToFly = !this.wantsToFly;
    this.#lastJumpMs = isDouble ? -Infinity : nowMs;
  }

  look(yaw: number, pitch: number): void {
    this.yaw = ((yaw % FULL_TURN) + FULL_TURN) % FULL_TURN;
    this.pitch = Math.min(Math.max(pitch, -Math.PI / 2), Math.PI / 2);
  }

  /** Aboard, the view turns with the deck. On the way on or off, it stays where it points. */
  follow(space: Space): void {
    const now = { id: idOfSpace(space), yaw: yawOfSpace(space) };
    if (now.id !== this.#space.id) this.look(this.yaw + this.#space.yaw - now.yaw, this.pitch);
    this.#space = now;
  }

  /** Also true for a tap that came and went since the last tick. */
  isDown(control: Control): boolean {
    return this.#held.has(control) || this.#pressed.has(control);
  }

  wasPressed(control: Control): boolean {
    return this.#pressed.has(control);
  }

  input(): PlayerInput {
    const axis = (more: Control, less: Control): number =>
      Number(this.isDown(more)) - Number(this.isDown(less));
    return {
      forward: axis('forward', 'back'),
      right: axis('right', 'left'),
      jump: this.isDown('jump'),
      sneak: this.isDown('sneak'),
      sprint: this.isDown('sprint'),
      fly: this.wantsToFly,
      yaw: this.yaw,
      pitch: this.pitch,
      ...(this.#space.id !== 0 && { aboard: this.#space.id }),
    };
  }

  endTick(): void {
    this.#pressed.clear();
  }
}
