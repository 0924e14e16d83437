import type { Random } from '../art/paint/random.ts';

export const SAMPLE_RATE = 48_000;
export const TURN = 2 * Math.PI;
/** After this many time constants a decay is 70 dB down. */
const DECAYS_HEARD = 8;

/** Mono samples, from -1 to 1. */
export type Signal = Float32Array;

export const samplesIn = (seconds: number): number => Math.round(seconds * SAMPLE_RATE);

export function generate(seconds: number, sampleAt: (time: number, index: number) => number): Signal {
  const signal = new Float32Array(samplesIn(seconds));
  for (let i = 0; i < signal.length; i++) signal[i] = sampleAt(i / SAMPLE_RATE, i);
  return signal;
}

export function noise(seconds: number, random: Random): Signal {
  return generate(seconds, () => random.between(-1, 1));
}

export function shaped(signal: Signal, gainAt: (time: number) => number): Signal {
  return signal.map((sample, i) => sample * gainAt(i / SAMPLE_RATE));
}

/** Rises and then dies away; both are time constants in seconds. */
export function envelope(time: number, attack: number, decay: number): number {
  return (1 - Math.exp(-time / attack)) * Math.exp(-time / decay);
}

/** One mode of a struck body. Its pitch moves by `bend`, as a share, in each time constant. */
export function ring(hz: number, decay: number, bend = 0): Signal {
  let phase = 0;
  return generate(decay * DECAYS_HEARD, (time) => {
    phase += (TURN * hz * (1 + bend * Math.min(3, time / decay))) / SAMPLE_RATE;
    return Math.sin(phase) * envelope(time, 0.0002, decay);
  });
}

/** A puff of noise in a band around `hz`. */
export function burst(hz: number, q: number, attack: number, decay: number, random: Random): Signal {
  const puff = shaped(noise(decay * DECAYS_HEARD + 0.004, random), (time) => envelope(time, attack, decay));
  return filter(filter(puff, 'band', hz, q), 'low', hz * 2.5);
}

/** A two-pole state-variable filter. */
export function filter(signal: Signal, pass: 'low' | 'band' | 'high', hz: number, q = Math.SQRT1_2): Signal {
  const warped = Math.tan(Math.PI * Math.min(0.45, hz / SAMPLE_RATE));
  const scale = 1 / (1 + warped * (warped + 1 / q));
  const output = new Float32Array(signal.length);
  let bandState = 0;
  let lowState = 0;
  for (let i = 0; i < signal.length; i++) {
    const band = scale * (bandState + warped * (signal[i] - lowState));
    const low = lowState + warped * band;
    bandState = 2 * band - bandState;
    lowState = 2 * low - lowState;
    output[i] = pass === 'low' ? low : pass === 'band' ? band / q : signal[i] - band / q - low;
  }
  return output;
}

/** A signal, its gain, and when it starts in seconds. */
export type Part = [signal: Signal, gain?: number, start?: number];

export function mix(parts: readonly Part[]): Signal {
  const sum = new Float32Array(
    Math.max(...parts.map(([signal, , start = 0]) => samplesIn(start) + signal.length)),
  );
  for (const [signal, gain = 1, start = 0] of parts) {
    const first = samplesIn(start);
    for (let i = 0; i < signal.length; i++) sum[first + i] += signal[i] * gain;
  }
  return sum;
}

export function times<Value>(count: number, make: (index: number) => Value): Value[] {
  return Array.from({ length: Math.round(count) }, (_, index) => make(index));
}

/** Even by octaves, as the ear hears pitch. */
export function pitchBetween([low, high]: readonly [number, number], random: Random): number {
  return low * (high / low) ** random.next();
}

/** A slow, smooth drift between 0 and 1. */
export function wander(seconds: number, turnsPerSecond: number, random: Random): (time: number) => number {
  const knots = times(seconds * turnsPerSecond + 3, () => random.next());
  return (time) => {
    const knot = Math.floor(time * turnsPerSecond);
    const blend = (1 - Math.cos(Math.PI * (time * turnsPerSecond - knot))) / 2;
    return knots[knot] + blend * (knots[knot + 1] - knots[knot]);
  };
}
