import type { Stack } from '../content/values.ts';

export type Slots = (Stack | null)[];

export const HOTBAR_SIZE = 10;
export const BACKPACK_SIZE = 30;
export const GRID_SIZE = 9;

/** What each of a player's `worn` slots takes. */
// Saves count on this order: add only at the end.
export const WORN_PLACES = Object.freeze([
  'armorhead',
  'armorbody',
  'armorlegs',
  'head',
  'face',
  'neck',
  'shoulder',
  'upperbodyover',
  'emblem',
  'arm',
  'upperbody',
  'hand',
  'waist',
  'lowerbody',
  'foot',
  'bag',
  'bag',
  'bag',
] as const);
export type WornPlace = (typeof WORN_PLACES)[number];

/** What a player carries. `grid` is the 3×3 crafting grid; `cursor` is the one stack on the mouse. */
export interface PlayerSlots {
  hotbar: Slots;
  /** Worn bags lengthen it. */
  backpack: Slots;
  worn: Slots;
  grid: Slots;
  cursor: Slots;
}

/** All that a player can reach. `container` is empty unless one is open. */
export interface OpenSlots extends PlayerSlots {
  container: Slots;
}

export function emptySlots(count: number): Slots {
  return new Array<Stack | null>(count).fill(null);
}

export function emptyPlayerSlots(): PlayerSlots {
  return {
    hotbar: emptySlots(HOTBAR_SIZE),
    backpack: emptySlots(BACKPACK_SIZE),
    worn: emptySlots(WORN_PLACES.length),
    grid: emptySlots(GRID_SIZE),
    cursor: emptySlots(1),
  };
}
