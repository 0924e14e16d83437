/** `domain:path`, such as `game:plank-oak` or `game:block/wood/planks/oak1`. */
export type Code = string;

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

/** Axis-aligned, in blocks, with 1 below 2 on each axis. */
export interface Box {
  x1: number;
  y1: number;
  z1: number;
  x2: number;
  y2: number;
  z2: number;
}

export type CollectibleKind = 'block' | 'item';

/** A pile of one block or item. It names a code, never a run-time id, so it can be saved as it is. */
export interface Stack {
  readonly kind: CollectibleKind;
  readonly code: Code;
  readonly count: number;
  readonly attributes?: Readonly<JsonObject>;
}
