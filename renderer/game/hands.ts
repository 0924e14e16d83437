import { signal } from '@preact/signals';
import { AIR } from '../../shared/content/registry.ts';
import type { CollectibleType } from '../../shared/content/types.ts';
import type { Stack } from '../../shared/content/values.ts';
import { boundsOf } from '../../shared/physics/body.ts';
import { PLAYER_SIZE, eyeOf } from '../../shared/physics/player-motion.ts';
import type { BlockHit } from '../../shared/physics/raycast.ts';
import { minedAt, miningTicks } from '../../shared/rules/mining.ts';
import { decideUse } from '../../shared/rules/use-block.ts';
import { type Position, centerOf, samePosition } from '../../shared/voxel/coordinates.ts';
import type { LocalPlayer } from './local-player.ts';
import { Strokes } from './strokes.ts';

const SWING_TICKS = 6;
/** Between blocks, while a button is held. */
const REPEAT_TICKS = 5;

interface Hold {
  control: 'attack' | 'use';
  position: Position;
  blockId: number;
  ticksNeeded: number;
}

/** A click that did not place the held block, and why. */
export interface Refusal {
  stack: Stack;
  obstacle: 'surroundings' | 'player';
}

/** Mines, places and uses blocks, a tick at a time, and shows the outcome before the server confirms it. */
export class Hands {
  readonly strokes: Strokes;
  readonly refusal = signal<Refusal | null>(null);
  readonly #player: LocalPlayer;
  #hold: (Hold & { ticks: number }) | undefined;
  #restTicks = 0;
  /** Whether this press of the use button has used a block, and so is not for building. */
  #hasUsedBlock = false;
  #swingTicks = SWING_TICKS;

  constructor(player: LocalPlayer) {
    this.#player = player;
    this.strokes = new Strokes(player, () => this.#swing());
  }

  /** From 0 to 1. */
  minedAt(position: Position): number {
    const hold = this.#hold;
    return hold?.control === 'attack' && samePosition(hold.position, position)
      ? hold.ticks / hold.ticksNeeded
      : 0;
  }

  get isSwinging(): boolean {
    return this.#swingTicks < SWING_TICKS;
  }

  /** From 0 to 1 through a stroke; 0 at rest. */
  swingAt(fraction: number): number {
    return this.isSwinging ? (this.#swingTicks + fraction) / SWING_TICKS : 0;
  }

  tick(): void {
    const { controls, movement } = this.#player;
    this.#swingTicks++;
    this.#restTicks = controls.wasPressed('attack') || controls.wasPressed('use') ? 0 : this.#restTicks - 1;
    const hit = this.#player.aimFrom(eyeOf(movement.motion));
    if (controls.wasPressed('attack')) this.#swing();
    if (controls.wasPressed('use')) this.#hasUsedBlock = false;
    if (this.strokes.tick(hit)) return void (this.#hold = undefined);
    if (this.#clickCreature(hit)) return;
    if (!hit && controls.wasPressed('use')) this.#useInAir();
    if (!hit || (this.#hold && !controls.isDown(this.#hold.control))) this.#hold = undefined;
    if (!hit || this.#restTicks > 0) return;
    if (controls.isDown('attack')) this.#mine(hit);
    else if (controls.isDown('use')) this.#use(hit);
  }

  get #heldType(): CollectibleType | undefined {
    const { inventory, world } = this.#player;
    return inventory.held ? world.registry.typeOf(inventory.held) : undefined;
  }

  #swing(): void {
    if (this.#swingTicks >= SWING_TICKS) this.#swingTicks = 0;
  }

  #show(action: 'place' | 'break' | 'hit', blockId: number, cell: Position): void {
    this.#player.show({
      type: 'block',
      action,
      blockId,
      position: centerOf(cell),
      tool: this.#heldType?.tool,
    });
  }

  /** Counts one more tick of a hold, starting afresh if it is another one. True when it is done. */
  #keepHolding(wanted: Hold): boolean {
    let hold = this.#hold;
    const isSame =
      hold?.control === wanted.control &&
      hold.blockId === wanted.blockId &&
      hold.ticksNeeded === wanted.ticksNeeded;
    if (!hold || !isSame || !samePosition(hold.position, wanted.position)) {
      hold = this.#hold = { ...wanted, ticks: 0 };
      this.#player.server.send('startHolding', wanted.position);
    }
    this.#swing();
    if (++hold.ticks < hold.ticksNeeded) {
      if (hold.ticks % SWING_TICKS === 1) this.#show('hit', hold.blockId, hold.position);
      return false;
    }
    this.#hold = undefined;
    return true;
  }

  /** True if a creature stands in the way of the block. */
  #clickCreature(hit: BlockHit | null): boolean {
    const { controls, server } = this.#player;
    const id = this.#player.aimedCreature(hit)?.id;
    if (id === undefined) return false;
    this.#hold = undefined;
    const action = (['attack', 'use'] as const).find((control) => controls.wasPressed(control));
    if (action) server.send('clickCreature', { id, action });
    return true;
  }

  #miss(obstacle: Refusal['obstacle'] | undefined): void {
    const { inventory, movement, world } = this.#player;
    const stack = inventory.held;
    if (!stack || !obstacle || world.behaviors.has(world.registry.typeOf(stack), 'onUseInAir'))
      return this.#useInAir();
    // Whoever builds under their feet in a jump often clicks too soon, and knows it.
    if (obstacle !== 'player' || movement.motion.onGround) this.refusal.value = { stack, obstacle };
  }

