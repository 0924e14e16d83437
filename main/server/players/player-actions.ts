import { applyAction } from '../../../shared/inventory/actions.ts';
import { boundsOf, isObstructed } from '../../../shared/physics/body.ts';
import { PLAYER_SIZE, type PlayerInput, stepPlayer } from '../../../shared/physics/player-motion.ts';
import { type BlockHit, lookDirection } from '../../../shared/physics/raycast.ts';
import type { InventoryAction } from '../../../shared/protocol/inventory-action.ts';
import { minedAt, miningTicks } from '../../../shared/rules/mining.ts';
import { finishCraft } from '../../../shared/rules/stack-rules.ts';
import { TICKS_PER_SECOND } from '../../../shared/rules/time.ts';
import { decideUse } from '../../../shared/rules/use-block.ts';
import { OVERWORLD, type Position, centerOf, samePosition } from '../../../shared/voxel/coordinates.ts';
import { type Face, neighbor } from '../../../shared/voxel/faces.ts';
import type { Events } from '../events.ts';
import type { ServerWorld } from '../server-world.ts';
import type { ServerPlayer } from './server-player.ts';

/** Inputs that a stalled client may catch up on. Beyond the server's pace they are ignored. */
const MAX_INPUT_BURST = 3 * TICKS_PER_SECOND;
/** A little over one, since no two clocks agree. */
const INPUTS_PER_TICK = 1.05;
const THROW_SPEED = 5;

/** Checks and carries out what a player asks for. */
export class PlayerActions {
  readonly #player: ServerPlayer;
  readonly #world: ServerWorld;
  readonly #events: Events;
  readonly #everyone: () => ServerPlayer[];
  #inputAllowance = MAX_INPUT_BURST;
  #isSprinting = false;
  /** Time is counted in the player's own inputs, so that lag neither helps nor hurts. */
  #holding: { position: Position; ticks: number } | undefined;

  constructor(player: ServerPlayer, world: ServerWorld, events: Events, everyone: () => ServerPlayer[]) {
    this.#player = player;
    this.#world = world;
    this.#events = events;
    this.#everyone = everyone;
  }

  allowOneTick(): void {
    this.#inputAllowance = Math.min(this.#inputAllowance + INPUTS_PER_TICK, MAX_INPUT_BURST);
  }

  move(input: PlayerInput): void {
    const { state, abilities, api } = this.#player;
    if (this.#inputAllowance < 1 || !api.isAlive) return;
    this.#inputAllowance--;
    if (this.#holding) this.#holding.ticks++;
    this.#isSprinting = input.sprint;
    state.yaw = input.yaw;
    state.pitch = input.pitch;
    const fallen = stepPlayer(
      this.#world.loaded.terrain(state.motion.dimension),
      state.motion,
      input,
      abilities.fly,
    );
    if (fallen > 0) this.#events.emit('playerLanded', { player: api, fallen });
  }

  startHolding(position: Position): void {
    this.#holding = { position, ticks: 1 };
  }

  breakBlock(cell: Position, face: Face): void {
    const { api: player, abilities } = this.#player;
    const { api: world, loaded } = this.#world;
    const { position, block, isDecor } = minedAt(loaded, cell, face);
    const tool = player.heldStack ? world.content.typeOf(player.heldStack) : undefined;
    const isDone = this.#stopHolding(position) >= miningTicks(block, tool, abilities);
    if (!isDone || block === world.content.air || !this.#player.canReach(cell)) return;

    if (isDecor) {
      world.setDecor(position, face, null);
      const drops = abilities.breakInstantly ? [] : this.#world.decorDrops(block);
      for (const stack of drops) world.dropStack(centerOf(neighbor(position, face)), stack);
    } else if (abilities.breakInstantly) world.setBlock(position, world.content.air);
    else world.breakBlock(position, player);
    this.#showOthers('break', block.id, position);
    this.#events.emit('playerBrokeBlock', { player, position, block });
  }

  useBlock(hit: BlockHit): void {
    const { api: player, state } = this.#player;
    const { api: world, loaded } = this.#world;
    if (!this.#player.canReach(hit.position)) return;
    const occupied = this.#everyone()
      .filter((other) => other.state.motion.dimension === hit.position.dimension)
      .map((other) => boundsOf(other.state.motion, PLAYER_SIZE));
    const { yaw, motion } = state;
    const outcome = decideUse(loaded, {
      hit,
      held: player.heldStack,
      occupied,
      yaw,
      sneaking: motion.sneaking,
      sprinting: this.#isSprinting,
    });

    if (outcome.type === 'useBlock' && this.#stopHolding(outcome.position) >= outcome.ticks) {
      const { position, click } = outcome;
      const context = { ...click, world, position, block: world.blockAt(position), player };
      loaded.behaviors.attempt(outcome.behavior, (hooks, properties) =>
        hooks.onUse?.({ ...context, properties }),
      );
    } else if (outcome.type === 'useHeld') {
      loaded.behaviors.attempt(outcome.behavior, (hooks, properties) =>
        hooks.onUseHeld?.({ ...outcome.click, world, player, properties }),
      );
    } else if (outcome.type === 'place') {
      player.useUpHeld(1);
      world.setBlock(outcome.position, outcome.block, outcome.data);
      this.#showOthers('place', outcome.block.id, outcome.position);
    }
  }

  inventoryAction(action: InventoryAction): void {
    const player = this.#player;
    const { state, api } = player;
    // What is thrown must have somewhere to land.
    if (!this.#world.api.isLoaded(api.position)) return;
    const before = { ...state.slots, container: [...player.containerSlots()] };
    const { slots, dropped } = applyAction(this.#world.loaded.registry, before, action, {
      creative: player.abilities.endlessStacks,
      finishCraft: (output, grid) => finishCraft(this.#world.loaded, output, grid),
    });
    const { container, ...own } = slots;
    state.slots = own;
    if (action.type === 'close') player.container = null;
    if (player.container) this.#world.api.setSlots(player.container.position, container);

    const { x, y, z } = lookDirection(state.yaw, state.pitch);
    const velocity = { x: x * THROW_SPEED, y: y * THROW_SPEED + 2, z: z * THROW_SPEED };
    for (const stack of dropped)
      this.#world.api.spawnEntity('item', { ...api.eye, y: api.eye.y - 0.3 }, stack, velocity);
  }

  async respawn(): Promise<void> {
    const { state, api: player } = this.#player;
    const spawn = await freeSpawn(this.#world);
    if (player.isAlive) return;
    state.deathMessage = null;
    player.teleport(spawn);
    this.#events.emit('playerRespawned', { player });
  }

  /** Returns for how many ticks the player had held a button on that block. */
  #stopHolding(position: Position): number {
    const holding = this.#holding;
    this.#holding = undefined;
    return holding && samePosition(holding.position, position) ? holding.ticks : 0;
  }

  #showOthers(action: 'place' | 'break', blockId: number, cell: Position): void {
    this.#world.effects.push({
      effect: { type: 'block', action, blockId, position: centerOf(cell) },
      causedBy: this.#player.id,
    });
  }
}

/** The world's spawn, or above it if someone has built there. */
export async function freeSpawn(world: ServerWorld): Promise<Position> {
  const { x, y, z } = await world.spawnPoint();
  const spawn = { x: Math.floor(x) + 0.5, y, z: Math.floor(z) + 0.5, dimension: OVERWORLD };
  return world.api.withArea(spawn, spawn, () => {
    while (isObstructed(world.loaded.terrain(OVERWORLD), boundsOf(spawn, PLAYER_SIZE))) spawn.y++;
    return spawn;
  });
}
