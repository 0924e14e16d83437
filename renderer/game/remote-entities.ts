import type { Vec3 } from '../../shared/content/values.ts';
import { boundsOf } from '../../shared/physics/body.ts';
import { enterBox } from '../../shared/physics/raycast.ts';
import { unpackPlaces } from '../../shared/protocol/entity-places.ts';
import type { EntityChanges, EntityDetails, EntityState } from '../../shared/protocol/game-messages.ts';
import { unpack } from '../../shared/protocol/msgpack.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { type Position, distanceBetween } from '../../shared/voxel/coordinates.ts';
import { type Spaces, yawOfSpace } from '../../shared/voxel/spaces.ts';
import type { EntityFrame } from '../world/frame.ts';
import { ServerClock } from './server-clock.ts';

const SAMPLES_KEPT = 16;
/** A move of more blocks than this in one tick is not drawn as a journey. */
const TELEPORT = 8;
const TURN = 2 * Math.PI;
const PLACEHOLDER_SIZE = { width: 0.5, height: 0.5 };

export type CreatureState = Extract<EntityState, { kind: 'creature' }>;
export type OtherPlayer = Extract<EntityState, { kind: 'player' }>;

interface Tracked {
  newest: EntityState;
  /** Oldest first. */
  samples: { tick: number; state: EntityState }[];
  /** Rewritten for each picture. */
  frame: EntityFrame;
}

/** The entities that the server reports. They are shown a little in the past, between two reports. */
export class RemoteEntities {
  readonly #tracked = new Map<number, Tracked>();
  readonly #clock = new ServerClock();
  readonly #frames: EntityFrame[] = [];

  update({ tick, places: packedPlaces, details: packedDetails, gone }: EntityChanges, nowMs: number): void {
    if (this.#tracked.size === 0) this.#clock.reset();
    this.#clock.hear(tick, nowMs);
    for (const id of gone) this.#tracked.delete(id);
    const places = unpackPlaces(packedPlaces);
    const details = new Map(packedDetails.map((bytes) => unpack(bytes) as [number, Partial<EntityDetails>]));
    for (const id of new Set([...places.keys(), ...details.keys()])) {
      const state = { ...this.#tracked.get(id)?.newest, ...details.get(id), id } as EntityState;
      const { x, y, z, yaw, pitch } = places.get(id) ?? { ...state, ...state.position };
      this.#add(tick, { ...state, position: { x, y, z, dimension: state.dimension }, yaw, pitch });
    }
  }

  /** Those of them that are known, as last reported. */
  withIds(ids: readonly number[]): EntityState[] {
    return ids.flatMap((id) => this.#tracked.get(id)?.newest ?? []);
  }

  /** As last reported. */
  players(): OtherPlayer[] {
    return Array.from(this.#tracked.values(), ({ newest }) => newest).filter(
      (state) => state.kind === 'player',
    );
  }

  /** The first along a ray. */
  creatureOn(
    { registry, spaces }: LoadedWorld,
    from: Position,
    direction: Vec3,
    reach: number,
  ): CreatureState | undefined {
    let nearest = { state: undefined as CreatureState | undefined, distance: reach };
    for (const { newest: state } of this.#tracked.values()) {
      if (state.kind !== 'creature') continue;
      const size =
        registry.creature(state.code)?.[state.isCorpse ? 'deadHitbox' : 'hitbox'] ?? PLACEHOLDER_SIZE;
      const entry = enterBox(boundsOf(spaces.into(state.position, spaces.at(from)), size), from, direction);
      if (entry && entry.distance < nearest.distance) nearest = { state, distance: entry.distance };
    }
    return nearest.state;
  }

  /** Those aboard are put where they are seen. The next call overwrites the list and its entries. */
  frames(nowMs: number, spaces?: Spaces): readonly EntityFrame[] {
    const tick = this.#clock.tickAt(nowMs);
    let count = 0;
    for (const tracked of this.#tracked.values()) {
      const frame = (this.#frames[count++] = frameAt(tracked, tick));
      const space = spaces?.at(frame.position);
      if (!space) continue;
      Object.assign(frame.position, space.outward(frame.position));
      frame.yaw += yawOfSpace(space);
    }
    this.#frames.length = count;
    return this.#frames;
  }

  #add(tick: number, state: EntityState): void {
    const known = this.#tracked.get(state.id);
    if (!known) {
      const frame = { ...state, position: { ...state.position } };
      this.#tracked.set(state.id, { newest: state, samples: [{ tick, state }], frame });
      return;
    }
    const { samples } = known;
    // Only changes are reported, so until the tick before this it stayed as it was.
    if (samples[samples.length - 1].tick < tick - 1) samples.push({ tick: tick - 1, state: known.newest });
    samples.push({ tick, state });
    samples.splice(0, samples.length - SAMPLES_KEPT);
    known.newest = state;
  }
}

function frameAt({ samples, frame }: Tracked, tick: number): EntityFrame {
  let index = samples.length - 1;
  while (index > 0 && samples[index].tick > tick) index--;
  const { state: from, tick: fromTick } = samples[index];
  const { state: to, tick: toTick } = samples[Math.min(index + 1, samples.length - 1)];
  const isJourney = toTick > fromTick && distanceBetween(from.position, to.position) < TELEPORT;
  const share = isJourney ? Math.max(0, tick - fromTick) / (toTick - fromTick) : 0;

  const position: { x: number; y: number; z: number } = frame.position;
  Object.assign(frame, from).position = Object.assign(position, from.position);
  position.x += (to.position.x - position.x) * share;
  position.y += (to.position.y - position.y) * share;
  position.z += (to.position.z - position.z) * share;
  const turn = to.yaw - from.yaw;
  frame.yaw += (turn - TURN * Math.round(turn / TURN)) * share;
  frame.pitch += (to.pitch - from.pitch) * share;
  return frame;
}
