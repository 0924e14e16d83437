import type { Content, Stack } from 'wildstead/api';

/** Of one: its type's `attributes.currency.value`. */
export function coinValueOf(content: Content, stack: Stack): number {
  return Number(Object(content.typeOf(stack).attributes.currency).value) || 0;
}

export function moneyIn(content: Content, stacks: readonly (Stack | null)[]): number {
  return stacks.reduce((sum, stack) => sum + (stack ? coinValueOf(content, stack) * stack.count : 0), 0);
}
