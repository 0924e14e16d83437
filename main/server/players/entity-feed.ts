import { isDeepStrictEqual } from 'node:util';
import { type Place, packPlace } from '../../../shared/protocol/entity-places.ts';
import type { EntityDetails } from '../../../shared/protocol/game-messages.ts';
import { pack } from '../../../shared/protocol/msgpack.ts';
import type { ServerEntity } from '../entities.ts';
import type { ServerPlayer } from './server-player.ts';

/** An entity, encoded once for all who see it. The revisions rise with each change. */
export class EncodedEntity {
  readonly id: number;
  readonly position = { x: 0, y: 0, z: 0, dimension: 0 };
  place: Uint8Array = new Uint8Array();
  placeRevision = 0;
  details: Uint8Array = new Uint8Array();
  /** The details that differ from the revision before. */
  changedDetails: Uint8Array = new Uint8Array();
  detailsRevision = 0;
  #last: Record<string, unknown> = {};

  constructor(id: number) {
    this.id = id;
  }

  /** Comparing details is costly, so they may be left out if it has only moved. */
  update(place: Place, details?: EntityDetails): void {
    const { id, position } = this;
    ({ x: position.x, y: position.y, z: position.z } = place);
    const packed = packPlace(id, place);
    if (packed.some((byte, index) => byte !== this.place[index])) {
      this.place = packed;
      this.placeRevision++;
    }
    if (!details) return;
    position.dimension = details.dimension;
    const changed = Object.entries(details).filter(([key, now]) => !isDeepStrictEqual(now, this.#last[key]));
    if (changed.length === 0) return;
    this.#last = structuredClone(details);
    this.details = pack([id, details]);
    this.changedDetails = pack([id, Object.fromEntries(changed)]);
    this.detailsRevision++;
  }
}

interface Encoding {
  encoded: EncodedEntity;
  revision: number;
  /** A creature's list is replaced, and never changed. */
  animations: unknown;
}

/** What clients may be told of entities in this tick. Players are entities too, with negative ids. */
export class EntityFeed {
  /** It runs on while the world is paused. */
  tick = 0;
  players = new Map<ServerPlayer, EncodedEntity>();
  readonly #entities = new WeakMap<ServerEntity, Encoding>();
  #lastPlayerId = 0;

  advance(players: readonly ServerPlayer[]): void {
    this.tick++;
    const before = this.players;
    this.players = new Map();
    for (const player of players) {
      const encoded = before.get(player) ?? new EncodedEntity(--this.#lastPlayerId);
      const { place, details } = player.figure.advance();
      encoded.update(place, details);
      this.players.set(player, encoded);
    }
  }

  encode(entity: ServerEntity): EncodedEntity {
    const { id, state, dimension, revision } = entity;
    const known = this.#entities.get(entity);
    if (known?.revision === revision) return known.encoded;
    const encoded = known?.encoded ?? new EncodedEntity(id);
    const { x, y, z } = state.body;
    if (state.kind === 'creature') {
      const { kind, code, yaw, look = state.bornAtTick, animations = [], isCorpse } = state;
      const hasOnlyMoved =
        known &&
        known.animations === state.animations &&
        !isCorpse &&
        encoded.position.dimension === dimension;
      encoded.update(
        { x, y, z, yaw, pitch: 0 },
        hasOnlyMoved ? undefined : { kind, dimension, code, look, animations, ...(isCorpse && { isCorpse }) },
      );
    } else {
      const { yaw, pitch } = state.kind === 'projectile' ? state : { yaw: 0, pitch: 0 };
      encoded.update({ x, y, z, yaw, pitch }, { kind: state.kind, dimension, stack: state.stack });
    }
    const animations = state.kind === 'creature' ? state.animations : undefined;
    if (known) [known.revision, known.animations] = [revision, animations];
    else this.#entities.set(entity, { encoded, revision, animations });
    return encoded;
  }
}
