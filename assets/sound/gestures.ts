import type { Random } from '../art/paint/random.ts';
import { levelled } from './levels.ts';
import type { Material } from './materials.ts';
import {
  type Part,
  type Signal,
  burst,
  filter,
  generate,
  mix,
  pitchBetween,
  ring,
  samplesIn,
  times,
  wander,
} from './signal.ts';

export type Gesture = (material: Material, random: Random) => Signal;
type Grains = NonNullable<Material['grains']>;

/** Factors on a material's pitches, on how long its body rings, and on how much of it shifts. */
interface Blow {
  pitch?: number;
  sustain?: number;
  debris?: number;
}

export function grain(
  { kind, band, decay }: Pick<Grains, 'kind' | 'band' | 'decay'>,
  random: Random,
): Signal {
  const hz = pitchBetween(band, random);
  const life = decay * random.between(0.5, 1.5);
  if (kind === 'grit') return burst(hz, 2.5, 0.0001, life, random);
  if (kind === 'shard')
    return mix([[ring(hz, life)], [ring(hz * random.between(1.4, 1.9), life * 0.6), 0.5]]);
  // A bubble rises in pitch as it nears the surface, and a large one lasts longer.
  return ring(hz, life * (1000 / hz) ** 0.7, random.between(0.04, 0.16));
}

function scatter(grains: Grains, debris: number, random: Random): Signal {
  return mix(
    times(grains.count * debris, (): Part => {
      const lateness = random.next() ** 1.4;
      const gain = (0.15 + random.next() ** 2) * (1 - lateness) ** 1.5;
      return [grain(grains, random), gain, lateness * grains.spread * Math.sqrt(debris)];
    }),
  );
}

export function strike(
  material: Material,
  random: Random,
  { pitch = 1, sustain = 1, debris = 1 }: Blow = {},
): Signal {
  const { thud, body, contact, grains } = material;
  const tuning = pitch * random.between(0.94, 1.06);
  const layers: Part[] = [];
  const add = (signal: Signal, gain: number): void => void layers.push([levelled(signal), gain]);
  if (thud) {
    // A pure tone alone would sound like a drum machine.
    const dust = burst(thud.hz * 1.6 * tuning, 0.8, 0.001, thud.decay, random);
    add(mix([[levelled(ring(thud.hz * tuning, thud.decay, -0.1))], [levelled(dust), 0.8]]), thud.gain);
  }
  if (body) {
    const modes = body.hz.map((hz, index): Part => {
      const decay = body.decay * sustain * (body.hz[0] / hz) ** 0.5;
      return [
        ring(hz * tuning * random.between(0.98, 1.02), decay),
        random.between(0.5, 1) / (1 + index * 0.2),
      ];
    });
    add(mix(modes), body.gain);
  }
  if (contact)
    add(burst(contact.hz * tuning, contact.q, contact.attack, contact.decay, random), contact.gain);
  if (grains) add(scatter(grains, debris, random), grains.gain * debris ** 0.3);
  return mix(layers);
}

export const hit: Gesture = (material, random) => strike(material, random);

/** Heel, then toe. The sole damps the ground and dulls it. */
export const step: Gesture = (material, random) =>
  filter(
    mix([
      [strike(material, random, { pitch: 0.9, sustain: 0.7 })],
      [
        strike(material, random, { pitch: 1.05, sustain: 0.5, debris: 0.6 }),
        random.between(0.3, 0.5),
        random.between(0.055, 0.09),
      ],
    ]),
    'low',
    6500,
  );

/** One edge lands, and then the rest settles. */
export const place: Gesture = (material, random) =>
  mix([
    [strike(material, random, { pitch: 0.92 })],
    [strike(material, random, { sustain: 0.7, debris: 0.5 }), 0.35, random.between(0.03, 0.05)],
  ]);

/** A heavy blow, and then the pieces fall. */
export const shatter: Gesture = (material, random) =>
  mix([
    [strike(material, random, { pitch: 0.8, debris: 5 })],
    ...times(6, (piece): Part => [
      strike(material, random, { pitch: random.between(0.8, 1.5), sustain: 0.7 }),
      0.6 * 0.68 ** piece,
      0.04 + 0.065 * (piece + random.next()),
    ]),
  ]);

/** A hinge sticks and slips, at a rate that moves between two values; each slip rings the body. */
function creak({ body }: Material, seconds: number, [from, to]: [number, number], random: Random): Signal {
  const unevenness = wander(seconds, 22, random);
  let strain = 0;
  const slips = generate(seconds, (time) => {
    const progress = time / seconds;
    strain += ((from + (to - from) * progress) * (0.8 + 0.4 * unevenness(time))) / samplesIn(1);
    if (strain < 1) return 0;
    strain = random.between(-0.04, 0.04);
    return Math.sin(Math.PI * progress) * random.between(0.6, 1);
  });
  return levelled(mix((body?.hz ?? []).map((hz): Part => [filter(slips, 'band', hz * 2, 14)])));
}

/** Heavy timber that takes a load, and eases. */
export const groan: Gesture = (material, random) =>
  mix([
    [creak(material, random.between(0.6, 0.9), [22, random.between(45, 70)], random)],
    [creak(material, 0.45, [50, 24], random), 0.55, 1],
  ]);

/** The catch lets go, and the hinge turns. */
export const open: Gesture = (material, random) =>
  mix([
    [strike(material, random, { pitch: 1.4, sustain: 0.5 }), 0.6],
    [creak(material, 0.42, [55, 150], random), 0.75, 0.05],
  ]);

/** The hinge turns, and the lid falls. */
export const close: Gesture = (material, random) =>
  mix([
    [creak(material, 0.16, [140, 80], random), 0.35],
    [place(material, random), 1, 0.13],
  ]);

/** Serves a door both ways: the latch, the hinge, and a knock as it stops. */
export const swing: Gesture = (material, random) =>
  mix([
    [strike(material, random, { pitch: 2.1, sustain: 0.3 }), 0.5],
    [creak(material, 0.24, [90, 190], random), 0.45, 0.02],
    [strike(material, random, { pitch: 0.8 }), 0.8, 0.22],
  ]);
