import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CATALOGUE, LOUDNESS } from '../../assets/sound/catalogue.ts';
import { encode } from '../../assets/sound/encode.ts';
import { decibels, loudnessOf, peakOf } from '../../assets/sound/levels.ts';
import { filter } from '../../assets/sound/signal.ts';
import { SOUND_FILES, SOUND_FOLDER } from '../support/base-sounds.ts';

const sounds = CATALOGUE.map(({ file, kind, synthesise }) => ({ file, kind, signal: synthesise() }));
const committed = (file: string) => readFileSync(join(SOUND_FOLDER, file));
const failing = (isFaulty: (sound: (typeof sounds)[number]) => boolean) =>
  sounds.filter(isFaulty).map(({ file }) => file);

test('the committed files are what `npm run sound` makes, and stay under 2.2 MB', () => {
  expect(SOUND_FILES).toEqual(sounds.map(({ file }) => file).sort());
  expect(failing(({ file, kind, signal }) => !committed(file).equals(encode(signal, kind)))).toEqual([]);
  expect(SOUND_FILES.reduce((sum, file) => sum + committed(file).length, 0)).toBeLessThan(2_200_000);
});

test('every sound is as loud as its kind, with headroom and no DC offset', () => {
  expect(
    failing(({ signal, kind }) => !(Math.abs(decibels(loudnessOf(signal)) - LOUDNESS[kind]) < 1)),
  ).toEqual([]);
  expect(failing(({ signal }) => decibels(peakOf(signal)) > -1)).toEqual([]);
  expect(failing(({ signal }) => Math.abs(signal.reduce((a, b) => a + b) / signal.length) > 0.002)).toEqual(
    [],
  );
});

test('a one-off sound starts and ends in silence, and a loop joins without a jump', () => {
  const clicks = failing(({ signal, kind }) => {
    if (kind !== 'loop') return signal[0] !== 0 || peakOf(signal.subarray(-48)) > 0.002;
    const meanStep =
      signal.reduce((sum, value, i) => sum + Math.abs(value - (signal[i - 1] ?? value)), 0) / signal.length;
    return Math.abs(signal[0] - signal.at(-1)!) > 4 * meanStep;
  });
  expect(clicks).toEqual([]);
});

test('materials differ as they do in nature', () => {
  const signalOf = (name: string) => sounds.find(({ file }) => file === `${name}1.ogg`)!.signal;
  const brightness = (name: string) =>
    loudnessOf(filter(signalOf(name), 'high', 2000)) / loudnessOf(signalOf(name));
  expect(brightness('block/glass')).toBeGreaterThan(3 * brightness('block/planks'));
  expect(brightness('block/leaves')).toBeGreaterThan(2 * brightness('block/dirt'));
  expect(brightness('walk/gravel')).toBeGreaterThan(2 * brightness('walk/cloth'));
  expect(signalOf('block/anvil').length).toBeGreaterThan(3 * signalOf('block/chop').length);
});
