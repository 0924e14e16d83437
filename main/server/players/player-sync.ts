import { isDeepStrictEqual } from 'node:util';
import { copySlots } from '../../../shared/inventory/actions.ts';
import type { Timings, Update } from '../../../shared/protocol/game-messages.ts';

import type { ServerContext } from '../server-context.ts';
import type { ServerWorld } from '../server-world.ts';
import type { EntityFeed } from './entity-feed.ts';
import type { Send, ServerPlayer } from './server-player.ts';

const ENTITY_RANGE = 64;
const PLAYER_RANGE = 128;

/** Tells one client what changed about its player and the entities nearby. */
export class PlayerSync {
  /** Of the last thing that the client asked for. */
  sequence = 0;
  readonly #player: ServerPlayer;
  readonly #world: ServerWorld;
  readonly #feed: EntityFeed;
  readonly #send: Send;
  #last: Update | undefined;
  /** By entity id: the revisions that the client has, and the last round of sending in which it was near. */
  readonly #known = new Map<number, { place: number; details: number; round: number }>();
  #round = 0;

  constructor(player: ServerPlayer, { world, entityFeed }: ServerContext, send: Send) {
    this.#player = player;
    this.#world = world;
    this.#feed = entityFeed;
    this.#send = send;
  }

  /** Everything, as a copy that later play leaves alone. */
  snapshot(timings: Timings): Required<Update> {
    const player = this.#player;
    const { motion, slots, gameMode, meters, deathMessage } = player.state;
    const { abilities, pose } = player;
    const open = copySlots({ ...slots, container: [...(player.dialog.container?.slots ?? [])] });
    return {
      sequence: this.sequence,
      motion,
      inventory: { slots: open, dialog: player.dialog.view(), unmet: player.unmet },
      state: { gameMode, abilities, meters: { ...meters }, deathMessage, ...(pose && { pose }) },
      conditions: this.#world.clock.conditions,
      days: this.#world.state.days,
      timings,
    };
  }

  sendTick(timings: Timings): void {
    this.#sendEntities();
    this.sendUpdate(timings);
  }

  sendUpdate(timings: Timings): void {
    const now = this.snapshot(timings);
    const { inventory, state, conditions, ...always } = now;
    this.#send('update', {
      ...always,
      ...(!isDeepStrictEqual(inventory, this.#last?.inventory) && { inventory }),
      ...(!isDeepStrictEqual(state, this.#last?.state) && { state }),
      ...(conditions !== this.#last?.conditions && { conditions }),
    });
    this.#last = now;
  }

  #sendEntities(): void {
    const feed = this.#feed;
    const { position } = this.#player.api;
    const near = this.#world.entities.nearAcross(position, ENTITY_RANGE).map((entity) => feed.encode(entity));
    for (const [player, encoded] of feed.players) {
      if (
        player !== this.#player &&
        this.#world.loaded.spaces.distance(encoded.position, position) <= PLAYER_RANGE
      )
        near.push(encoded);
    }
    if (near.length + this.#known.size === 0) return;

    const round = ++this.#round;
    const [places, details]: Uint8Array[][] = [[], []];
    for (const entity of near) {
      let known = this.#known.get(entity.id);
      if (!known) this.#known.set(entity.id, (known = { place: -1, details: -1, round }));
      if (known.place !== entity.placeRevision) places.push(entity.place);
      if (known.details === entity.detailsRevision - 1) details.push(entity.changedDetails);
      else if (known.details !== entity.detailsRevision) details.push(entity.details);
      known.place = entity.placeRevision;
      known.details = entity.detailsRevision;
      known.round = round;
    }
    const gone: number[] = [];
    for (const [id, known] of this.#known) if (known.round !== round) gone.push(id);
    for (const id of gone) this.#known.delete(id);
    this.#send('entities', { tick: feed.tick, places: Buffer.concat(places), details, gone });
  }
}
