import {
  type BlockType,
  type Content,
  type Face,
  type Position,
  type Stack,
  type World,
  canMerge,
  merged,
  portionsPerLitre,
  withCount,
} from 'wildstead/api';
import type { Site } from '../machines/batch.ts';
import { machineOf } from '../machines/machine-data.ts';
import { collect, load, tend } from '../machines/running.ts';
import { quernPort } from '../power/driven-quern.ts';
import { countIn, without } from '../rules/carrying.ts';

export type Slots = readonly (Stack | null)[];

export interface Opening {
  world: World;
  position: Position;
  /** The face of this block that the conveyor is on. */
  face: Face;
}

/** How a kind of block trades with conveyors. Both ends change in one tick, and so in one save. */
export interface Port {
  matches(block: BlockType): boolean;
  /** Takes what it wants of these, at most `most` unless it needs more at once, and returns the rest. */
  put(opening: Opening, offered: Slots, most: number): Slots;
  /** Offers what it has. `accept` returns how many it took. */
  take(opening: Opening, accept: (stack: Stack) => number): void;
}

/** The slots with up to `most` of the stack in one of them, and how many that was. */
export function stowed(content: Content, slots: Slots, stack: Stack, most: number): [Slots, number] {
  const { maxStackSize } = content.typeOf(stack);
  const joins = slots.findIndex((other) => other && canMerge(other, stack) && other.count < maxStackSize);
  const index = joins >= 0 ? joins : slots.indexOf(null);
  if (index < 0) return [slots, 0];
  const count = Math.min(most, stack.count, maxStackSize - (slots[index]?.count ?? 0));
  return [slots.with(index, merged(slots[index], { ...stack, count })), count];
}

export function putInSlots({ world, position }: Opening, offered: Slots, most: number): Slots {
  const slots = world.slotsAt(position) ?? [];
  for (const [index, stack] of offered.entries()) {
    const [after, count] = stack ? stowed(world.content, slots, stack, most) : [slots, 0];
    if (!stack || count === 0) continue;
    world.setSlots(position, after);
    return offered.with(index, withCount(stack, stack.count - count));
  }
  return offered;
}

const containerPort: Port = {
  matches: ({ behaviors }) => behaviors.some(({ name }) => name === 'Container'),
  put: (opening, offered, most) =>
    opening.world.blockAt(opening.position).attributes.retrieveOnly === true
      ? offered
      : putInSlots(opening, offered, most),
  take({ world, position }, accept) {
    const slots = world.slotsAt(position) ?? [];
    for (const [index, stack] of slots.entries()) {
      const count = stack ? accept(stack) : 0;
      if (stack && count > 0)
        return world.setSlots(position, slots.with(index, withCount(stack, stack.count - count)));
    }
  },
};

function tending<Result>(
  { world, position }: Opening,
  act: (site: Site) => Parameters<typeof tend<Result>>[1],
): Result | undefined {
  const machine = machineOf(world.blockAt(position));
  return machine && tend({ world, position, machine }, act({ world, position, machine }));
}

const machinePort: Port = {
  matches: (block) => machineOf(block) !== undefined,
  put(opening, offered) {
    let stock = offered;
    const take = (isFit: (stack: Stack) => boolean, count: number): void =>
      void (stock = without(stock, isFit, count));
    tending(
      opening,
      (site) => (state) =>
        offered.some((stack) => {
          const input = stack && { ...stack, count: countIn(offered, (other) => canMerge(other, stack)) };
          return input && load(site, state, input, { stock, take }) === undefined;
        }),
    );
    return stock;
  },
  take(opening, accept) {
    const isSolid = (stack: Stack): boolean => portionsPerLitre(opening.world.content.typeOf(stack)) === 0;
    tending(
      opening,
      (site) => (state) => collect(site, state, (stack) => (isSolid(stack) ? accept(stack) : 0)),
    );
  },
};

export const PORTS: readonly Port[] = [machinePort, quernPort, containerPort];
