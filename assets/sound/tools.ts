import type { Random } from '../art/paint/random.ts';
import { strike } from './gestures.ts';
import { LEAVES, STICK, TRUNK } from './materials.ts';
import { type Part, type Signal, burst, mix, ring, times } from './signal.ts';

export function whoosh(random: Random): Signal {
  return burst(900, 1.2, 0.06, 0.05, random);
}

/** Creaks that come faster and higher as the wood bends. */
export function bowDraw(random: Random): Signal {
  return mix(
    times(10, (index): Part => [
      strike(STICK, random, { pitch: 0.6 + index * 0.04 }),
      0.6,
      0.5 * (index / 10) ** 0.7,
    ]),
  );
}

export function bowRelease(random: Random): Signal {
  return mix([
    [ring(170, 0.07), 1],
    [ring(345, 0.04), 0.5],
    [whoosh(random), 0.6],
  ]);
}

export function treeFall(random: Random): Signal {
  return mix([
    ...times(5, (index): Part => [strike(STICK, random, { pitch: 0.5 }), 0.5, index * 0.05]),
    ...times(8, (): Part => [strike(LEAVES, random), 0.5, random.between(0.1, 0.5)]),
    [strike(TRUNK, random, { pitch: 0.5 }), 1, 0.4],
  ]);
}
