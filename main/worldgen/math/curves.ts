// Terrain uses only arithmetic that IEEE 754 defines exactly. Math.sin, Math.pow and their kin may
// differ in the last bit between engines, which would put seams in a world moved to another machine.

export const FULL_TURN = 2 * Math.PI;

/** Good to about 0.001. */
export function sine(angle: number): number {
  const turns = angle / FULL_TURN - Math.round(angle / FULL_TURN);
  const parabola = 8 * turns * (1 - 2 * Math.abs(turns));
  return parabola * (0.775 + 0.225 * Math.abs(parabola));
}

export function cosine(angle: number): number {
  return sine(angle + Math.PI / 2);
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function lengthOf(x: number, z: number): number {
  return Math.sqrt(x * x + z * z);
}

/** Rises smoothly from 0 at `start` to 1 at `end`. `end` may be the lower. */
export function ease(start: number, end: number, value: number): number {
  const share = clamp((value - start) / (end - start), 0, 1);
  return share * share * (3 - 2 * share);
}

/** Points in rising order of `at`, joined by straight lines and level beyond the ends. */
export type Curve = readonly { at: number; value: number }[];

export function follow(curve: Curve, at: number): number {
  if (at <= curve[0].at) return curve[0].value;
  for (let i = 1; i < curve.length; i++) {
    const to = curve[i];
    if (at >= to.at) continue;
    const from = curve[i - 1];
    return mix(from.value, to.value, (at - from.at) / (to.at - from.at));
  }
  return curve[curve.length - 1].value;
}
