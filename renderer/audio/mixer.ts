import { SOUND_CATEGORIES, type SoundCategory } from '../../shared/api/sound.ts';
import type { Code } from '../../shared/content/values.ts';
import type { Cue } from './cue.ts';
import { type Listener, gainAt } from './hearing.ts';
import { seamless } from './seamless.ts';
import type { SoundBank } from './sound-bank.ts';
import { Voice } from './voice.ts';

const MAX_VOICES = 24;
const MAX_LOOPS = 6;
const MUSIC_GLIDE = 0.8;
/** Either way, as a share of the rate: about a semitone. */
const RATE_SPREAD = 0.06;
/** A sound that took longer than this to load no longer belongs to what caused it. */
const STALE_SECONDS = 1;
/** Many blocks that break at once make one sound, and not one that is many times as loud. */
const REPEAT_SECONDS = 0.03;
const CATEGORY_VOLUMES: Record<SoundCategory, number> = {
  effects: 1,
  footsteps: 0.6,
  ambient: 0.7,
  music: 0.7,
};

interface Music {
  sound: Code;
  voice?: Voice;
}

interface Loop {
  cue: Cue;
  /** Absent while it loads. */
  voice?: Voice;
}

/** Plays cues: voice, then its category's volume, then the master volume, then a limiter. */
export class Mixer {
  readonly #context: BaseAudioContext;
  readonly #bank: SoundBank;
  readonly #master: GainNode;
  readonly #categories = new Map<SoundCategory, GainNode>();
  readonly #loops = new Map<Code, Loop>();
  readonly #lastPlayed = new Map<Code, number>();
  /** Oldest first. */
  readonly #voices = new Set<Voice>();
  #listener: Listener | undefined;
  #music: Music | undefined;

  constructor(context: BaseAudioContext, bank: SoundBank) {
    this.#context = context;
    this.#bank = bank;
    this.#master = new GainNode(context);
    const limiter = new DynamicsCompressorNode(context, { threshold: -4, knee: 2, ratio: 20, attack: 0.001 });
    this.#master.connect(limiter).connect(context.destination);
  }

  setVolumes(volume: number, byCategory: Partial<Record<string, number>>): void {
    // Squared, so that the slider's travel sounds even.
    this.#master.gain.value = volume ** 2;
    for (const category of SOUND_CATEGORIES)
      this.#output(category).gain.value = CATEGORY_VOLUMES[category] * (byCategory[category] ?? 1) ** 2;
  }

  listenFrom(listener: Listener): void {
    this.#listener = listener;
    for (const voice of this.#voices) {
      if (voice.hasEnded) this.#voices.delete(voice);
      else voice.follow(listener);
    }
    for (const loop of this.#loops.values()) loop.voice?.follow(listener);
  }

  async play(cue: Cue): Promise<void> {
    const asked = this.#context.currentTime;
    if (!this.#listener || gainAt(this.#listener, cue) === 0) return;
    if (asked - (this.#lastPlayed.get(cue.sound) ?? -Infinity) < REPEAT_SECONDS) return;
    this.#lastPlayed.set(cue.sound, asked);
    const buffer = await this.#bank.pick(cue.sound);
    if (!buffer || this.#context.state !== 'running' || this.#context.currentTime - asked > STALE_SECONDS)
      return;

    if (this.#voices.size >= MAX_VOICES) {
      const [oldest] = this.#voices;
      oldest.fadeOut();
      this.#voices.delete(oldest);
    }
    const rate = cue.isExact ? cue.rate : cue.rate * (1 + RATE_SPREAD * (2 * Math.random() - 1));
    this.#voices.add(new Voice({ ...cue, rate }, buffer, this.#output(cue.category), this.#listener, false));
  }

  /** A piece that is already playing goes on. */
  async playMusic(sound: Code | null): Promise<void> {
    if (sound === this.#music?.sound && !this.#music.voice?.hasEnded) return;
    this.#music?.voice?.fadeOut(MUSIC_GLIDE);
    const music: Music | undefined = (this.#music = sound ? { sound } : undefined);
    const buffer = music && (await this.#bank.pick(music.sound));
    if (!buffer || this.#music !== music || !this.#listener || this.#context.state === 'closed') return;
    const cue = { sound: music.sound, category: 'music', volume: 1, rate: 1, range: Infinity } as const;
    music.voice = new Voice(cue, buffer, this.#output('music'), this.#listener, false);
  }

  /** Keeps the loudest of these cues looping, and fades out all other loops. */
  setLoops(cues: readonly Cue[]): void {
    const listener = this.#listener;
    if (!listener) return;
    const loudness = (cue: Cue): number => cue.volume * gainAt(listener, cue);
    const wanted = cues
      .filter((cue) => loudness(cue) > 0 && this.#bank.has(cue.sound))
      .sort((a, b) => loudness(b) - loudness(a))
      .slice(0, MAX_LOOPS);
    for (const [sound, loop] of this.#loops) {
      if (wanted.some((cue) => cue.sound === sound)) continue;
      loop.voice?.fadeOut();
      this.#loops.delete(sound);
    }
    for (const cue of wanted) {
      const playing = this.#loops.get(cue.sound);
      if (playing) Object.assign(playing.cue, cue);
      else void this.#startLoop({ cue: { ...cue } }, listener);
    }
  }

  async #startLoop(loop: Loop, listener: Listener): Promise<void> {
    const { cue } = loop;
    this.#loops.set(cue.sound, loop);
    const buffer = await this.#bank.pick(cue.sound);
    if (buffer && this.#loops.get(cue.sound) === loop && this.#context.state !== 'closed')
      loop.voice = new Voice(cue, seamless(buffer), this.#output(cue.category), listener, true);
  }

  #output(category: SoundCategory): GainNode {
    let output = this.#categories.get(category);
    if (!output) {
      output = new GainNode(this.#context, { gain: CATEGORY_VOLUMES[category] });
      output.connect(this.#master);
      this.#categories.set(category, output);
    }
    return output;
  }
}