  #useInAir(): void {
    const held = this.#heldType;
    if (!held || !this.#player.world.behaviors.has(held, 'onUseInAir')) return;
    this.#player.server.send('useInAir', null);
    this.#swing();
  }

  #mine({ position: cell, face }: BlockHit): void {
    const { world, terrain, server, abilities } = this.#player;
    const { position, block, isDecor } = minedAt(world, cell, face);
    const ticksNeeded = miningTicks(block, this.#heldType, abilities);
    if (
      block.id === AIR ||
      !this.#keepHolding({ control: 'attack', position, blockId: block.id, ticksNeeded })
    )
      return;

    const sequence = server.nextSequence();
    server.send('breakBlock', { sequence, position: cell, face });
    if (!isDecor) terrain.predict(sequence, position, { block: world.content.air });
    this.#show('break', block.id, position);
    this.#restTicks = REPEAT_TICKS;
  }

  #use(hit: BlockHit): void {
    const { world, terrain, inventory, controls, movement, server, abilities, entities } = this.#player;
    const bodies = [movement.motion, ...entities.players().map(({ position }) => position)].map((body) =>
      world.spaces.into(body, world.spaces.at(hit.position)),
    );
    const request = {
      hit,
      yaw: this.#player.yawAt(hit.position),
      held: inventory.held,
      sneaking: movement.motion.sneaking,
      sprinting: controls.isDown('sprint'),
      occupied: bodies.map((body) => boundsOf(body, PLAYER_SIZE)),
    };
    const outcome = decideUse(world, request);
    if (outcome.type === 'nothing') {
      if (!controls.wasPressed('use')) return;
      // The place is not at fault if a sneaking click would do, and a hint says so.
      const takesSneaking = decideUse(world, { ...request, sneaking: true }).type !== 'nothing';
      return this.#miss(takesSneaking ? undefined : outcome.obstacle);
    }
    if (outcome.type === 'useBlock') {
      const { position, ticks: ticksNeeded } = outcome;
      const hold: Hold = { control: 'use', position, blockId: world.blockAt(position).id, ticksNeeded };
      // Holding the button builds on, but does not open the chest that it has just placed.
      if (ticksNeeded > 0 ? !this.#keepHolding(hold) : !controls.wasPressed('use')) return;
      this.#hasUsedBlock = true;
    }
    if (outcome.type === 'place' && this.#hasUsedBlock) return;

    const sequence = server.nextSequence();
    server.send('useBlock', { sequence, hit });
    if (outcome.type === 'place') {
      terrain.predict(sequence, outcome.position, outcome);
      if (!abilities.endlessStacks) inventory.predictPlacing(sequence);
      this.#show('place', outcome.block.id, outcome.position);
      this.refusal.value = null;
    }
    this.#restTicks = REPEAT_TICKS;
    this.#swing();
  }
}
