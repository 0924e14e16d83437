import type { CollectibleType } from '../content/types.ts';
import type { Json, Stack } from '../content/values.ts';
import { BACKPACK_SIZE, type PlayerSlots, WORN_PLACES, type WornPlace, emptySlots } from './slots.ts';
import { type StackTypes, addToInventories } from './stacks.ts';

const MAX_BAG_SLOTS = 40;

/** Follows keys into an attribute, in whatever case the file wrote them. */
export function attributeAt(value: Json | undefined, ...path: string[]): Json | undefined {
  return path.reduce<Json | undefined>(
    (inside, key) =>
      Object.entries(Object(inside) as Record<string, Json>).find(
        ([written]) => written.toLowerCase() === key.toLowerCase(),
      )?.[1],
    value,
  );
}

/** How many slots it adds to the backpack while it is worn. */
export function bagSlotsOf({ attributes }: CollectibleType): number {
  const count = Math.floor(Number(attributeAt(attributes, 'backpack', 'quantitySlots'))) || 0;
  return Math.max(0, Math.min(count, MAX_BAG_SLOTS));
}

/** Undefined for a thing that cannot be worn. */
export function wornPlaceOf(type: CollectibleType): WornPlace | undefined {
  if (bagSlotsOf(type) > 0) return 'bag';
  const category = attributeAt(type.attributes, 'clothesCategory');
  return WORN_PLACES.find((place) => typeof category === 'string' && place === category.toLowerCase());
}

export function canWearAt(types: StackTypes, index: number, stack: Stack): boolean {
  return stack.count === 1 && wornPlaceOf(types.typeOf(stack)) === WORN_PLACES[index];
}

/**
 * Gives the backpack the slots that the worn bags allow. What lay in a slot that goes moves to a free one.
 * Returns what found none.
 */
export function fitBackpack(types: StackTypes, { hotbar, backpack, worn }: PlayerSlots): Stack[] {
  const bags = worn.flatMap((stack, index) =>
    stack && WORN_PLACES[index] === 'bag' ? types.typeOf(stack) : [],
  );
  const size = bags.reduce((sum, bag) => sum + bagSlotsOf(bag), BACKPACK_SIZE);
  backpack.push(...emptySlots(Math.max(0, size - backpack.length)));
  // A bag whose mod is absent keeps its slots.
  if (bags.some(({ isPlaceholder }) => isPlaceholder)) return [];
  return backpack
    .splice(size)
    .flatMap((stack) => (stack && addToInventories(types, [backpack, hotbar], stack)) ?? []);
}
