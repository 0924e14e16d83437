import type { BlockHit } from '../../../shared/physics/raycast.ts';
import { type StrokeButton, decideStroke } from '../../../shared/rules/strokes.ts';
import { clickOf } from '../../../shared/rules/use-block.ts';
import type { Events } from '../events.ts';
import type { ServerWorld } from '../server-world.ts';
import type { ServerPlayer } from './server-player.ts';

/** Checks and makes a player's strokes of fine work. Their pace is counted in the player's own inputs. */
export class Strokes {
  readonly #player: ServerPlayer;
  readonly #world: ServerWorld;
  readonly #events: Events;
  #restTicks = 0;

  constructor(player: ServerPlayer, world: ServerWorld, events: Events) {
    this.#player = player;
    this.#world = world;
    this.#events = events;
  }

  /** Once for each input. */
  step(): void {
    this.#restTicks--;
  }

  make(hit: BlockHit, button: StrokeButton, sprinting: boolean): void {
    const { api: player, state } = this.#player;
    const { api: world, loaded } = this.#world;
    const { position } = hit;
    if (this.#restTicks > 0 || !this.#player.canReach(position)) return;
    const [{ motion }, yaw] = [state, this.#player.yawAt(position)];
    const click = clickOf({ hit, yaw, held: player.heldStack, sneaking: motion.sneaking, sprinting });
    const outcome = decideStroke(loaded, click, button);
    if (!outcome?.stroke.touches.length) return;
    // A mod that guards a place against mining and building guards it against a chisel too.
    const event = button === 'attack' ? 'playerBreakingBlock' : 'playerPlacingBlock';
    if (!this.#events.permits(event, { player, position, block: world.blockAt(position) })) return;

    const { stroke, behavior } = outcome;
    this.#restTicks = outcome.ticks;
    if (stroke.becomes) world.setBlock(position, stroke.becomes.block, stroke.becomes.data);
    behavior.hooks.onStroke?.({ ...click, world, player, button, stroke, properties: behavior.properties });
  }
}
