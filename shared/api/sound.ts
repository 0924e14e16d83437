import type { Code } from '../content/values.ts';

/** Each has a slider in the settings. */
export const SOUND_CATEGORIES = ['effects', 'footsteps', 'ambient', 'music'] as const;
export type SoundCategory = (typeof SOUND_CATEGORIES)[number];

export interface SoundOptions {
  /** From 0 to 2400. 1200 is as recorded, and 100 more is a semitone up. */
  pitch?: number;
  /** From 0 to 1. */
  volume?: number;
  delayMs?: number;
}

/** Gives a sound's code other files, whether or not it has some already. */
export interface SoundCue {
  code: Code;
  /** Codes of files in `sounds`. One is picked each time. */
  files: Code[];
  category?: SoundCategory;
}
