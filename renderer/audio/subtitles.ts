import { signal } from '@preact/signals';
import type { Code } from '../../shared/content/values.ts';
import { distanceBetween } from '../../shared/voxel/coordinates.ts';
import type { Cue } from './cue.ts';
import { type Listener, gainAt, panAt } from './hearing.ts';

const SHOWN_MS = 3000;
const MOST_KEPT = 8;
/** Fainter sounds would hardly be heard either. */
const LEAST_LOUDNESS = 0.03;
const SIDE_PAN = 0.25;
/** Steps this near to the ears are the player's own. */
const OWN_STEP_BLOCKS = 2.2;

export interface Subtitle {
  sound: Code;
  side: 'left' | 'right' | 'middle';
}

/** The lang key of a sound's subtitle: that of `game:creature/wolf/idle` is `game:subtitle-creature/wolf/idle`. */
export function subtitleKey(sound: Code): string {
  return sound.replace(':', ':subtitle-');
}

/** What was heard in the last few seconds, oldest first. */
export class Subtitles {
  readonly heard = signal<readonly Subtitle[]>([]);
  isOn = false;
  readonly #lastHeard = new Map<Code, { cue: Cue; atMs: number }>();
  #listener: Listener | undefined;

  hear(cue: Cue, nowMs: number): void {
    const listener = this.#listener;
    if (!this.isOn || !listener || cue.volume * gainAt(listener, cue) < LEAST_LOUDNESS) return;
    const isNear = !cue.position || distanceBetween(listener.position, cue.position) < OWN_STEP_BLOCKS;
    if (cue.category !== 'footsteps' || !isNear) this.#lastHeard.set(cue.sound, { cue, atMs: nowMs });
  }

  /** Every frame, so that a line points to its sound as the player turns. */
  follow(listener: Listener, nowMs: number): void {
    this.#listener = listener;
    if (this.#lastHeard.size + this.heard.peek().length === 0) return;
    for (const [sound, { atMs }] of this.#lastHeard)
      if (!this.isOn || nowMs - atMs > SHOWN_MS) this.#lastHeard.delete(sound);
    const lines = [...this.#lastHeard.values()].slice(-MOST_KEPT).map(({ cue }): Subtitle => {
      const pan = panAt(listener, cue);
      return { sound: cue.sound, side: Math.abs(pan) < SIDE_PAN ? 'middle' : pan < 0 ? 'left' : 'right' };
    });
    if (JSON.stringify(lines) !== JSON.stringify(this.heard.peek())) this.heard.value = lines;
  }
}
