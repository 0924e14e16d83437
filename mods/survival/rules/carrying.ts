import { type Player, type Stack, withCount } from 'wildstead/api';

const INVENTORIES = ['hotbar', 'backpack'] as const;
type Fit = (stack: Stack) => boolean;

export function carriedBy(player: Player): Stack[] {
  return INVENTORIES.flatMap((name) => player.slots(name)).filter((stack) => stack !== null);
}

export function countIn(stacks: readonly (Stack | null)[], isFit: Fit): number {
  return stacks.reduce((sum, stack) => sum + (stack && isFit(stack) ? stack.count : 0), 0);
}

/** The slots without that many, taken from the first that fit. */
export function without(slots: readonly (Stack | null)[], isFit: Fit, count: number): (Stack | null)[] {
  let left = count;
  return slots.map((stack) => {
    if (left <= 0 || !stack || !isFit(stack)) return stack;
    const rest = withCount(stack, stack.count - left);
    left -= stack.count;
    return rest;
  });
}

/** From the hand first. */
export function takeFrom(player: Player, isFit: Fit, count: number): void {
  const [held] = without([player.heldStack], isFit, count);
  let left = count - (player.heldStack?.count ?? 0) + (held?.count ?? 0);
  if (left < count) player.setHeldStack(held);
  for (const name of INVENTORIES) {
    const before = player.slots(name);
    const after = without(before, isFit, left);
    left -= countIn(before, isFit);
    after.forEach((stack, index) => stack !== before[index] && player.setSlot(name, index, stack));
  }
}
