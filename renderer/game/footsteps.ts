import { AIR } from '../../shared/content/registry.ts';
import { TICK_SECONDS } from '../../shared/rules/time.ts';
import { type Position, blockOf, offset } from '../../shared/voxel/coordinates.ts';
import type { LocalPlayer } from './local-player.ts';

const STEP_BLOCKS = 1.9;

/** One walker's way since their last step. */
interface Gait {
  sinceStep: number;
  wasOnGround: boolean;
}

/** Reports what each player treads on and wades through, once a step and on landing. */
export class Footsteps {
  readonly #player: LocalPlayer;
  readonly #own: Gait = { sinceStep: 0, wasOnGround: true };
  #others = new Map<number, { gait: Gait; position: Position }>();

  constructor(player: LocalPlayer) {
    this.#player = player;
  }

  tickOwn(): void {
    const { x, y, z, dimension, speedX, speedZ, onGround, flying } = this.#player.movement.motion;
    if (flying) this.#own.wasOnGround = onGround;
    else this.#walk(this.#own, { x, y, z, dimension }, Math.hypot(speedX, speedZ) * TICK_SECONDS, onGround);
  }

  tickOthers(): void {
    const { entities, world } = this.#player;
    const before = this.#others;
    this.#others = new Map();
    for (const { id, position, animations } of entities.players()) {
      if (!world.isLoadedAround(position, 0) || animations.some(([code]) => code === 'fly')) continue;
      const last = before.get(id) ?? { gait: { sinceStep: 0, wasOnGround: true }, position };
      const distance = Math.hypot(position.x - last.position.x, position.z - last.position.z);
      const onGround = world.blockAt(cellUnder(position)).collisionBoxes.length > 0;
      this.#walk(last.gait, position, distance, onGround);
      this.#others.set(id, { gait: last.gait, position });
    }
  }

  #walk(gait: Gait, position: Position, distance: number, onGround: boolean): void {
    const { world, show } = this.#player;
    const hasLanded = onGround && !gait.wasOnGround;
    gait.wasOnGround = onGround;
    gait.sinceStep += distance;
    if (gait.sinceStep < STEP_BLOCKS && !hasLanded) return;
    gait.sinceStep = 0;

    const touched = [
      ['walk', onGround ? world.blockAt(cellUnder(position)).id : AIR],
      ['inside', world.liquidAt(blockOf(position)).id || world.blockAt(blockOf(position)).id],
    ] as const;
    for (const [action, blockId] of touched)
      if (blockId !== AIR) show({ type: 'block', action, blockId, position });
  }
}

function cellUnder(feet: Position): Position {
  return blockOf(offset(feet, 0, -0.05, 0));
}
