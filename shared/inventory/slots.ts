import type { Stack } from '../content/values.ts';

export type Slots = (Stack | null)[];

export const HOTBAR_SIZE = 10;
export const BACKPACK_SIZE = 30;
export const GRID_SIZE = 9;

/** What a player carries. `grid` is the 3×3 crafting grid; `cursor` is the one stack on the mouse. */
export interface PlayerSlots {
  hotbar: Slots;
  backpack: Slots;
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
    grid: emptySlots(GRID_SIZE),
    cursor: emptySlots(1),
  };
}
