import type { Code } from '../../shared/content/values.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';

/** Each has a volume of its own. */
export type SoundCategory = 'effects' | 'footsteps' | 'ambient';

/** One playing of a sound. */
export interface Cue {
  sound: Code;
  category: SoundCategory;
  /** 0 to 1. */
  volume: number;
  /** Playback rate: 2 is an octave up. */
  rate: number;
  /** Absent: heard alike everywhere. */
  position?: Position;
  /** In blocks: where it falls silent. */
  range: number;
}
