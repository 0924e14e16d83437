import type { Cue } from './cue.ts';
import { type Listener, gainAt, panAt } from './hearing.ts';

/** Time constants in seconds. A sudden change of gain would click. */
const GLIDE = 0.03;
const LOOP_GLIDE = 0.3;
/** A change smaller than this is not sent to the audio thread. */
const AUDIBLE_STEP = 0.005;

/** In hertz: where a sound is cut off in the open, and when it is wholly muffled. */
const [CLEAR, MUFFLED] = [16_000, 550];

function cutoffOf(muffling: number): number {
  return CLEAR * (MUFFLED / CLEAR) ** muffling;
}

/** A sound that is playing. It follows its cue, whose volume and position may change. */
export class Voice {
  readonly #cue: Cue;
  readonly #source: AudioBufferSourceNode;
  readonly #gain: GainNode;
  readonly #panner: StereoPannerNode;
  readonly #filter: BiquadFilterNode | undefined;
  readonly #glide: number;
  #muffling: number;
  #level: number;
  #pan: number;
  #hasEnded = false;

  constructor(cue: Cue, buffer: AudioBuffer, output: AudioNode, listener: Listener, loop: boolean) {
    const { context } = output;
    this.#cue = cue;
    this.#glide = loop ? LOOP_GLIDE : GLIDE;
    this.#level = loop ? 0 : cue.volume * gainAt(listener, cue);
    this.#pan = panAt(listener, cue);
    this.#source = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: cue.rate });
    this.#gain = new GainNode(context, { gain: this.#level });
    this.#panner = new StereoPannerNode(context, { pan: this.#pan });
    this.#muffling = cue.muffling ?? 0;
    if (cue.muffling !== undefined)
      this.#filter = new BiquadFilterNode(context, { frequency: cutoffOf(cue.muffling), Q: -3 });
    const sound = this.#filter ? this.#source.connect(this.#filter) : this.#source;
    sound.connect(this.#gain).connect(this.#panner).connect(output);
    this.#source.onended = () => {
      this.#hasEnded = true;
      this.#panner.disconnect();
    };
    this.#source.start(0, loop ? Math.random() * buffer.duration : 0);
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  follow(listener: Listener): void {
    const now = this.#source.context.currentTime;
    const level = this.#cue.volume * gainAt(listener, this.#cue);
    const pan = panAt(listener, this.#cue);
    if (Math.abs(level - this.#level) > AUDIBLE_STEP)
      this.#gain.gain.setTargetAtTime((this.#level = level), now, this.#glide);
    if (Math.abs(pan - this.#pan) > AUDIBLE_STEP)
      this.#panner.pan.setTargetAtTime((this.#pan = pan), now, this.#glide);
    const { muffling = 0 } = this.#cue;
    if (Math.abs(muffling - this.#muffling) > AUDIBLE_STEP)
      this.#filter?.frequency.setTargetAtTime(cutoffOf((this.#muffling = muffling)), now, this.#glide);
  }

  fadeOut(glide = this.#glide): void {
    const now = this.#source.context.currentTime;
    this.#gain.gain.setTargetAtTime(0, now, glide);
    this.#source.stop(now + 6 * glide);
  }
}
