import type { Stack } from 'wildstead/api';

export const AMBIENT_CELSIUS = 20;
/** An hour of the world takes a minute, so a forged ingot stays workable for some minutes. */
const COOLING_PER_DAY = 120 * 24;

/** A hot stack keeps the day on which it will be cold, and so cools wherever it lies, at no cost. */
export function temperatureOf(stack: Stack, days: number): number {
  const { coldAt } = stack.attributes ?? {};
  return AMBIENT_CELSIUS + (typeof coldAt === 'number' ? Math.max(0, coldAt - days) * COOLING_PER_DAY : 0);
}

export function withTemperature({ attributes = {}, ...stack }: Stack, celsius: number, days: number): Stack {
  const { coldAt: _before, ...others } = attributes;
  if (celsius > AMBIENT_CELSIUS)
    return {
      ...stack,
      attributes: { ...others, coldAt: days + (celsius - AMBIENT_CELSIUS) / COOLING_PER_DAY },
    };
  return Object.keys(others).length > 0 ? { ...stack, attributes: others } : stack;
}
