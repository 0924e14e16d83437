import type { Creature } from '../../../shared/api/entity.ts';
import { applyAction } from '../../../shared/inventory/actions.ts';
import { boundsOf, gapBetween } from '../../../shared/physics/body.ts';
import { PLAYER_SIZE, type PlayerInput, movePlayer } from '../../../shared/physics/player-motion.ts';
import { type BlockHit, lookDirection } from '../../../shared/physics/raycast.ts';
import type { InventoryAction } from '../../../shared/protocol/inventory-action.ts';
import { minedAt, miningTicks } from '../../../shared/rules/mining.ts';
import { finishCraft } from '../../../shared/rules/stack-rules.ts';
import { TICKS_PER_SECOND } from '../../../shared/rules/time.ts';
import { decideUse } from '../../../shared/rules/use-block.ts';
import { type Position, blockOf, centerOf } from '../../../shared/voxel/coordinates.ts';
import { type Face, neighbor } from '../../../shared/voxel/faces.ts';
import { idOfSpace } from '../../../shared/voxel/spaces.ts';
import { positionOf } from '../entities.ts';
import type { Events } from '../events.ts';
import { eachCreatureHook, entityApi } from '../mods/entity-api.ts';
import type { ServerWorld } from '../server-world.ts';
import { HeldButtons } from './held-buttons.ts';
import type { ServerPlayer } from './server-player.ts';
import { freeSpawn } from './spawn.ts';
import { Strokes } from './strokes.ts';

/** Inputs that a stalled client may catch up on. Beyond the server's pace they are ignored. */
const MAX_INPUT_BURST = 3 * TICKS_PER_SECOND;
/** A little over one, since no two clocks agree. */
const INPUTS_PER_TICK = 1.05;
/** In blocks between two bodies. The slack allows for a client seeing creatures a little in the past. */
const [ATTACK_RANGE, ATTACK_SLACK] = [1.5, 0.75];
const BARE_HAND_DAMAGE = 0.5;
const THROW_SPEED = 5;

/** Checks and carries out what a player asks for. */
export class PlayerActions {
  readonly buttons: HeldButtons;
  readonly #strokes: Strokes;
  readonly #player: ServerPlayer;
  readonly #world: ServerWorld;
  readonly #events: Events;
  readonly #everyone: () => ServerPlayer[];
  #inputAllowance = MAX_INPUT_BURST;
  /** How far the player's inputs lag behind the world. */
  #ticksOwed = 0;
  #isSprinting = false;

  constructor(player: ServerPlayer, world: ServerWorld, events: Events, everyone: () => ServerPlayer[]) {
    this.#player = player;
    this.#world = world;
    this.#events = events;
    this.#everyone = everyone;
    this.#strokes = new Strokes(player, world, events);
    this.buttons = new HeldButtons(player.api, world);
  }

  allowOneTick(): void {
    this.#inputAllowance = Math.min(this.#inputAllowance + INPUTS_PER_TICK, MAX_INPUT_BURST);
  }

