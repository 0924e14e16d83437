import type { SoundCue } from '../../shared/api/sound.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Code } from '../../shared/content/values.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import type { ClientContent } from '../game/client-content.ts';
import type { Camera } from '../world/frame.ts';
import { AmbientScan, RADIUS as AMBIENT_RADIUS } from './ambient-scan.ts';
import type { Cue } from './cue.ts';
import { cueFor, withCustomFiles } from './effect-cues.ts';
import { Mixer } from './mixer.ts';
import { SoundBank } from './sound-bank.ts';
import type { Subtitles } from './subtitles.ts';
import { type WeatherHeard, thunderCue, thunderDelayMs, weatherLoops } from './weather-cues.ts';

const RETRY_MS = 1000;
const LOOP_INTERVAL_MS = 150;

/** From 0 to 1. A category that is left out is at 1. */
export interface Volumes {
  volume: number;
  volumes: Partial<Record<string, number>>;
  showsSubtitles?: boolean;
}

interface Output {
  context: AudioContext;
  bank: SoundBank;
  mixer: Mixer;
}

/** All that is heard in a joined world. Without an audio device it does nothing. */
export class GameAudio {
  readonly #blocks: readonly BlockType[];
  readonly #customCues: Map<Code, SoundCue>;
  readonly #missing = new Set<Code>();
  readonly #ambient: AmbientScan;
  /** For the nearest moving structure. */
  readonly #ambientAboard: AmbientScan;
  readonly #world: LoadedWorld;
  readonly #subtitles: Subtitles;
  #loopsAboard: Cue[] = [];
  #output: Output | undefined;
  #isPaused = false;
  #isMuted = false;
  #nextResume = 0;
  #nextLoops = 0;
  #blockLoops: Cue[] = [];
  #lastStrike: number | undefined;

  constructor(content: ClientContent, world: LoadedWorld, subtitles: Subtitles) {
    this.#subtitles = subtitles;
    this.#blocks = content.registry.blocks;
    this.#customCues = new Map(content.registry.data.soundCues?.map((cue) => [cue.code, cue]));
    this.#ambient = new AmbientScan(this.#blocks, world);
    this.#ambientAboard = new AmbientScan(this.#blocks, world);
    this.#world = world;
    const context = openContext();
    if (!context) return;
    const bank = new SoundBank(content.assets, context);
    this.#output = { context, bank, mixer: new Mixer(context, bank) };
  }

  play(effect: Effect): void {
    if (effect.type === 'music') return void this.#output?.mixer.playMusic(effect.sound);
    if (effect.type === 'sound' && effect.delayMs)
      return void setTimeout(() => this.play({ ...effect, delayMs: 0 }), effect.delayMs);
    const bank = (this.#subtitles.isOn ? this.#output : this.#audible)?.bank;
    if (!bank) return;
    const cue = cueFor(effect, this.#blocks, (sound) => this.#customCues.has(sound) || bank.has(sound));
    if (cue) this.#playCue(cue);
    else if (effect.type === 'sound' && this.#missing.size < this.#missing.add(effect.sound).size)
      console.warn(`There is no sound ${effect.sound}.`);
  }

  /** Every frame. */
  update(camera: Camera, weather?: WeatherHeard): void {
    if (!this.#output || this.#isPaused) return;
    const { context, mixer } = this.#output;
    mixer.listenFrom(camera);
    this.#subtitles.follow(camera, performance.now());
    if (context.state !== 'running') this.#resume(context);
    if (!this.#audible && !this.#subtitles.isOn) return;
    this.#blockLoops = this.#ambient.step(camera.position) ?? this.#blockLoops;
    const { spaces } = this.#world;
    const structure = spaces.around(camera.position, AMBIENT_RADIUS).at(0);
    this.#loopsAboard = structure
      ? (this.#ambientAboard.step(structure.inward(camera.position)) ?? this.#loopsAboard)
      : [];
    if (weather) this.#awaitThunder(weather);
    if (performance.now() < this.#nextLoops) return;
    this.#nextLoops = performance.now() + LOOP_INTERVAL_MS;
    const aboard = this.#loopsAboard
      .filter(({ sound }) => !this.#blockLoops.some((loop) => loop.sound === sound))
      .map((loop) => ({ ...loop, position: loop.position && spaces.outside(loop.position) }));
    const loops = [...this.#blockLoops, ...aboard, ...(weather ? weatherLoops(weather) : [])];
    for (const loop of loops) this.#subtitles.hear(loop, performance.now());
    this.#audible?.mixer.setLoops(
      loops.map((loop) => withCustomFiles(loop, this.#customCues.get(loop.sound), () => 0)),
    );
  }

  setVolumes({ volume, volumes, showsSubtitles = false }: Volumes): void {
    this.#subtitles.isOn = showsSubtitles;
    this.#isMuted = !(volume > 0);
    this.#output?.mixer.setVolumes(this.#isMuted ? 0 : Math.min(1, volume), volumes);
  }

  setPaused(paused: boolean): void {
    if (paused === this.#isPaused) return;
    this.#isPaused = paused;
    this.#nextResume = 0;
    if (paused) this.#output?.context.suspend().catch(ignore);
  }

  dispose(): void {
    this.#output?.context.close().catch(ignore);
    this.#output = undefined;
  }

  /** A suspended context would keep its sounds, and play them all at once when it resumes. */
  get #audible(): Output | undefined {
    return !this.#isPaused && !this.#isMuted && this.#output?.context.state === 'running'
      ? this.#output
      : undefined;
  }

  #playCue(cue: Cue): void {
    this.#subtitles.hear(cue, performance.now());
    void this.#audible?.mixer.play(withCustomFiles(cue, this.#customCues.get(cue.sound)));
  }

  #awaitThunder({ skies: { lightning }, shelter }: WeatherHeard): void {
    if (!lightning || lightning.id === this.#lastStrike) return;
    this.#lastStrike = lightning.id;
    const { remoteness } = lightning;
    setTimeout(() => this.#playCue(thunderCue(remoteness, shelter)), thunderDelayMs(remoteness));
  }

  /** A browser refuses until the first click or key, and a device may come back, so this keeps trying. */
  #resume(context: AudioContext): void {
    if (performance.now() < this.#nextResume || !navigator.userActivation.hasBeenActive) return;
    this.#nextResume = performance.now() + RETRY_MS;
    context.resume().catch(ignore);
  }
}

function openContext(): AudioContext | undefined {
  try {
    return new AudioContext();
  } catch {
    return undefined;
  }
}

/** These calls fail only when the device has gone, and then there is nothing to hear. */
function ignore(): void {}
