/** A source of numbers in [0, 1), like `Math.random`. */
export type Random = () => number;

function mean(random: Random, draws: number): number {
  let sum = 0;
  for (let i = 0; i < draws; i++) sum += random();
  return sum / draws;
}

function product(random: Random, draws: number): number {
  let result = 1;
  for (let i = 0; i < draws; i++) result *= random();
  return result;
}

const centred = (draws: number) => (random: Random) => 2 * mean(random, draws) - 1;
const nearZero = (draws: number) => (random: Random) => product(random, draws);
const nearEnds = (draws: number) => (random: Random) => {
  const middle = mean(random, draws);
  return middle > 0.5 ? 2 * middle - 2 : 2 * middle;
};

export const DISTRIBUTIONS = {
  uniform: centred(1),
  triangle: centred(2),
  gaussian: centred(3),
  narrowgaussian: centred(6),
  verynarrowgaussian: centred(12),
  inversegaussian: nearEnds(3),
  narrowinversegaussian: nearEnds(6),
  invexp: nearZero(2),
  stronginvexp: nearZero(3),
  strongerinvexp: nearZero(4),
  // Drawn every time: a value that remembered its first draw would make terrain depend on order.
  dirac: centred(1),
} satisfies Record<string, (random: Random) => number>;

/** A random number as content files write it: `avg` give or take `var`. */
export interface NatFloat {
  avg: number;
  var: number;
  offset: number;
  dist: keyof typeof DISTRIBUTIONS;
}

export function sample(value: NatFloat, random: Random): number {
  return value.offset + value.avg + DISTRIBUTIONS[value.dist](random) * value.var;
}

/** Rounds up with a probability equal to the fraction, so that the mean is kept. */
export function roundRandomly(value: number, random: Random): number {
  const whole = Math.floor(value);
  return whole + (random() < value - whole ? 1 : 0);
}
