import type { CollectibleType, Content, Stack, Widget } from 'wildstead/api';
import { crucibleVessel } from './crucible.ts';
import { cookingPot } from '../food/cooking-pot.ts';

export const VESSEL_SLOTS = 4;

export interface VesselContext {
  content: Content;
  /** One of it. */
  vessel: Stack;
  /** What is in its four slots, without the gaps. */
  contents: readonly Stack[];
  /** In the past, while a firepit catches up. */
  days: number;
}

export interface Cooking {
  /** The fire must stay at least this hot for so many seconds. */
  celsius: number;
  seconds: number;
  /** Goes to the output slot. The vessel and all its contents are used up. */
  result(fireCelsius: number): Stack;
  /** But for these, such as a bucket that has been emptied. They hop out of the fire. */
  leftovers?: Stack[];
}

/** Something that offers four more slots while it stands in a firepit, and decides what they become. */
export interface Vessel {
  matches(type: CollectibleType): boolean;
  /** Undefined if these contents make nothing. */
  plan(context: VesselContext): Cooking | undefined;
  /** Shown under its slots: what will come of them, or what is wrong. */
  explain(context: VesselContext): Widget[];
}

export const VESSELS: readonly Vessel[] = [cookingPot, crucibleVessel];
