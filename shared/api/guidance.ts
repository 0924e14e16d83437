import type { Stack } from '../content/values.ts';

/** One way of making things, as the handbook shows it. Each list of stacks is a choice: any one of them will do. */
export interface Way {
  /** A lang key with its domain, or text, such as "Knapping". */
  method: string;
  /** What is used up. */
  inputs: Stack[][];
  /** What is needed and kept: tools, and blocks to work at. */
  tools?: Stack[][];
  outputs: Stack[];
  /** A sentence on how it is done: a lang key with its domain, or text. */
  note?: Phrase;
  /** x, y and z of each voxel, if it is shaped by hand. */
  voxels?: readonly (readonly [number, number, number])[];
}

/** What a click would do, shown at the crosshair. */
export interface Hint {
  button: 'use' | 'attack';
  text: Phrase;
  sneak?: boolean;
  sprint?: boolean;
  /** The button is held down. */
  hold?: boolean;
  /** What must be in the hand: any one of them. */
  with?: Stack[];
}

/** A lang key with its domain, or text. In a list, the rest fills in `{0}` and so on, and a stack stands for its name. */
export type Phrase = string | readonly [key: string, ...values: (string | number | Stack)[]];
