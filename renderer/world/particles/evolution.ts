import { MathUtils } from 'three';
import type { Evolution } from '../../../shared/content/particles.ts';

const CURVES: Record<Evolution['transform'], (first: number, amount: number) => number> = {
  identical: (first) => first,
  linear: (first, amount) => first + amount,
  linearnullify: (first, amount) => (amount > 0 ? Math.min(0, first + amount) : Math.max(0, first + amount)),
  linearreduce: (first, amount) => first - Math.sign(first) * amount,
  linearincrease: (first, amount) => first + Math.sign(first) * amount,
  quadratic: (first, amount) => first + amount * Math.abs(amount),
  inverselinear: (first, amount) => first + 1 / (1 + Math.abs(amount)),
  root: (first, amount) => first + Math.sqrt(Math.abs(amount)),
  sinus: (first, amount) => first + Math.sin(amount),
  clampedpositivesinus: (first, amount) => first * Math.min(1, 5 * Math.abs(Math.sin(amount))),
  cosinus: (first, amount) => first + Math.cos(amount),
  smoothstep: (first, amount) => first + MathUtils.smoothstep(amount, 0, 1),
};

/** `age` is the share of the life gone by. */
export function evolved(evolution: Evolution | undefined, first: number, age: number): number {
  return evolution ? CURVES[evolution.transform](first, evolution.factor * age) : first;
}
