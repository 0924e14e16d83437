import type { CollectibleKind, QueryWords, Season, World } from 'wildstead/api';

export const SEASONS: readonly Season[] = ['spring', 'summer', 'fall', 'winter'];

/** Today counts, so a new world is on day 1. */
export const dayNumber = (days: number): number => Math.floor(days) + 1;

export const sameText = (a: string, b: string | undefined): boolean => a.toLowerCase() === b?.toLowerCase();

/** Counts up from the world's first spring, so that a winter is one season across the new year. */
export function seasonNumber(world: World, days: number): number {
  const { year, month } = world.dateAt(days);
  return year * 4 + Math.floor(month / 3);
}

export function shuffled<Value>(values: readonly Value[], random: () => number): Value[] {
  const result = [...values];
  for (let last = result.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

const KINDS = { item: 'item', block: 'block', '(o)': 'item', '(bc)': 'block', '(f)': 'block' } as const;

/** `item` or `block`. Stardew Valley's objects are items, and its craftables and furniture blocks. */
export function readKind(words: QueryWords): CollectibleKind {
  return KINDS[words.choice('type', Object.keys(KINDS) as (keyof typeof KINDS)[])];
}
