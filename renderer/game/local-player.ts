import { type Signal, signal } from '@preact/signals';
import type { Abilities } from '../../shared/api/player.ts';
import type { Stack } from '../../shared/content/values.ts';
import { canMerge } from '../../shared/inventory/stacks.ts';
import { eyeOf } from '../../shared/physics/player-motion.ts';
import {
  type BlockHit,
  lookDirection,
  raycast,
  withSelectableLiquids,
} from '../../shared/physics/raycast.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { PlayerState, Update, Welcome } from '../../shared/protocol/game-messages.ts';
import type { InventoryAction } from '../../shared/protocol/inventory-action.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { pickBlock } from '../../shared/rules/stack-rules.ts';
import { type Position, distanceBetween, offset } from '../../shared/voxel/coordinates.ts';
import type { ClientTerrain } from './client-terrain.ts';
import { Controls } from './controls.ts';
import { Footsteps } from './footsteps.ts';
import { Hands } from './hands.ts';
import { PredictedInventory } from './predicted-inventory.ts';
import { PredictedMotion } from './predicted-motion.ts';
import type { CreatureState, RemoteEntities } from './remote-entities.ts';
import type { ServerLink } from './server-link.ts';

export interface LocalPlayerParts {
  server: ServerLink;
  world: LoadedWorld;
  terrain: ClientTerrain;
  entities: RemoteEntities;
  /** Plays what the player does, without waiting for the server. */
  show: (effect: Effect) => void;
}

/** The player at this client: all that is predicted, and nothing that draws. */
export class LocalPlayer implements LocalPlayerParts {
  readonly server: ServerLink;
  readonly world: LoadedWorld;
  readonly terrain: ClientTerrain;
  readonly entities: RemoteEntities;
  readonly show: (effect: Effect) => void;
  readonly state: Signal<PlayerState>;
  readonly movement: PredictedMotion;
  readonly inventory: PredictedInventory;
  readonly controls = new Controls();
  readonly hands = new Hands(this);
  readonly #footsteps = new Footsteps(this);

  constructor(parts: LocalPlayerParts, { update, yaw, pitch, selectedSlot }: Welcome) {
    ({
      server: this.server,
      world: this.world,
      terrain: this.terrain,
      entities: this.entities,
      show: this.show,
    } = parts);
    this.state = signal(update.state);
    this.movement = new PredictedMotion(parts.world, update.motion);
    this.inventory = new PredictedInventory(parts.world, update.inventory, selectedSlot);
    this.controls.look(yaw, pitch);
    this.controls.wantsToFly = update.motion.flying;
  }

  get abilities(): Abilities {
    return this.state.peek().abilities;
  }

  get isAlive(): boolean {
    return this.state.peek().deathMessage === null;
  }

  tick(): void {
    const { controls, movement, abilities } = this;
    const hasLanded = movement.motion.flying && movement.motion.onGround;
    if (!abilities.fly || hasLanded) controls.wantsToFly = false;
    if (this.isAlive) {
      const sequence = this.server.nextSequence();
      const input = controls.input();
      const holding = (['attack', 'use'] as const).find((control) => controls.isDown(control));
      this.server.send('input', { sequence, input, holding });
      for (const { bounce } of movement.step(sequence, input, abilities.fly)) {
        if (bounce?.sound)
          this.show({ type: 'sound', sound: bounce.sound, position: eyeOf(movement.motion) });
      }
      this.hands.tick();
      this.#footsteps.tickOwn();
    }
    this.#footsteps.tickOthers();
    controls.endTick();
  }

  reconcile({ sequence, motion, inventory, state }: Update): void {
    if (state) this.state.value = state;
    this.terrain.acknowledge(sequence);
    this.movement.reconcile(sequence, motion);
    this.inventory.reconcile(sequence, inventory);
  }

  /** A held thing such as a water lily can be aimed at liquids. */
  aimFrom(eye: Position): BlockHit | null {
    const terrain = this.world.terrain(eye.dimension);
    const { held } = this.inventory;
    const aimsAtLiquids = held && this.world.registry.typeOf(held).liquidSelectable;
    const direction = lookDirection(this.controls.yaw, this.controls.pitch);
    return raycast(
      aimsAtLiquids ? withSelectableLiquids(terrain) : terrain,
      eye,
      direction,
      this.abilities.reach,
    );
  }

  /** One that stands before the block that is aimed at. */
  aimedCreature(hit = this.aimFrom(eyeOf(this.movement.motion))): CreatureState | undefined {
    const { yaw, pitch } = this.controls;
    const eye = eyeOf(this.movement.motion);
    const reach = hit
      ? distanceBetween(eye, offset(hit.position, hit.point.x, hit.point.y, hit.point.z))
      : this.abilities.reach;
    return this.entities.creatureOn(this.world.registry, eye, lookDirection(yaw, pitch), reach);
  }

  selectSlot(index: number): void {
    this.inventory.selectedSlot.value = index;
    this.server.send('selectSlot', index);
  }

  act(action: InventoryAction): void {
    const sequence = this.server.nextSequence();
    this.server.send('inventoryAction', { sequence, action });
    this.inventory.predictAction(sequence, action, this.abilities.endlessStacks);
  }

  pickBlock(): void {
    const hit = this.aimFrom(eyeOf(this.movement.motion));
    if (!hit) return;
    const stack = pickBlock(this.world, this.world.mainOf(hit.position));
    const { hotbar, backpack } = this.inventory.slots.peek();
    const isIt = (other: Stack | null): boolean => other !== null && canMerge(other, stack);
    if (hotbar.some(isIt)) return this.selectSlot(hotbar.findIndex(isIt));

    const keepsHeld = this.inventory.held !== null && hotbar.includes(null);
    const hotbarIndex = keepsHeld ? hotbar.indexOf(null) : this.inventory.selectedSlot.peek();
    if (backpack.some(isIt)) {
      this.act({
        type: 'swapWithHotbar',
        slot: { inventory: 'backpack', index: backpack.findIndex(isIt) },
        hotbarIndex,
      });
    } else if (this.abilities.endlessStacks) {
      this.act({ type: 'conjure', slot: { inventory: 'hotbar', index: hotbarIndex }, stack });
    } else {
      return;
    }
    this.selectSlot(hotbarIndex);
  }
}
