import type { NatFloat, Random } from '../../../shared/content/nat-float.ts';

import { chanceAt, deriveSeed, hash, scramble } from '../../../shared/rules/hash.ts';

export { chanceAt, deriveSeed, hash };

const TO_UNIT = 1 / 2 ** 24;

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
