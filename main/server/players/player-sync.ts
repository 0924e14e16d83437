import { isDeepStrictEqual } from 'node:util';
import { copySlots } from '../../../shared/inventory/actions.ts';
import type { EntityState, Update } from '../../../shared/protocol/game-messages.ts';
import { positionOf } from '../entities.ts';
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
  snapshot(tickMs: number): Required<Update> {
    const player = this.#player;
    const { motion, slots, gameMode, meters, deathMessage } = player.state;
    const open = copySlots({ ...slots, container: [...player.containerSlots()] });
    return {
      sequence: this.sequence,
      motion,
      inventory: { slots: open, dialog: player.container?.dialog ?? null },
      state: { gameMode, abilities: player.abilities, meters: { ...meters }, deathMessage },
      days: this.#world.state.days,
      tickMs,
    };
  }

  sendUpdate(tickMs: number): void {
    this.#sendEntities();
    const now = this.snapshot(tickMs);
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
    const changed = near
      .filter(({ id, revision }) => known.get(id) !== revision)
      .map((entity): EntityState => ({
        id: entity.id,
        kind: entity.kind,
        position: positionOf(entity),
        stack: entity.stack,
      }));
    const gone = [...known.keys()].filter((id) => !this.#entities.has(id));
    if (changed.length + gone.length > 0) this.#send('entities', { changed, gone });
  }
}
