import type { Stack } from '../../shared/content/values.ts';
import type { OpenSlots } from '../../shared/inventory/slots.ts';
import { type Position, offset } from '../../shared/voxel/coordinates.ts';
import type { EntityFrame } from '../world/frame.ts';
import { between } from './interpolation.ts';

const FLIGHT_MS = 220;
/** In blocks, from the feet. */
const [RANGE, WAIST] = [3, 0.75];

type LooseItem = Extract<EntityFrame, { stack: Stack }>;

function countOf({ code }: Stack, { hotbar, backpack }: OpenSlots): number {
  return [...hotbar, ...backpack].reduce((sum, stack) => sum + (stack?.code === code ? stack.count : 0), 0);
}

/** Shows what the player picks up flying to them: an item that vanishes near by in the tick that they gain its like. */
export class PickUps {
  #vanished: LooseItem[] = [];
  #flights: { item: LooseItem; startMs: number }[] = [];

  vanished(entities: readonly EntityFrame[], distanceTo: (position: Position) => number): void {
    this.#vanished = entities.filter(
      (entity): entity is LooseItem => entity.kind === 'item' && distanceTo(entity.position) < RANGE,
    );
  }

  endTick(before: OpenSlots, after: OpenSlots, nowMs: number): void {
    if (this.#vanished.length === 0) return;
    const taken = this.#vanished
      .splice(0)
      .filter(({ stack }) => countOf(stack, after) > countOf(stack, before));
    this.#flights = [...this.#flying(nowMs), ...taken.map((item) => ({ item, startMs: nowMs }))];
  }

  /** `feet` and the result are in the surrounding dimension, which `outside` converts to. */
  frames(nowMs: number, feet: Position, outside: (position: Position) => Position): EntityFrame[] {
    return this.#flying(nowMs).map(({ item, startMs }) => ({
      ...item,
      position: between(
        outside(item.position),
        offset(feet, 0, WAIST, 0),
        ((nowMs - startMs) / FLIGHT_MS) ** 2,
      ),
    }));
  }

  #flying(nowMs: number): { item: LooseItem; startMs: number }[] {
    return this.#flights.filter(({ startMs }) => nowMs - startMs < FLIGHT_MS);
  }
}
