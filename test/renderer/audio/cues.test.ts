import { afterEach, expect, test, vi } from 'vitest';
import { AmbientScan } from '../../../renderer/audio/ambient-scan.ts';
import { MATERIAL_SOUNDS, cueFor } from '../../../renderer/audio/effect-cues.ts';
import { GameAudio } from '../../../renderer/audio/game-audio.ts';
import { gainAt, panAt } from '../../../renderer/audio/hearing.ts';
import { takesOf } from '../../../renderer/audio/sound-bank.ts';
import { Subtitles } from '../../../renderer/audio/subtitles.ts';
import { SOUND_ASSETS } from '../../support/base-sounds.ts';
import { loadBlock } from '../../support/memory-mods.ts';

const FAR = 30_000_000;
const at = (x: number, y = 100, z = 0, dimension = 0) => ({ x: FAR + x, y, z: z - FAR, dimension });
const assetsOf = (all: string[]) => ({
  has: (name: string) => all.includes(name),
  names: (prefix: string) => all.filter((name) => name.startsWith(prefix)),
});
const assets = assetsOf([...SOUND_ASSETS, 'm:sounds/bell.ogg']);
const exists = (sound: string) => takesOf(sound, assets).length > 0;
const FILES = { 'sounds/bell.ogg': 'OggS', 'sounds/gong.ogg': 'OggS' };

function soundOf(type: object, action: string, tool?: string) {
  const { registry, block } = loadBlock(type, FILES);
  return cueFor(
    { type: 'block', action, tool, blockId: block('m:b').id, position: at(0) },
    registry.blocks,
    exists,
  )?.sound;
}

afterEach(() => vi.unstubAllGlobals());

test("a block makes its tool's sound, else its own, else its material's", () => {
  const sounds = { hit: 'bell', place: 'gong', byTool: { Pickaxe: { hit: 'game:block/anvil' } } };
  const type = { blockmaterial: 'Wood', sounds };
  expect(soundOf(type, 'hit', 'pickaxe')).toBe('game:block/anvil');
  expect(soundOf(type, 'hit', 'axe')).toBe('m:bell');
  expect(soundOf(type, 'walk')).toBe('game:walk/wood');
  expect(soundOf(type, 'place'), 'the client has no gong').toBe('game:block/planks');
  expect(soundOf(type, 'inside')).toBeUndefined();
});

test('no solid material is mute, and every default sound exists', () => {
  for (const blockmaterial of ['Soil', 'Ore', 'Glass', 'Metal', 'Brick', 'Meta', 'Other']) {
    for (const action of ['place', 'break', 'hit', 'walk'])
      expect(soundOf({ blockmaterial }, action)).toBeDefined();
  }
  const defaults = Object.values(MATERIAL_SOUNDS).flatMap((sounds) => Object.values(sounds));
  expect(defaults.filter((path) => !exists(`game:${path}`))).toEqual([]);
});

test('a code stands for its file, else its numbered takes, and with a star for all that start so', () => {
  const files = ['door', 'door2', 'step1', 'step2', 'stepladder'].map((name) => `m:sounds/${name}.ogg`);
  expect(takesOf('m:door', assetsOf(files))).toEqual(files.slice(0, 1));
  expect(takesOf('m:step', assetsOf(files))).toEqual(files.slice(2, 4));
  expect(takesOf('m:step*', assetsOf(files))).toEqual(files.slice(2));
  expect(takesOf('m:gate', assetsOf(files))).toEqual([]);
});

test('far from the origin, a sound comes from its side and fades with distance', () => {
  const facingSouth = { position: at(0), yaw: 0 };
  const source = (...place: Parameters<typeof at>) => ({ position: at(...place), range: 32 });
  expect(panAt(facingSouth, source(-5)), 'west is to the right').toBeGreaterThan(0.5);
  expect(panAt(facingSouth, source(0.25))).toBeCloseTo(-0.0625);
  expect(panAt({ ...facingSouth, yaw: Math.PI / 2 }, source(0, 100, 5))).toBeGreaterThan(0.5);
  expect([1, 40].map((x) => gainAt(facingSouth, source(x)))).toEqual([1, 0]);
  expect(gainAt(facingSouth, source(8))).toBeGreaterThan(gainAt(facingSouth, source(16)));
  expect(gainAt(facingSouth, source(0, 100, 0, 1))).toBe(0);
});

function ambienceOf(cells: [east: number, south: number][]) {
  const { registry, block } = loadBlock({ sounds: { ambient: 'bell', ambientBlockCount: 4 } }, FILES);
  const liquidAt = (x: number, y: number, z: number) =>
    y === 100 && cells.some(([east, south]) => x === FAR + east && z === south - FAR) ? block('m:b').id : 0;
  const scan = new AmbientScan(registry.blocks, { voxels: () => ({ solidAt: () => 0, liquidAt }) });
  const listener = { position: at(0.5, 100.5, 0.5), yaw: 0 };
  let cues;
  while (!cues) cues = scan.step(listener.position);
  return cues.map((cue) => ({ volume: cue.volume, gain: gainAt(listener, cue), pan: panAt(listener, cue) }));
}

test('an ambient sound grows with its blocks, up to ambientBlockCount, and comes from where they are', () => {
  const row = (count: number) => Array.from({ length: count }, (_, i): [number, number] => [6, i]);
  expect([1, 4, 8].map((count) => ambienceOf(row(count))[0].volume)).toEqual([0.5, 1, 1]);
  expect(ambienceOf(row(1))[0].pan).toBeLessThan(-0.5);
  expect(
    ambienceOf([
      [6, 0],
      [-6, 0],
    ])[0],
  ).toMatchObject({ pan: 0, gain: ambienceOf(row(1))[0].gain });
  expect(ambienceOf([[20, 0]])).toEqual([]);
});

test('the game plays on without an audio device', () => {
  vi.stubGlobal('AudioContext', function () {
    throw new Error('No device.');
  });
  expect(() => {
    const audio = new GameAudio({ registry: loadBlock({}).registry, assets }, {}, new Subtitles());
    audio.setVolumes({ volume: 0.5, volumes: {} });
    audio.update({ position: at(0), yaw: 0 });
    audio.play({ type: 'sound', sound: 'm:bell', position: at(0) });
    audio.setPaused(true);
    audio.dispose();
  }).not.toThrow();
});
