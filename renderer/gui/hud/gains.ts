import type { Stack } from '../../../shared/content/values.ts';
import type { PlayerSlots, Slots } from '../../../shared/inventory/slots.ts';

export interface Gain {
  /** Its count is how many were gained. */
  stack: Stack;
  /** None of it is on the hotbar, so nothing else on the HUD shows it. */
  isInBackpack: boolean;
}

type Carried = Pick<PlayerSlots, 'hotbar' | 'backpack'>;

function countIn(slots: Slots, { code }: Stack): number {
  return slots.reduce((sum, stack) => sum + (stack?.code === code ? stack.count : 0), 0);
}

/** What is carried more of than before. */
export function gainsBetween(before: Carried, after: Carried): Gain[] {
  const [had, has] = [before, after].map(({ hotbar, backpack }) => [...hotbar, ...backpack]);
  const kinds = new Map(has.flatMap((stack) => (stack ? [[stack.code, stack] as const] : [])));
  return [...kinds.values()].flatMap((stack) => {
    const count = countIn(has, stack) - countIn(had, stack);
    return count > 0 ? { stack: { ...stack, count }, isInBackpack: countIn(after.hotbar, stack) === 0 } : [];
  });
}

/** The newest come last, and more of one thing adds to its line. */
export function withGains(shown: readonly Gain[], fresh: readonly Gain[]): Gain[] {
  const earlier = shown.map(({ stack }) => stack);
  return [
    ...shown.filter(({ stack }) => !fresh.some((gain) => gain.stack.code === stack.code)),
    ...fresh.map(({ stack, isInBackpack }) => ({
      stack: { ...stack, count: stack.count + countIn(earlier, stack) },
      isInBackpack,
    })),
  ];
}
