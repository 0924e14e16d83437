import type { Code } from '../content/values.ts';

export type Range = [min: number, max: number];

/** Blocks that terrain generation puts in one kind of place. */
export interface Find {
  blocks: Code[];
  /** `rock`, `ground`, `water`, `cave`, `deposit`, `sign` of a deposit below, `tree`, `shrub`, or a patch's placement. */
  place: string;
  /** In °C. */
  temperature?: Range;
  /** This and the next run from 0 to 1. */
  rain?: Range;
  forest?: Range;
  /** Of a deposit: blocks below the surface. */
  depth?: Range;
  /** Of a deposit: what it lies in. Of a sign: what lies below it. */
  near?: Code[];
}
