import type { Registry } from '../../shared/content/registry.ts';
import type { Vec3 } from '../../shared/content/values.ts';
import { boundsOf } from '../../shared/physics/body.ts';
import { enterBox } from '../../shared/physics/raycast.ts';
import type { EntityState } from '../../shared/protocol/game-messages.ts';
import { TICK_MS } from '../../shared/rules/time.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import type { EntityFrame } from '../world/frame.ts';
import { between } from './interpolation.ts';

/** A little over a tick, so that a late message does not make things stutter. */
const GLIDE_MS = TICK_MS * 1.5;

const PLACEHOLDER_SIZE = { width: 0.5, height: 0.5 };

export type CreatureState = Extract<EntityState, { kind: 'creature' }>;

interface Tracked {
  state: EntityState;
  from: Position;
  sinceMs: number;
}

/** The entities that the server reports, gliding from each report to the next. */
export class RemoteEntities {
  readonly #tracked = new Map<number, Tracked>();

  update(changed: readonly EntityState[], gone: readonly number[], nowMs: number): void {
    for (const id of gone) this.#tracked.delete(id);
    for (const state of changed) {
      const known = this.#tracked.get(state.id);
      this.#tracked.set(state.id, {
        state,
        from: known ? positionAt(known, nowMs) : state.position,
        sinceMs: nowMs,
      });
    }
  }

  /** The first along a ray. */
  creatureOn(registry: Registry, from: Position, direction: Vec3, reach: number): CreatureState | undefined {
    let nearest = { state: undefined as CreatureState | undefined, distance: reach };
    for (const { state } of this.#tracked.values()) {
      if (state.kind !== 'creature') continue;
      const size = registry.creature(state.code)?.hitbox ?? PLACEHOLDER_SIZE;
      const entry = enterBox(boundsOf(state.position, size), from, direction);
      if (entry && entry.distance < nearest.distance) nearest = { state, distance: entry.distance };
    }
    return nearest.state;
  }

  frames(nowMs: number): EntityFrame[] {
    return Array.from(this.#tracked.values(), (tracked) => ({
      ...tracked.state,
      position: positionAt(tracked, nowMs),
    }));
  }
}

function positionAt({ state, from, sinceMs }: Tracked, nowMs: number): Position {
  return between(from, state.position, Math.min(Math.max((nowMs - sinceMs) / GLIDE_MS, 0), 1));
}
