import type { CollectibleType } from '../content/types.ts';
import type { Json, Stack } from '../content/values.ts';
import type { Slots } from './slots.ts';

/** The part of the registry that stacks need. */
export interface StackTypes {
  typeOf(stack: Stack): CollectibleType;
}

export function stackOf({ kind, code }: Pick<CollectibleType, 'kind' | 'code'>, count = 1): Stack {
  return { kind, code, count };
}

export function withCount(stack: Stack, count: number): Stack | null {
  return count > 0 ? { ...stack, count } : null;
}

/** Alike in all but their count and their attribute `blended`. */
export function canMerge(a: Stack, b: Stack): boolean {
  return (
    a.kind === b.kind &&
    a.code === b.code &&
    sameJson({ ...a.attributes, blended: null }, { ...b.attributes, blended: null })
  );
}

/**
 * Two stacks that can merge, as one. The attribute `blended` is a table of numbers, such as an age:
 * each becomes the mean of the two, weighted by their counts. One that is missing counts as 0.
 */
export function merged(a: Stack | null, b: Stack): Stack {
  if (!a) return b;
  const count = a.count + b.count;
  const [ofA, ofB] = [a, b].map(({ attributes }) => Object(attributes?.blended) as Record<string, Json>);
  const means = Object.keys({ ...ofA, ...ofB }).map((key) => {
    const [from, to] = [Number(ofA[key]) || 0, Number(ofB[key]) || 0];
    return [key, from + ((to - from) * b.count) / count] as const;
  });
  if (means.length === 0) return { ...a, count };
  return { ...a, count, attributes: { ...a.attributes, blended: Object.fromEntries(means) } };
}

function sameJson(a: Json | undefined, b: Json | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return entries.length === others.size && entries.every(([key, value]) => sameJson(value, others.get(key)));
}

/** Moves up to `limit` of a stack into one slot, and returns the rest. */
export function addToSlot(
  types: StackTypes,
  slots: Slots,
  index: number,
  stack: Stack,
  limit = Infinity,
): Stack | null {
  const present = slots[index];
  if (present && !canMerge(present, stack)) return stack;
  const moved = Math.min(limit, stack.count, types.typeOf(stack).maxStackSize - (present?.count ?? 0));
  if (moved <= 0) return stack;
  slots[index] = merged(present, { ...stack, count: moved });
  return withCount(stack, stack.count - moved);
}

/** Tops up like stacks first, then fills empty slots. Returns what did not fit. */
export function addToInventories(
  types: StackTypes,
  inventories: readonly Slots[],
  stack: Stack,
): Stack | null {
  let rest: Stack | null = stack;
  for (const intoEmpty of [false, true]) {
    for (const slots of inventories) {
      for (let index = 0; rest && index < slots.length; index++) {
        if ((slots[index] === null) === intoEmpty) rest = addToSlot(types, slots, index, rest);
      }
    }
  }
  return rest;
}

/** Takes up to `count` out of a slot. */
export function takeFromSlot(slots: Slots, index: number, count: number): Stack | null {
  const present = slots[index];
  if (!present) return null;
  slots[index] = withCount(present, present.count - count);
  return withCount(present, Math.min(count, present.count));
}

/** A tool after some use; null once it has broken. */
export function worn(types: StackTypes, stack: Stack, amount: number): Stack | null {
  const { durability: full } = types.typeOf(stack);
  if (full === 0) return stack;
  const remaining = stack.attributes?.durability;
  const durability = (typeof remaining === 'number' ? remaining : full) - amount;
  return durability > 0 ? { ...stack, attributes: { ...stack.attributes, durability } } : null;
}
