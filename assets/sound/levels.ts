import { type Signal, filter, samplesIn } from './signal.ts';

const LOUDNESS_WINDOW = samplesIn(0.1);
/** Leaves room for the overshoot that encoding adds. */
const CEILING = 0.66;
const FADE_IN = samplesIn(0.001);
const FADE_OUT = samplesIn(0.04);
/** As a share of the peak: a tail below this is cut. */
const TAIL = 0.004;
const LOOP_OVERLAP = samplesIn(0.5);

export const decibels = (amplitude: number): number => 20 * Math.log10(amplitude);
export const peakOf = (signal: Signal): number =>
  signal.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);

/** The RMS of the loudest tenth of a second, less the bass that ears and small speakers miss. */
export function loudnessOf(signal: Signal): number {
  const heard = filter(signal, 'high', 100, 0.5);
  let energy = 0;
  let most = 0;
  for (let i = 0; i < heard.length; i++) {
    energy += heard[i] ** 2 - (i < LOUDNESS_WINDOW ? 0 : heard[i - LOUDNESS_WINDOW] ** 2);
    most = Math.max(most, energy);
  }
  return Math.sqrt(most / LOUDNESS_WINDOW);
}

/** At a loudness of 1, so that a layer's gain says how loud it is beside the others. */
export function levelled(signal: Signal): Signal {
  const loudness = loudnessOf(signal);
  return signal.map((sample) => sample / loudness);
}

/** A finished one-off sound, at a loudness in dBFS. It starts and ends in silence. */
export function finishShot(raw: Signal, loudness: number): Signal {
  const signal = withoutRumble(limited(withoutRumble(raw), loudness));
  const floor = peakOf(signal) * TAIL;
  const end = signal.findLastIndex((sample) => Math.abs(sample) > floor);
  return signal.slice(0, end + 1).map((sample, i) => sample * Math.min(1, i / FADE_IN, (end - i) / FADE_OUT));
}

/** A finished loop: the end of `raw` is faded into its start, at equal power. */
export function finishLoop(raw: Signal, loudness: number): Signal {
  const signal = withoutRumble(raw);
  const loop = signal.slice(0, -LOOP_OVERLAP);
  for (let i = 0; i < LOOP_OVERLAP; i++) {
    const angle = (i / LOOP_OVERLAP) * (Math.PI / 2);
    loop[i] = loop[i] * Math.sin(angle) + signal[loop.length + i] * Math.cos(angle);
  }
  return limited(loop, loudness);
}

function withoutRumble(signal: Signal): Signal {
  return filter(signal, 'high', 35);
}

/** Rounding off the peaks takes some loudness away, so the gain is found in a few passes. */
function limited(signal: Signal, loudness: number): Signal {
  let gain = 1;
  let output = signal;
  for (let pass = 0; pass < 3; pass++) {
    gain *= 10 ** (loudness / 20) / loudnessOf(output);
    output = signal.map((sample) => CEILING * Math.tanh((sample * gain) / CEILING));
  }
  return output;
}