  /** Someone who sends too few inputs does not hang in the air: they stand idle, and fall. */
  keepUp(): void {
    this.#ticksOwed = Math.min(this.#ticksOwed + 1 / INPUTS_PER_TICK, MAX_INPUT_BURST + 1);
    if (this.#ticksOwed <= MAX_INPUT_BURST) return;
    const { yaw, pitch, motion } = this.#player.state;
    this.move(
      {
        forward: 0,
        right: 0,
        jump: false,
        sprint: false,
        sneak: motion.sneaking,
        fly: motion.flying,
        yaw,
        pitch,
        aboard: idOfSpace(this.#world.loaded.spaces.at(motion)),
      },
      undefined,
    );
  }

  move(input: PlayerInput, holding: 'attack' | 'use' | undefined): void {
    const { state, abilities, api } = this.#player;
    if (this.#inputAllowance < 1 || !api.isAlive) return;
    this.#inputAllowance--;
    this.#ticksOwed = Math.max(0, this.#ticksOwed - 1);
    this.#isSprinting = input.sprint;
    const { forward, right, jump, sneak, sprint } = input;
    const { dimension } = state.motion;
    const { fallen, impacts, yaw } = movePlayer(this.#world.loaded, state.motion, input, abilities.fly);
    [state.yaw, state.pitch] = [yaw, input.pitch];
    this.#player.controls = { forward, right, jump, sneak, sprint };
    this.#player.figure.record(input, holding);
    this.#player.pose = undefined;
    this.buttons.step(holding);
    this.#strokes.step();
    this.#world.collide(impacts, dimension, { player: api });
    if (fallen > 0) this.#events.emit('playerLanded', { player: api, fallen });
  }

  breakBlock(cell: Position, face: Face): void {
    const { api: player, abilities } = this.#player;
    const { api: world, loaded } = this.#world;
    const { position, block, isDecor } = minedAt(loaded, cell, face);
    const tool = player.heldStack ? world.content.typeOf(player.heldStack) : undefined;
    const isDone = this.buttons.stopOnBlock(position) >= miningTicks(block, tool, abilities);
    if (!isDone || block === world.content.air || !this.#player.canReach(cell)) return;
    if (!this.#events.permits('playerBreakingBlock', { player, position, block })) return;

    if (isDecor) {
      world.setDecor(position, face, null);
      const drops = abilities.breakInstantly ? [] : this.#world.decorDrops(block);
      for (const stack of drops) world.dropStack(centerOf(neighbor(position, face)), stack);
    } else if (abilities.breakInstantly) world.setBlock(position, world.content.air);
    else world.breakBlock(position, player);
    this.#showOthers('break', block.id, position);
    const held = player.heldStack;
    if (held && tool)
      loaded.behaviors.each(tool, (hooks, properties) =>
        hooks.onBlockBrokenWith?.({ world, player, held, position, block, properties }),
      );
    this.#events.emit('playerBrokeBlock', { player, position, block });
  }

  useBlock(hit: BlockHit): void {
    const { api: player, state } = this.#player;
    const { api: world, loaded } = this.#world;
    if (!this.#player.canReach(hit.position)) return;
    const occupied = this.#everyone()
      .map((other) => loaded.spaces.into(other.state.motion, loaded.spaces.at(hit.position)))
      .filter(({ dimension }) => dimension === hit.position.dimension)
      .map((place) => boundsOf(place, PLAYER_SIZE));
    const [{ motion }, yaw] = [state, this.#player.yawAt(hit.position)];
    const outcome = decideUse(loaded, {
      hit,
      held: player.heldStack,
      occupied,
      yaw,
      sneaking: motion.sneaking,
      sprinting: this.#isSprinting,
    });

    if (outcome.type === 'useBlock' && this.buttons.stopOnBlock(outcome.position) >= outcome.ticks) {
      const { position, click } = outcome;
      const { hooks, properties } = outcome.behavior;
      hooks.onUse?.({ ...click, world, position, block: world.blockAt(position), player, properties });
      this.buttons.startUsing(outcome.behavior);
    } else if (outcome.type === 'useHeld') {
      const { hooks, properties } = outcome.behavior;
      hooks.onUseHeld?.({ ...outcome.click, world, player, properties });
      this.buttons.startUsing(outcome.behavior);
    } else if (outcome.type === 'place') {
      const { position, block, data } = outcome;
      if (!this.#events.permits('playerPlacingBlock', { player, position, block })) return;
      player.useUpHeld(1);
      world.setBlock(position, block, data);
      this.#showOthers('place', block.id, position);
      this.#events.emit('playerPlacedBlock', { player, position, block });
    }
  }

  stroke(hit: BlockHit, button: 'attack' | 'use'): void {
    this.#strokes.make(hit, button, this.#isSprinting);
  }

  useInAir(): void {
    const { api: player } = this.#player;
    const { api: world, loaded } = this.#world;
    const held = player.isAlive && player.heldStack;
    const behavior =
      held && loaded.behaviors.of(world.content.typeOf(held)).find(({ hooks }) => hooks.onUseInAir);
    if (!held || !behavior) return;
    behavior.hooks.onUseInAir?.({ world, player, held, properties: behavior.properties });
    this.buttons.startUsing(behavior);
  }

  clickCreature(id: number, action: 'attack' | 'use'): void {
    const { api: player } = this.#player;
    const creature = this.#world.entities.creatures.get(id);
    if (!creature || !this.#player.canReach(blockOf(positionOf(creature)))) return;
    if (action === 'use') {
      let isTaken = false;
      eachCreatureHook(this.#world, creature, (hooks, context) => {
        if (!hooks.onInteract || hooks.canInteract?.({ ...context, player }) === false) return;
        isTaken = true;
        hooks.onInteract({ ...context, player });
      });
      return isTaken ? undefined : this.useInAir();
    }
    const weapon = player.heldStack && this.#world.api.content.typeOf(player.heldStack);
    const size = this.#world.loaded.registry.creature(creature.state.code)?.hitbox;
    const { spaces } = this.#world.loaded;
    const gap = size
      ? gapBetween(
          boundsOf(spaces.into(player.position, spaces.at(positionOf(creature))), PLAYER_SIZE),
          boundsOf(creature.state.body, size),
        )
      : 0;
    if (player.gameMode !== 'creative' && gap > (weapon?.attackRange ?? ATTACK_RANGE) + ATTACK_SLACK) return;
    const damage = weapon?.attackPower ?? BARE_HAND_DAMAGE;
    const victim = entityApi(this.#world, creature) as Creature;
    victim.hurt(damage, player);
    this.#events.emit('playerAttacked', { player, creature: victim });
  }

  inventoryAction(action: InventoryAction): void {
    const player = this.#player;
    const { state, api } = player;
    // What is thrown must have somewhere to land.
    if (!this.#world.api.isLoaded(api.position)) return;
    const open = player.dialog.container;
    const before = { ...state.slots, container: [...(open?.slots ?? [])] };
    const { slots, dropped } = applyAction(this.#world.loaded.registry, before, action, {
      takeOnly: player.dialog.takeOnly,
      unmet: player.unmet,
      creative: player.abilities.endlessStacks,
      finishCraft: (output, grid) => finishCraft(this.#world.loaded, output, grid),
    });
    const { container, ...own } = slots;
    state.slots = own;
    if (action.type === 'close') player.dialog.close();
    else if (open) this.#world.api.setSlots(open.position, container);

    const { x, y, z } = lookDirection(state.yaw, state.pitch);
    const velocity = { x: x * THROW_SPEED, y: y * THROW_SPEED + 2, z: z * THROW_SPEED };
    for (const stack of dropped)
      this.#world.api.spawnStack('item', { ...api.eye, y: api.eye.y - 0.3 }, stack, velocity);
  }

  async respawn(): Promise<void> {
    const { state, api: player } = this.#player;
    const spawn = await freeSpawn(this.#world);
    if (player.isAlive) return;
    state.deathMessage = null;
    player.teleport(spawn);
    this.#events.emit('playerRespawned', { player });
  }

  #showOthers(action: 'place' | 'break', blockId: number, cell: Position): void {
    this.#world.effects.push({
      effect: { type: 'block', action, blockId, position: centerOf(cell) },
      causedBy: this.#player.id,
    });
  }
}
