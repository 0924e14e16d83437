import { AIR } from '../../shared/content/registry.ts';
import { TICK_SECONDS } from '../../shared/rules/time.ts';
import { blockOf, offset } from '../../shared/voxel/coordinates.ts';
import type { LocalPlayer } from './local-player.ts';

const STEP_BLOCKS = 1.9;

/** Reports what the player treads on and wades through, once a step and on landing. */
export class Footsteps {
  readonly #player: LocalPlayer;
  #sinceStep = 0;
  #wasOnGround = true;

  constructor(player: LocalPlayer) {
    this.#player = player;
  }

  tick(): void {
    const { movement, world, show } = this.#player;
    const { x, y, z, dimension, speedX, speedZ, onGround, flying } = movement.motion;
    const hasLanded = onGround && !this.#wasOnGround;
    this.#wasOnGround = onGround;
    this.#sinceStep += Math.hypot(speedX, speedZ) * TICK_SECONDS;
    if (flying || (this.#sinceStep < STEP_BLOCKS && !hasLanded)) return;
    this.#sinceStep = 0;

    const position = { x, y, z, dimension };
    const touched = [
      ['walk', onGround ? world.blockAt(blockOf(offset(position, 0, -0.05, 0))).id : AIR],
      ['inside', world.liquidAt(blockOf(position)).id || world.blockAt(blockOf(position)).id],
    ] as const;
    for (const [action, blockId] of touched)
      if (blockId !== AIR) show({ type: 'block', action, blockId, position });
  }
}
