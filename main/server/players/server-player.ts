import type { Abilities, Player } from '../../../shared/api/player.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { emptyPlayerSlots } from '../../../shared/inventory/slots.ts';
import { addToInventories, takeFromSlot } from '../../../shared/inventory/stacks.ts';
import { eyeOf, motionAt } from '../../../shared/physics/player-motion.ts';
import type { Body } from '../../../shared/protocol/endpoint.ts';
import type { ContainerDialog, serverMessages } from '../../../shared/protocol/game-messages.ts';
import type { GameMode } from '../../../shared/protocol/world-listing.ts';
import { DEFAULT_ABILITIES } from '../../../shared/rules/mining.ts';
import { type Position, centerOf, distanceBetween } from '../../../shared/voxel/coordinates.ts';
import type { SavedPlayer } from '../../savegame/records.ts';
import type { Events } from '../events.ts';
import type { ServerWorld } from '../server-world.ts';

export type Send = <Name extends keyof typeof serverMessages>(
  name: Name,
  body: Body<typeof serverMessages, Name>,
) => void;

/** Reach is measured to the point clicked, but checked to the block's centre, from where the player is by then. */
const REACH_SLACK = 2;

export function newPlayer(name: string, spawn: Position, gameMode: GameMode): SavedPlayer {
  const slots = emptyPlayerSlots();
  return {
    name,
    motion: motionAt(spawn),
    yaw: 0,
    pitch: 0,
    slots,
    selectedSlot: 0,
    gameMode,
    meters: {},
    deathMessage: null,
  };
}

/** A connected player. */
export class ServerPlayer {
  readonly id: string;
  /** All that is saved. */
  readonly state: SavedPlayer;
  /** The narrow view that mods get. */
  readonly api: Player;
  abilities: Abilities = DEFAULT_ABILITIES;
  container: { position: Position; dialog: ContainerDialog } | null = null;
  readonly #world: ServerWorld;

  constructor(id: string, state: SavedPlayer, world: ServerWorld, events: Events, send: Send) {
    this.id = id;
    this.state = state;
    this.#world = world;
    this.api = createPlayerApi(this, world, events, send);
  }

  canReach(block: Position): boolean {
    return (
      this.api.isAlive && distanceBetween(this.api.eye, centerOf(block)) <= this.abilities.reach + REACH_SLACK
    );
  }

  /** The open container's slots. One that has gone or is out of reach is closed. */
  containerSlots(): readonly (Stack | null)[] {
    const position = this.container?.position;
    const slots = position && this.canReach(position) ? this.#world.api.slotsAt(position) : undefined;
    if (!slots) this.container = null;
    return slots ?? [];
  }
}

function createPlayerApi(player: ServerPlayer, world: ServerWorld, events: Events, send: Send): Player {
  const { state } = player;
  const api: Player = {
    id: player.id,
    name: state.name,
    get position() {
      const { x, y, z, dimension } = state.motion;
      return { x, y, z, dimension };
    },
    get eye() {
      return eyeOf(state.motion);
    },
    get gameMode() {
      return state.gameMode;
    },
    get isAlive() {
      return state.deathMessage === null;
    },
    get heldStack() {
      return state.slots.hotbar[state.selectedSlot];
    },
    setGameMode(mode) {
      state.gameMode = mode;
      events.emit('playerChangedMode', { player: api });
    },
    setAbilities(abilities) {
      player.abilities = { ...DEFAULT_ABILITIES, ...abilities };
    },
    setHeldStack(stack) {
      state.slots.hotbar[state.selectedSlot] = stack;
    },
    useUpHeld(count) {
      if (!player.abilities.endlessStacks) takeFromSlot(state.slots.hotbar, state.selectedSlot, count);
    },
    give: (stack) =>
      addToInventories(world.loaded.registry, [state.slots.hotbar, state.slots.backpack], stack),
    takeEverything: () =>
      Object.values(state.slots).flatMap((slots) =>
        slots.flatMap((_, index) => takeFromSlot(slots, index, Infinity) ?? []),
      ),
    meter: (name) => state.meters[name],
    setMeter(name, { value, max }) {
      state.meters[name] = { value, max };
    },
    teleport(position, look) {
      state.motion = { ...motionAt(position), flying: state.motion.flying };
      if (look) send('look', look);
    },
    kill(message) {
      if (!api.isAlive) return;
      state.deathMessage = message;
      events.emit('playerDied', { player: api });
    },
    openContainer(position, { columns }) {
      player.container = { position, dialog: { block: world.loaded.blockAt(position).code, columns } };
    },
    tell: (text) => send('chat', { kind: 'info', text }),
  };
  return api;
}
