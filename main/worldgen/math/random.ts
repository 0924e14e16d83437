import type { NatFloat, Random } from '../../../shared/content/nat-float.ts';

const TO_UNIT = 1 / 2 ** 24;

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** 32 well-mixed bits from a seed and two whole numbers. */
export function hash(seed: number, a: number, b: number): number {
  return scramble(scramble(seed ^ Math.imul(a, 0x9e3779b1)) + Math.imul(b, 0x85ebca6b));
}

/** A hash as a number in [0, 1). */
export function chanceAt(seed: number, a: number, b: number): number {
  return (hash(seed, a, b) >>> 8) * TO_UNIT;
}

/** Gives each use of randomness its own stream, so that adding one does not move the others. */
export function deriveSeed(seed: number, purpose: string): number {
  let result = seed;
  for (let i = 0; i < purpose.length; i++) result = hash(result, purpose.charCodeAt(i), i);
  return result;
}

/** A stream of numbers that is restarted for each feature, so no feature depends on those made before it. */
export class Dice {
  #state = 0;

  readonly roll: Random = () => {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return (scramble(this.#state) >>> 8) * TO_UNIT;
  };

  restart(seed: number): void {
    this.#state = seed;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.roll();
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.roll() * count);
  }
}

/** The index that `roll`, in [0, 1), lands on; -1 when nothing has any weight. */
export function pickWeighted(weights: readonly number[] | Float64Array, roll: number): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  let remaining = roll * total;
  for (let i = 0; i < weights.length; i++) {
    remaining -= weights[i];
    if (remaining < 0) return i;
  }
  return -1;
}

/** The most that a sample can be. */
export function largest({ avg, offset, var: spread }: NatFloat): number {
  return avg + offset + Math.abs(spread);
}
