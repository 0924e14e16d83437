import { type Signal, signal } from '@preact/signals';
import type { Abilities } from '../../shared/api/player.ts';
import type { Stack, Vec3 } from '../../shared/content/values.ts';
import { canMerge } from '../../shared/inventory/stacks.ts';
import { eyeOf } from '../../shared/physics/player-motion.ts';
import {
  type BlockHit,
  lookDirection,
  pointOf,
  raycast,
  withSelectableLiquids,
} from '../../shared/physics/raycast.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { PlayerState, Update, Welcome } from '../../shared/protocol/game-messages.ts';
import type { InventoryAction } from '../../shared/protocol/inventory-action.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { pickBlock } from '../../shared/rules/stack-rules.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import { type Space, turnBetween, yawOfSpace } from '../../shared/voxel/spaces.ts';
import type { ClientTerrain } from './client-terrain.ts';
import { Controls } from './controls.ts';
import { Footsteps } from './footsteps.ts';
import { Hands } from './hands.ts';
import { PickUps } from './pick-ups.ts';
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
  readonly pickUps = new PickUps();
  /** Picks among the alternates of their figure. */
  readonly look: number;
  ticksSinceHurt = Infinity;
  readonly #footsteps = new Footsteps(this);

  constructor(parts: LocalPlayerParts, { update, yaw, pitch, selectedSlot, look }: Welcome) {
    ({
      server: this.server,
      world: this.world,
      terrain: this.terrain,
      entities: this.entities,
      show: this.show,
    } = parts);
    this.look = look;
    this.state = signal(update.state);
    this.movement = new PredictedMotion(parts.world, update.motion);
    this.inventory = new PredictedInventory(parts.world, update.inventory, selectedSlot);
    this.controls.follow(this.space);
    this.controls.look(yaw, pitch);
    this.controls.wantsToFly = update.motion.flying;
  }

  get abilities(): Abilities {
    return this.state.peek().abilities;
  }

  get isAlive(): boolean {
    return this.state.peek().deathMessage === null;
  }

  get space(): Space {
    return this.world.spaces.at(this.movement.motion);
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
      controls.follow(this.space);
      this.hands.tick();
      this.#footsteps.tickOwn();
    }
    this.ticksSinceHurt++;
    this.#footsteps.tickOthers();
    controls.endTick();
  }

  reconcile({ sequence, motion, inventory, state }: Update): void {
    const [slots, before] = [this.inventory.slots.peek(), this.state.peek().meters.health];
    const after = state?.meters.health;
    // Health also falls with its maximum, as a diet wears off, and that is no wound.
    if (before && after && after.value < Math.min(before.value, after.max)) this.ticksSinceHurt = 0;
    if (state) this.state.value = state;
    this.terrain.acknowledge(sequence);
    this.movement.reconcile(sequence, motion);
    this.controls.follow(this.space);
    this.inventory.reconcile(sequence, inventory);
    this.pickUps.endTick(slots, this.inventory.slots.peek(), performance.now());
  }

  /** Of the line of sight, as it is counted there. */
  yawAt(position: Position): number {
    return this.world.spaces.yawFrom(this.movement.motion, this.controls.yaw, position);
  }

  /** The nearest block in any space. A held thing such as a water lily can be aimed at liquids. */
  aimFrom(eye: Position, reach = this.abilities.reach): BlockHit | null {
    const { spaces, registry } = this.world;
    const { held } = this.inventory;
    const aimsAtLiquids = held && registry.typeOf(held).liquidSelectable;
    let nearest: BlockHit | null = null;
    for (const space of [spaces.at(eye), ...spaces.around(eye, reach)]) {
      const from = spaces.into(eye, space);
      const terrain = this.world.terrain(from.dimension);
      const within: number = nearest ? spaces.distance(eye, pointOf(nearest)) : reach;
      nearest =
        raycast(
          aimsAtLiquids ? withSelectableLiquids(terrain) : terrain,
          from,
          this.#sightIn(space),
          within,
        ) ?? nearest;
    }
    return nearest;
  }

  /** One that stands before the block that is aimed at. */
  aimedCreature(hit = this.aimFrom(eyeOf(this.movement.motion))): CreatureState | undefined {
    const eye = eyeOf(this.movement.motion);
    const reach = hit ? this.world.spaces.distance(eye, pointOf(hit)) : this.abilities.reach;
    return this.entities.creatureOn(this.world, eye, this.#sightIn(this.space), reach);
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

  /** The view stays level on a deck that tilts. */
  #sightIn(space: Space): Vec3 {
    const { yaw, pitch } = this.controls;
    return turnBetween(lookDirection(yaw + yawOfSpace(this.space), pitch), undefined, space);
  }
}
