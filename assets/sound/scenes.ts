import type { Random } from '../art/paint/random.ts';
import { grain, strike } from './gestures.ts';
import { levelled } from './levels.ts';
import { GRAVEL, STONE } from './materials.ts';
import {
  type Part,
  SAMPLE_RATE,
  type Signal,
  burst,
  filter,
  generate,
  mix,
  noise,
  samplesIn,
  shaped,
  times,
  wander,
} from './signal.ts';

/** Long enough that the ear does not learn the loop. */
export const LOOP_SECONDS = 8.5;

/** Noise in a band, swelling and sinking by `depth`. */
export function bed(
  hz: number,
  depth: number,
  turnsPerSecond: number,
  random: Random,
  seconds = LOOP_SECONDS,
): Signal {
  const swell = wander(seconds, turnsPerSecond, random);
  const band = filter(filter(noise(seconds, random), 'band', hz, 0.6), 'low', hz * 3);
  return levelled(shaped(band, (time) => 1 - depth * swell(time)));
}

/** Grains at random times, most of them faint. */
export function patter(perSecond: number, grains: Parameters<typeof grain>[0], random: Random): Signal {
  const parts = times(perSecond * LOOP_SECONDS, (): Part => [
    grain(grains, random),
    0.08 + random.next() ** 3,
    random.between(0, LOOP_SECONDS),
  ]);
  return levelled(mix(parts).slice(0, samplesIn(LOOP_SECONDS)));
}

export function fire(random: Random): Signal {
  return mix([
    [bed(170, 0.6, 7, random), 0.8],
    [bed(3200, 0.6, 11, random), 0.14],
    [patter(38, { kind: 'grit', band: [1800, 8000], decay: 0.0007 }, random), 0.5],
    [patter(3, { kind: 'grit', band: [700, 2600], decay: 0.003 }, random), 0.6],
  ]);
}

/** Wingbeats, each of whose pitches wavers by itself. */
function wings(bees: number, seconds: number, hz: number, random: Random): Signal {
  const voices = times(bees, (): Part => {
    const [waver, swell] = [wander(seconds, 3, random), wander(seconds, 1.2, random)];
    const pitch = hz * random.between(0.88, 1.12);
    let phase = random.next();
    const beat = (time: number): number => {
      phase += (pitch * (0.95 + 0.1 * waver(time))) / SAMPLE_RATE;
      return (2 * (phase % 1) - 1) * swell(time) ** 2;
    };
    return [generate(seconds, beat)];
  });
  return levelled(filter(filter(mix(voices), 'low', 1700), 'high', 120));
}

export function hive(random: Random): Signal {
  return wings(9, LOOP_SECONDS, 215, random);
}

export function swarm(random: Random): Signal {
  return shaped(wings(14, 3, 290, random), (time) => Math.min(1, time * 6, 3 - time));
}

export function creek(random: Random): Signal {
  return mix([
    [bed(1300, 0.35, 4, random), 0.45],
    [patter(170, { kind: 'bubble', band: [700, 4200], decay: 0.007 }, random), 0.8],
    [patter(22, { kind: 'bubble', band: [320, 900], decay: 0.01 }, random), 0.55],
  ]);
}

export function lava(random: Random): Signal {
  return mix([
    [bed(95, 0.5, 2, random), 0.7],
    [bed(2600, 0.9, 1.5, random), 0.07],
    [patter(7, { kind: 'bubble', band: [90, 330], decay: 0.009 }, random), 1],
    [patter(6, { kind: 'grit', band: [900, 3500], decay: 0.002 }, random), 0.15],
  ]);
}

export function rockslide(random: Random): Signal {
  return mix([
    [levelled(burst(130, 0.7, 0.08, 0.35, random)), 1.1],
    [strike(GRAVEL, random, { debris: 20 }), 0.3, 0.03],
    ...times(26, (): Part => {
      const start = 1.4 * random.next() ** 1.5;
      return [strike(STONE, random, { pitch: random.between(0.5, 1.2) }), 0.45 * (1 - start / 1.5), start];
    }),
  ]);
}

/** Tinder catching: a rasp, then the breath of the flame. */
export function ignite(random: Random): Signal {
  return mix([
    [levelled(burst(3400, 1, 0.01, 0.04, random)), 0.4],
    [levelled(burst(420, 0.6, 0.12, 0.16, random)), 1, 0.05],
  ]);
}

export function sizzle(random: Random): Signal {
  return mix([
    [levelled(burst(5200, 0.8, 0.04, 0.25, random)), 1],
    [levelled(burst(1400, 0.8, 0.02, 0.08, random)), 0.4],
  ]);
}

export function explosion(random: Random): Signal {
  return mix([
    [levelled(burst(1200, 0.4, 0.002, 0.05, random)), 0.8],
    [levelled(burst(110, 0.6, 0.004, 0.3, random)), 1.4],
    [rockslide(random), 0.3, 0.15],
  ]);
}
