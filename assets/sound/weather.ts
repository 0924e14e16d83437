import type { Random } from '../art/paint/random.ts';
import { levelled } from './levels.ts';
import { LOOP_SECONDS, bed, patter } from './scenes.ts';
import {
  type Part,
  type Signal,
  burst,
  envelope,
  filter,
  mix,
  noise,
  shaped,
  times,
  wander,
} from './signal.ts';

const THUNDER_SECONDS = 6;

/** A hiss of far drops, the patter of near ones, and enough body to be heard through a roof. */
export function rain(random: Random): Signal {
  return mix([
    [bed(3600, 0.15, 1.5, random), 0.6],
    [bed(520, 0.25, 1, random), 0.42],
    [patter(260, { kind: 'grit', band: [1500, 7000], decay: 0.001 }, random), 0.6],
    [patter(45, { kind: 'grit', band: [300, 900], decay: 0.004 }, random), 0.35],
    [patter(14, { kind: 'bubble', band: [1400, 3600], decay: 0.004 }, random), 0.2],
  ]);
}

/** Ever higher bands join in as a gust builds, so that it rises in pitch. */
export function wind(random: Random): Signal {
  const gust = wander(LOOP_SECONDS, 0.7, random);
  const howls = [330, 450, 610, 830].map((hz, index): Part => {
    const band = filter(filter(noise(LOOP_SECONDS, random), 'band', hz, 6), 'low', hz * 2);
    return [
      levelled(shaped(band, (time) => Math.exp(-(((gust(time) - 0.2 - 0.2 * index) / 0.22) ** 2)))),
      0.45,
    ];
  });
  const rustle = shaped(bed(2400, 0.3, 5, random), (time) => gust(time) ** 2);
  return mix([[bed(210, 0.4, 0.9, random), 1], [rustle, 0.22], ...howls]);
}

/** A tearing crack, then the sound of ever farther parts of the bolt, ever duller. */
export function thunder(random: Random): Signal {
  const roll = wander(THUNDER_SECONDS, 5, random);
  const rumble = shaped(
    filter(filter(noise(THUNDER_SECONDS, random), 'band', 110, 0.7), 'low', 260),
    (time) => envelope(time, 0.15, 2) * (0.3 + roll(time)) * (1 - time / THUNDER_SECONDS),
  );
  return mix([
    [levelled(rumble), 1],
    ...times(9, (): Part => [
      levelled(burst(random.between(900, 2400), 0.5, 0.002, 0.03, random)),
      0.3,
      random.between(0, 0.3),
    ]),
    ...times(14, (): Part => {
      const start = 0.1 + 3 * random.next() ** 1.6;
      return [levelled(burst(420 / (1 + start), 0.6, 0.02, 0.22, random)), 0.6 / (1 + start), start];
    }),
  ]);
}
