import { isObstructed } from '../../shared/physics/body.ts';
import { lookDirection } from '../../shared/physics/raycast.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { type Position, offset } from '../../shared/voxel/coordinates.ts';
import type { Spaces } from '../../shared/voxel/spaces.ts';
import type { Vec3 } from '../../shared/content/values.ts';
import { type Camera, STRIDE_LENGTH } from '../world/frame.ts';

export const PERSPECTIVES = ['first', 'behind', 'front'] as const;
export type Perspective = (typeof PERSPECTIVES)[number];

export interface CameraMotion {
  bobs: boolean;
  /** The view tips for a moment at a wound. */
  flinches: boolean;
}

/** What the camera follows. */
export interface Stance {
  /** The player's own, in the surrounding dimension. */
  sight: Camera;
  spaces: Spaces;
  seconds: number;
  stride: number;
  /** From 0 standing or in the air to 1 at a walk. */
  pace: number;
  secondsSinceHurt: number;
}

/** In blocks. */
const BOOM = { length: 4, step: 0.2, halvings: 5, blocksPerSecond: 8 };
/** The camera keeps this far from every block, which covers its near plane. */
const CLEARANCE = 0.15;
const BOB = { rise: 0.045, sway: 0.025, roll: 0.003, easing: 8 };
const FLINCH = { seconds: 0.4, roll: 0.075 };

/** Puts the camera at the player's eye, or on a boom that gives way to blocks. */
export class CameraRig {
  perspective: Perspective = 'first';
  motion: CameraMotion = { bobs: false, flinches: true };
  /** From the eye, as last placed. */
  distance = 0;
  readonly #world: LoadedWorld;
  #bob = 0;
  #lastSeconds = 0;

  constructor(world: LoadedWorld) {
    this.#world = world;
  }

  changePerspective(): void {
    this.perspective = PERSPECTIVES[(PERSPECTIVES.indexOf(this.perspective) + 1) % PERSPECTIVES.length];
    this.distance = BOOM.length;
  }

  place(stance: Stance, perspective = this.perspective): Camera {
    const elapsed = Math.max(0, stance.seconds - this.#lastSeconds);
    this.#lastSeconds = stance.seconds;
    const camera = perspective === 'first' ? this.#atEye(stance, elapsed) : this.#onBoom(stance, elapsed);
    const recovered = stance.secondsSinceHurt / FLINCH.seconds;
    if (this.motion.flinches && recovered < 1)
      camera.roll = (camera.roll ?? 0) + FLINCH.roll * Math.sin(Math.sqrt(recovered) * Math.PI);
    return camera;
  }

  #atEye({ sight, stride, pace }: Stance, elapsed: number): Camera {
    this.#bob += ((this.motion.bobs ? pace : 0) - this.#bob) * Math.min(1, elapsed * BOB.easing);
    const swing = Math.sin((stride / STRIDE_LENGTH) * 2 * Math.PI);
    const sway = this.#bob * swing * BOB.sway;
    // It only dips, so that no low ceiling is seen through.
    const dip = this.#bob * swing ** 2 * BOB.rise;
    return {
      ...sight,
      position: offset(sight.position, -Math.cos(sight.yaw) * sway, -dip, Math.sin(sight.yaw) * sway),
      roll: this.#bob * swing * BOB.roll,
    };
  }

  #onBoom({ sight, spaces }: Stance, elapsed: number): Camera {
    const { yaw, pitch } =
      this.perspective === 'front' ? { yaw: sight.yaw + Math.PI, pitch: -sight.pitch } : sight;
    const ahead = lookDirection(yaw, pitch);
    // It comes in at once, and goes out gently.
    const wanted = Math.min(BOOM.length, this.distance + elapsed * BOOM.blocksPerSecond);
    this.distance = this.#freeLength(sight.position, ahead, wanted, spaces);
    return {
      ...sight,
      yaw,
      pitch,
      boom: this.distance,
      position: behind(sight.position, ahead, this.distance),
    };
  }

  #freeLength(eye: Position, ahead: Vec3, wanted: number, spaces: Spaces): number {
    const near = [undefined, ...spaces.around(eye, BOOM.length + 1)];
    const isFree = (length: number): boolean =>
      near.every((space) => this.#isClear(spaces.into(behind(eye, ahead, length), space)));
    let [free, blocked] = [0, Math.min(BOOM.step, wanted)];
    while (isFree(blocked)) {
      if (blocked === wanted) return wanted;
      [free, blocked] = [blocked, Math.min(blocked + BOOM.step, wanted)];
    }
    for (let halving = 0; halving < BOOM.halvings; halving++) {
      const middle = (free + blocked) / 2;
      if (isFree(middle)) free = middle;
      else blocked = middle;
    }
    return free;
  }

  #isClear({ x, y, z, dimension }: Position): boolean {
    const terrain = this.#world.terrain(dimension);
    const [x1, y1, z1] = [x - CLEARANCE, y - CLEARANCE, z - CLEARANCE];
    const box = { x1, y1, z1, x2: x + CLEARANCE, y2: y + CLEARANCE, z2: z + CLEARANCE };
    return !terrain.isLoaded(Math.floor(x), Math.floor(z)) || !isObstructed(terrain, box);
  }
}

function behind(eye: Position, { x, y, z }: Vec3, length: number): Position {
  return offset(eye, -x * length, -y * length, -z * length);
}
