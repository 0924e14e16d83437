import { Random } from '../art/paint/random.ts';
import { CALLS, GASP } from './calls.ts';
import { cave } from './cave.ts';
import { type Gesture, close, groan, hit, open, place, shatter, step, swing } from './gestures.ts';
import { finishLoop, finishShot } from './levels.ts';
import * as of from './materials.ts';
import { TUNES, perform } from './music.ts';
import { creek, explosion, fire, hive, ignite, lava, rockslide, sizzle, swarm } from './scenes.ts';
import { type Signal, times } from './signal.ts';
import { bowDraw, bowRelease, treeFall, whoosh } from './tools.ts';
import { utter } from './voice.ts';
import { rain, thunder, wind } from './weather.ts';

/** In dBFS, by `loudnessOf`. */
export const LOUDNESS = { step: -24, blow: -20, loop: -24, music: -22 };

export interface Recording {
  /** Under `assets/game/sounds/`. */
  file: string;
  kind: keyof typeof LOUDNESS;
  synthesise(): Signal;
}

type Recipe = (random: Random) => Signal;

function takes(path: string, count: number, kind: Recording['kind'], recipe: Recipe): Recording[] {
  const finish = kind === 'loop' ? finishLoop : finishShot;
  return times(count, (take) => {
    const file = `${path}${count > 1 ? take + 1 : ''}.ogg`;
    return { file, kind, synthesise: () => finish(recipe(new Random(file)), LOUDNESS[kind]) };
  });
}

const steps = (name: string, material: of.Material): Recording[] =>
  takes(`walk/${name}`, 4, 'step', (random) => step(material, random));

const blows = (path: string, count: number, gesture: Gesture, material: of.Material): Recording[] =>
  takes(path, count, 'blow', (random) => gesture(material, random));

/** Each file is seeded by its own name, so that adding a sound changes no other. */
export const CATALOGUE: Recording[] = [
  steps('stone', of.STONE),
  steps('wood', of.WOOD),
  steps('gravel', of.GRAVEL),
  steps('sand', of.SAND),
  steps('grass', of.TURF),
  steps('snow', of.SNOW),
  steps('ice', of.ICE),
  steps('cloth', of.CLOTH),
  steps('water', of.WATER),

  blows('block/dirt', 4, place, of.SOIL),
  blows('block/gravel', 3, place, of.GRAVEL),
  blows('block/sand', 3, place, of.SAND),
  blows('block/snow', 3, place, of.SNOW),
  blows('block/ice', 3, place, of.ICE),
  blows('block/planks', 4, place, of.WOOD),
  blows('block/plant', 3, place, of.PLANT),
  blows('block/leaves', 3, place, of.LEAVES),
  blows('block/cloth', 3, place, of.CLOTH),
  blows('block/leather', 3, place, of.LEATHER),
  blows('block/water', 3, place, of.WATER),
  blows('block/loosestone', 3, place, of.PEBBLE),
  blows('block/loosestick', 3, place, of.STICK),
  blows('block/chute', 3, place, of.SHEET_METAL),
  blows('block/ceramicplace', 3, place, of.CERAMIC),
  blows('block/ceramichit', 3, hit, of.CERAMIC),
  blows('block/anvil', 3, hit, of.ANVIL),
  blows('block/chop', 4, hit, of.TRUNK),
  blows('block/rock-hit-pickaxe', 4, hit, of.PICK_ON_STONE),
  blows('block/rock-break-pickaxe', 3, shatter, of.STONE),
  blows('block/glass', 3, shatter, of.GLASS),
  blows('block/ceramicbreak', 2, shatter, of.CERAMIC),

  blows('block/door', 2, swing, of.WOOD),
  blows('block/creak', 3, groan, of.TRUNK),
  blows('block/metaldoor', 1, swing, of.IRON_DOOR),
  blows('block/metaldoor-place', 1, place, of.IRON_DOOR),
  blows('block/chestopen', 1, open, of.WOOD),
  blows('block/chestclose', 1, close, of.WOOD),
  blows('block/basketopen', 1, open, of.WICKER),
  blows('block/basketclose', 1, close, of.WICKER),

  blows('block/quern', 2, shatter, { ...of.SAND, thud: of.STONE.thud }),
  blows('player/eat', 3, step, { ...of.SNOW, thud: of.LEATHER.thud }),
  blows('player/collect', 2, step, { ...of.LEATHER, body: of.WICKER.body }),
  takes('player/hurt', 2, 'blow', (random) => utter(GASP, random)),
  blows('player/build', 3, place, { ...of.SOIL, body: of.WOOD.body }),
  blows('player/buildhigh', 3, place, { ...of.LEATHER, body: of.STICK.body }),
  blows('effect/coins', 2, place, of.COINS),
  blows('effect/toolbreak', 1, shatter, of.STICK),
  takes('effect/treefell', 1, 'blow', treeFall),
  takes('player/throw', 1, 'blow', whoosh),
  takes('bow-draw', 1, 'blow', bowDraw),
  takes('bow-release', 1, 'blow', bowRelease),
  takes('effect/rockslide', 1, 'blow', rockslide),
  takes('effect/ignite', 1, 'blow', ignite),
  takes('effect/sizzle', 1, 'blow', sizzle),
  takes('effect/explosion', 1, 'blow', explosion),
  ...Object.entries(CALLS).map(([name, call]) =>
    takes(`creature/${name}`, name.endsWith('idle') ? 2 : 1, 'blow', (random) => utter(call, random)),
  ),
  takes('environment/fire', 1, 'loop', fire),
  takes('environment/rain', 1, 'loop', rain),
  takes('environment/wind', 1, 'loop', wind),
  takes('weather/thunder', 2, 'blow', thunder),
  takes('environment/hive', 1, 'loop', hive),
  takes('creature/beeswarm', 1, 'blow', swarm),
  takes('environment/cave', 1, 'loop', cave),
  takes('environment/creek', 1, 'loop', creek),
  takes('environment/lava', 1, 'loop', lava),
  ...Object.entries(TUNES).map(([name, tune]) => takes(`music/${name}`, 1, 'music', () => perform(tune))),
].flat();
