import { applyAction } from '../../../shared/inventory/actions.ts';
import { withCount } from '../../../shared/inventory/stacks.ts';
import { boundsOf, isObstructed } from '../../../shared/physics/body.ts';
import { PLAYER_SIZE, type PlayerInput, stepPlayer } from '../../../shared/physics/player-motion.ts';
import { type BlockHit, lookDirection } from '../../../shared/physics/raycast.ts';
import type { InventoryAction } from '../../../shared/protocol/inventory-action.ts';
import { miningTicks } from '../../../shared/rules/mining.ts';
import { TICKS_PER_SECOND } from '../../../shared/rules/time.ts';
import { decideUse } from '../../../shared/rules/use-block.ts';
import { OVERWORLD, type Position, samePosition } from '../../../shared/voxel/coordinates.ts';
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
  /** Mining time is counted in the player's own inputs, so that lag neither helps nor hurts. */
  #mining: { position: Position; ticks: number } | undefined;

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
    if (this.#mining) this.#mining.ticks++;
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

  startMining(position: Position): void {
    this.#mining = { position, ticks: 1 };
  }

  breakBlock(position: Position): void {
    const { api: player, abilities } = this.#player;
    const world = this.#world.api;
    const block = world.blockAt(position);
    const mined = this.#mining && samePosition(this.#mining.position, position) ? this.#mining.ticks : 0;
    this.#mining = undefined;
    const tool = player.heldStack ? world.content.typeOf(player.heldStack) : undefined;
    if (block === world.content.air || !this.#player.canReach(position)) return;
    if (mined < miningTicks(block, tool, abilities)) return;

    if (abilities.breakInstantly) world.setBlock(position, world.content.air);
    else world.breakBlock(position, player);
    this.#events.emit('playerBrokeBlock', { player, position, block });
  }

  useBlock(hit: BlockHit): void {
    const { api: player, state, abilities } = this.#player;
    const { api: world, behaviors, loaded } = this.#world;
    if (!this.#player.canReach(hit.position)) return;
    const held = player.heldStack;
    const occupied = this.#everyone()
      .filter((other) => other.state.motion.dimension === hit.position.dimension)
      .map((other) => boundsOf(other.state.motion, PLAYER_SIZE));
    const outcome = decideUse(loaded.reader, behaviors, {
      hit,
      held,
      occupied,
      yaw: state.yaw,
      sneaking: state.motion.sneaking,
    });

    if (outcome.type === 'interact') {
      const { position } = hit;
      const context = { ...outcome.click, world, position, block: world.blockAt(position), player };
      behaviors.attempt(outcome.behavior, (hooks, properties) => hooks.onUse?.({ ...context, properties }));
    } else if (outcome.type === 'place' && held) {
      if (!abilities.endlessStacks) player.setHeldStack(withCount(held, held.count - 1));
      world.setBlock(outcome.position, outcome.block, outcome.data);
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
