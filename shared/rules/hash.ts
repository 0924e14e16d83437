const TO_UNIT = 1 / 2 ** 24;

export function scramble(value: number): number {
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
