import type { Position } from 'wildstead/api';

/** In [0, 1), and always the same for a place and a purpose: chance must not depend on when a plot is tended. */
export function luckAt({ x, y, z }: Position, purpose: number): number {
  let bits = purpose;
  for (const part of [x, y, z, 0]) {
    bits = Math.imul(bits ^ part, 0x9e3779b1);
    bits ^= bits >>> 15;
  }
  return (bits >>> 0) / 2 ** 32;
}
