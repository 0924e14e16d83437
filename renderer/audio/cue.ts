import type { SoundCategory } from '../../shared/api/sound.ts';
import type { Code } from '../../shared/content/values.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';

/** One playing of a sound. */
export interface Cue {
  sound: Code;
  category: SoundCategory;
  /** 0 to 1. */
  volume: number;
  /** Playback rate: 2 is an octave up. */
  rate: number;
  /** Played at exactly that rate, where others vary a little. */
  isExact?: boolean;
  /** From 0 to 1: how much of its treble a roof or a distance takes. */
  muffling?: number;
  /** Absent: heard alike everywhere. */
  position?: Position;
  /** In blocks: where it falls silent. */
  range: number;
}
