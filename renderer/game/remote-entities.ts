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

  /** The id of the first creature along a ray. */
  creatureOn(registry: Registry, from: Position, direction: Vec3, reach: number): number | undefined {
    let nearest = { id: undefined as number | undefined, distance: reach };
    for (const { state } of this.#tracked.values()) {
      const size = state.kind === 'creature' && registry.creature(state.code)?.hitbox;
      const entry = size && enterBox(boundsOf(state.position, size), from, direction);
      if (entry && entry.distance < nearest.distance) nearest = { id: state.id, distance: entry.distance };
    }
    return nearest.id;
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
