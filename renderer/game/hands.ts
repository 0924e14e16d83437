import { boundsOf } from '../../shared/physics/body.ts';
import { PLAYER_SIZE, eyeOf } from '../../shared/physics/player-motion.ts';
import type { BlockHit } from '../../shared/physics/raycast.ts';
import { miningTicks } from '../../shared/rules/mining.ts';
import { decideUse } from '../../shared/rules/use-block.ts';
import { type Position, samePosition } from '../../shared/voxel/coordinates.ts';
import type { LocalPlayer } from './local-player.ts';

const SWING_TICKS = 6;
/** Between blocks, while a button is held. */
const REPEAT_TICKS = 5;

/** Mines, places and uses blocks, a tick at a time, and shows the outcome before the server confirms it. */
export class Hands {
  readonly #player: LocalPlayer;
  #mining: { position: Position; blockId: number; ticks: number; needed: number } | undefined;
  #restTicks = 0;
  #swingTicks = SWING_TICKS;

  constructor(player: LocalPlayer) {
    this.#player = player;
  }

  /** From 0 to 1. */
  minedAt(position: Position): number {
    const mining = this.#mining;
    return mining && samePosition(mining.position, position) ? mining.ticks / mining.needed : 0;
  }

  /** From 0 to 1 through a stroke; 0 at rest. */
  swingAt(fraction: number): number {
    return this.#swingTicks < SWING_TICKS ? (this.#swingTicks + fraction) / SWING_TICKS : 0;
  }

  tick(): void {
    const { controls, movement } = this.#player;
    this.#swingTicks++;
    this.#restTicks = controls.wasPressed('attack') || controls.wasPressed('use') ? 0 : this.#restTicks - 1;
    const hit = this.#player.aimFrom(eyeOf(movement.motion));
    const isAttacking = controls.isDown('attack');
    if (isAttacking && (hit || controls.wasPressed('attack'))) this.#swing();
    if (!hit || !isAttacking) this.#mining = undefined;
    if (!hit || this.#restTicks > 0) return;
    if (isAttacking) this.#mine(hit.position);
    else if (controls.isDown('use')) this.#use(hit);
  }

  #swing(): void {
    if (this.#swingTicks >= SWING_TICKS) this.#swingTicks = 0;
  }

  #mine(position: Position): void {
    const { world, terrain, inventory, server, abilities } = this.#player;
    const block = world.blockAt(position);
    const needed = miningTicks(
      block,
      inventory.held ? world.registry.typeOf(inventory.held) : undefined,
      abilities,
    );
    let mining = this.#mining;
    if (
      !mining ||
      !samePosition(mining.position, position) ||
      mining.blockId !== block.id ||
      mining.needed !== needed
    ) {
      mining = this.#mining = { position, blockId: block.id, ticks: 0, needed };
      server.send('startMining', position);
    }
    if (++mining.ticks < needed) return;

    const sequence = server.nextSequence();
    server.send('breakBlock', { sequence, position });
    terrain.predict(sequence, position, { block: world.content.air });
    this.#mining = undefined;
    this.#restTicks = REPEAT_TICKS;
  }

  #use(hit: BlockHit): void {
    const { world, behaviors, terrain, inventory, controls, movement, server, abilities } = this.#player;
    const outcome = decideUse(world.reader, behaviors, {
      hit,
      yaw: controls.yaw,
      held: inventory.held,
      sneaking: movement.motion.sneaking,
      occupied: [boundsOf(movement.motion, PLAYER_SIZE)],
    });
    // Holding the button builds on, but does not open the chest that it has just placed.
    if (outcome.type === 'nothing' || (outcome.type === 'interact' && !controls.wasPressed('use'))) return;

    const sequence = server.nextSequence();
    server.send('useBlock', { sequence, hit });
    if (outcome.type === 'place') {
      terrain.predict(sequence, outcome.position, outcome);
      if (!abilities.endlessStacks) inventory.predictPlacing(sequence);
    }
    this.#restTicks = REPEAT_TICKS;
    this.#swing();
  }
}
