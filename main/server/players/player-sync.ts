import { isDeepStrictEqual } from 'node:util';
import { copySlots } from '../../../shared/inventory/actions.ts';
import type { EntityState, Timings, Update } from '../../../shared/protocol/game-messages.ts';
import { type ServerEntity, positionOf } from '../entities.ts';
import type { ServerWorld } from '../server-world.ts';
import type { Send, ServerPlayer } from './server-player.ts';

const ENTITY_RANGE = 64;

/** Tells one client what changed about its player and the entities nearby. */
export class PlayerSync {
  /** Of the last thing that the client asked for. */
  sequence = 0;
  readonly #player: ServerPlayer;
  readonly #world: ServerWorld;
  readonly #send: Send;
  #last: Update | undefined;
  /** Entity id to the revision that the client has. */
  #entities = new Map<number, number>();

  constructor(player: ServerPlayer, world: ServerWorld, send: Send) {
    this.#player = player;
    this.#world = world;
    this.#send = send;
  }

  /** Everything, as a copy that later play leaves alone. */
  snapshot(timings: Timings): Required<Update> {
    const player = this.#player;
    const { motion, slots, gameMode, meters, deathMessage } = player.state;
    const open = copySlots({ ...slots, container: [...(player.dialog.container?.slots ?? [])] });
    return {
      sequence: this.sequence,
      motion,
      inventory: { slots: open, dialog: player.dialog.view() },
      state: { gameMode, abilities: player.abilities, meters: { ...meters }, deathMessage },
      days: this.#world.state.days,
      timings,
    };
  }

  sendUpdate(timings: Timings): void {
    this.#sendEntities();
    const now = this.snapshot(timings);
    const { inventory, state, ...always } = now;
    this.#send('update', {
      ...always,
      ...(!isDeepStrictEqual(inventory, this.#last?.inventory) && { inventory }),
      ...(!isDeepStrictEqual(state, this.#last?.state) && { state }),
    });
    this.#last = now;
  }

  #sendEntities(): void {
    const known = this.#entities;
    const near = this.#world.entities.near(this.#player.api.position, ENTITY_RANGE);
    this.#entities = new Map(near.map(({ id, revision }) => [id, revision]));
    const changed = near.filter(({ id, revision }) => known.get(id) !== revision).map(describe);
    const gone = [...known.keys()].filter((id) => !this.#entities.has(id));
    if (changed.length + gone.length > 0) this.#send('entities', { changed, gone });
  }
}

function describe(entity: ServerEntity): EntityState {
  const { id, state } = entity;
  const position = positionOf(entity);
  return state.kind === 'creature'
    ? { id, position, kind: state.kind, code: state.code, yaw: state.yaw }
    : { id, position, kind: state.kind, stack: state.stack };
}
