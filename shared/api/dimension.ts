import type { Code, JsonObject, Vec3 } from '../content/values.ts';

/** A whole world: the overworld, or one from a file in `config/dimensions`. */
export interface Dimension {
  /** What positions carry. It differs from one savegame to the next. */
  readonly id: number;
  readonly code: Code;
  /** Its mod is not loaded. Its contents are kept, and nobody can go there. */
  readonly isAbsent: boolean;
  /** Without one it has no sun, moon or weather. */
  readonly hasSky: boolean;
  readonly hasCeiling: boolean;
  /** Blocks can be placed from here up to, but not including, `maxHeight`. */
  readonly minHeight: number;
  readonly maxHeight: number;
  /** From 0 to 15: nowhere is darker than this. */
  readonly ambientLight: number;
  /** Red, green and blue, from 0 to 1. */
  readonly fogColor?: readonly [number, number, number];
  readonly skyColor?: readonly [number, number, number];
  /** A factor on the overworld's. */
  readonly gravity: number;
  /** How many blocks of the overworld one of its blocks spans. */
  readonly coordinateScale: number;
  readonly arrival?: Vec3;
  readonly properties: Readonly<JsonObject>;
}
