import type { Random } from '../art/paint/random.ts';
import { levelled } from './levels.ts';
import {
  type Part,
  SAMPLE_RATE,
  type Signal,
  TURN,
  filter,
  generate,
  mix,
  shaped,
  wander,
} from './signal.ts';

/** One breath through a throat. */
export interface Syllable {
  start?: number;
  seconds: number;
  /** In hertz, at even steps through the syllable. */
  pitch: number[];
  /** The resonances of the mouth, in hertz. */
  formants: number[];
  /** The share of hiss, and how unsteady the pitch is, from 0 to 1. */
  breath?: number;
  rasp?: number;
  /** A bleat or a growl: its rate in hertz, and its depth. */
  tremble?: [number, number];
  gain?: number;
}

function along(values: number[], share: number): number {
  const position = share * (values.length - 1);
  const index = Math.min(Math.floor(position), values.length - 2);
  return values[index] + (values[index + 1] - values[index]) * (position - index);
}

function voiced(syllable: Syllable, tuning: number, random: Random): Signal {
  const { seconds, pitch, formants, breath = 0.1, rasp = 0.1, tremble: [rate, depth] = [0, 0] } = syllable;
  const unsteady = wander(seconds, 220, random);
  let phase = 0;
  const source = generate(seconds, (time) => {
    const wobble = Math.sin(TURN * rate * time) * depth;
    const hz =
      along(pitch, time / seconds) * tuning * (1 + wobble * 0.06 + (unsteady(time) - 0.5) * rasp * 0.6);
    const advance = hz / SAMPLE_RATE;
    phase = (phase + advance) % 1;
    // A sawtooth whose drop is spread over a few samples, which keeps a high voice from aliasing.
    const drop = 6 * advance;
    const saw = phase < drop ? 1 - (2 * phase) / drop : (2 * (phase - drop)) / (1 - drop) - 1;
    return (saw * (1 - breath) + random.between(-2, 2) * breath) * (1 + wobble);
  });
  const mouth = mix(
    formants.map((hz, index): Part => [filter(source, 'band', hz * tuning, 5), 0.8 ** index]),
  );
  const rise = Math.min(0.06, seconds * 0.12);
  const swell = (time: number): number =>
    Math.min(1, time / rise, (seconds - time) / (seconds * 0.45)) ** 1.5;
  return levelled(shaped(filter(mouth, 'low', 6000), swell));
}

export function utter(call: Syllable[], random: Random): Signal {
  const [tuning, tempo] = [random.between(0.92, 1.08), random.between(0.9, 1.15)];
  return mix(
    call.map((each): Part => [voiced(each, tuning, random), each.gain ?? 1, (each.start ?? 0) * tempo]),
  );
}
