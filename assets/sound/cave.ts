import type { Random } from '../art/paint/random.ts';
import { levelled } from './levels.ts';
import { bed } from './scenes.ts';
import { type Part, type Signal, filter, mix, pitchBetween, ring, samplesIn, times } from './signal.ts';

/** Longer than other loops, for the ear soon learns a few drips. */
const SECONDS = 14.5;
const DRIPS = 7;
const REFLECTIONS = 40;

/** A drop into a pool, and what the walls send back: ever later, fainter and duller. */
function drip(random: Random): Signal {
  const drop = ring(pitchBetween([700, 1900], random), 0.012, 0.14);
  const echoes = times(REFLECTIONS, (): Part => {
    const delay = random.between(0.04, 1.3);
    return [drop, random.pick([-0.3, 0.3]) * Math.exp(-delay / 0.4), delay];
  });
  return levelled(mix([[drop], [filter(mix(echoes), 'low', 1500)]]));
}

/** Air that moves in a great hollow, and dripping water. */
export function cave(random: Random): Signal {
  const air: Part[] = [
    [bed(110, 0.5, 0.4, random, SECONDS), 0.5],
    [filter(bed(290, 0.8, 0.3, random, SECONDS), 'band', 290, 8), 0.7],
  ];
  const drips = times(DRIPS, (index): Part => {
    const start = ((index + random.next()) * (SECONDS - 2)) / DRIPS;
    return [drip(random), random.between(0.25, 1), 0.5 + start];
  });
  return mix([...air, ...drips]).slice(0, samplesIn(SECONDS));
}
