import type { Player } from '../../../shared/api/player.ts';
import type { BoundBehavior } from '../../../shared/rules/behavior-registry.ts';
import { TICK_SECONDS } from '../../../shared/rules/time.ts';
import { type Position, samePosition } from '../../../shared/voxel/coordinates.ts';
import type { ServerWorld } from '../server-world.ts';

/** Follows the mouse buttons that a player holds. Time is counted in their own inputs, so lag neither helps nor hurts. */
export class HeldButtons {
  readonly #player: Player;
  readonly #world: ServerWorld;
  #last: 'attack' | 'use' | undefined;
  #onBlock: { position: Position; ticks: number } | undefined;
  #using: { behavior: BoundBehavior; ticks: number } | undefined;

  constructor(player: Player, world: ServerWorld) {
    this.#player = player;
    this.#world = world;
  }

  /** Once for each input. */
  step(holding: 'attack' | 'use' | undefined): void {
    const { api: world, loaded } = this.#world;
    const player = this.#player;
    const held = player.heldStack;
    if (this.#onBlock) this.#onBlock.ticks++;
    if (holding === 'attack' && this.#last !== 'attack' && held) {
      loaded.behaviors.each(world.content.typeOf(held), (hooks, properties) =>
        hooks.onAttack?.({ world, player, held, properties }),
      );
    }
    this.#last = holding;

    const using = this.#using;
    if (holding !== 'use' || !using) return this.stopUsing();
    const { hooks, properties } = using.behavior;
    hooks.onUseStep?.({ world, player, properties, seconds: ++using.ticks * TICK_SECONDS });
  }

  startOnBlock(position: Position): void {
    this.#onBlock = { position, ticks: 1 };
  }

  /** Returns for how many ticks the player had held a button on that block. */
  stopOnBlock(position: Position): number {
    const held = this.#onBlock;
    this.#onBlock = undefined;
    return held && samePosition(held.position, position) ? held.ticks : 0;
  }

  startUsing(behavior: BoundBehavior): void {
    if (this.#using?.behavior === behavior) return;
    this.stopUsing();
    this.#using = { behavior, ticks: 0 };
  }

  stopUsing(): void {
    const using = this.#using;
    this.#using = undefined;
    if (!using) return;
    const { hooks, properties } = using.behavior;
    hooks.onUseStop?.({
      world: this.#world.api,
      player: this.#player,
      properties,
      seconds: using.ticks * TICK_SECONDS,
    });
  }
}
