import type { AlloyRecipe, Code, Content, Stack } from 'wildstead/api';
import { temperatureOf } from '../heat.ts';

export const UNITS_PER_INGOT = 100;
/** Metal can be poured until it has cooled to this share of its melting point. */
const POURABLE_SHARE = 0.8;
const SHARE_PRECISION = 1e-4;

/** An amount of one metal, which is known by its ingot. */
export type Melt = { ingot: Code; units: number };

export const ingotOf = (code: Code): Stack => ({ kind: 'item', code, count: 1 });
export const metalOf = (ingot: Code): string => ingot.slice(ingot.lastIndexOf('-') + 1);

export function meltingPointOf(content: Content, stack: Stack): number {
  return content.typeOf(stack).combustibleProps?.meltingPoint ?? 0;
}

/** What the stack would melt into. */
export function yieldOf(content: Content, stack: Stack): Melt | undefined {
  const props = content.typeOf(stack).combustibleProps;
  const ingot = props?.smeltedStack;
  if (!ingot?.code.includes(':ingot-')) return undefined;
  const ingots = (stack.count * ingot.count) / Math.max(1, props?.smeltedRatio ?? 1);
  return { ingot: ingot.code, units: ingots * UNITS_PER_INGOT };
}

/** The units of each metal, or undefined if something there is no metal. */
export function metalsIn(content: Content, stacks: readonly Stack[]): Map<Code, number> | undefined {
  const metals = new Map<Code, number>();
  for (const stack of stacks) {
    const melt = yieldOf(content, stack);
    if (!melt) return undefined;
    metals.set(melt.ingot, (metals.get(melt.ingot) ?? 0) + melt.units);
  }
  return metals;
}

export const totalOf = (metals: Map<Code, number>): number => [...metals.values()].reduce((a, b) => a + b, 0);

/** A pure metal, or the alloy whose ranges hold every share. */
export function mixOf(content: Content, metals: Map<Code, number>): Melt | undefined {
  const total = totalOf(metals);
  const fits = ({ ingredients }: AlloyRecipe): boolean =>
    ingredients.length === metals.size &&
    ingredients.every(({ code, minRatio, maxRatio }) => {
      const share = (metals.get(code) ?? -1) / total;
      return share >= minRatio - SHARE_PRECISION && share <= maxRatio + SHARE_PRECISION;
    });
  const ingot = metals.size === 1 ? [...metals.keys()][0] : content.recipes.alloy.find(fits)?.output.code;
  return ingot === undefined ? undefined : { ingot, units: Math.round(total) };
}

export function meltIn(crucible: Stack | null): Melt | undefined {
  const { ingot, units } = Object(crucible?.attributes?.melt) as Partial<Melt>;
  return typeof ingot === 'string' && typeof units === 'number' ? { ingot, units } : undefined;
}

export function isMolten(content: Content, crucible: Stack, days: number): boolean {
  const melt = meltIn(crucible);
  if (!melt) return false;
  return temperatureOf(crucible, days) >= meltingPointOf(content, ingotOf(melt.ingot)) * POURABLE_SHARE;
}

export function percentRange({ minRatio, maxRatio }: AlloyRecipe['ingredients'][number]): string {
  return `${Math.round(minRatio * 100)}–${Math.round(maxRatio * 100)}%`;
}
