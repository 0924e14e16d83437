import type { SoundCue } from '../../shared/api/sound.ts';
import { BASE_DOMAIN } from '../../shared/content/codes.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Code } from '../../shared/content/values.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { Cue } from './cue.ts';

type BlockEffect = Extract<Effect, { type: 'block' }>;
type Action = BlockEffect['action'];
type Manner = Omit<Cue, 'sound' | 'position'>;
/** `place` also serves for `hit` and `break`. */
type Defaults = Partial<Record<Action, string>>;

const PLAIN: Manner = { category: 'effects', volume: 1, rate: 1, range: 32 };

/** Blocks often name one sound for everything, so the actions are told apart by how it is played. */
const MANNERS: Record<Action, Manner> = {
  place: { ...PLAIN, volume: 0.85 },
  break: { ...PLAIN, rate: 0.92 },
  hit: { ...PLAIN, volume: 0.55, rate: 1.06, range: 24 },
  walk: { category: 'footsteps', volume: 1, rate: 1, range: 16 },
  inside: { category: 'footsteps', volume: 0.7, rate: 1, range: 16 },
};

const ROCK: Defaults = {
  walk: 'walk/stone',
  place: 'block/loosestone',
  hit: 'block/rock-hit-pickaxe',
  break: 'block/rock-break-pickaxe',
};
const OTHER: Defaults = { walk: 'walk/stone', place: 'player/build' };

export const MATERIAL_SOUNDS: Record<string, Defaults> = {
  air: {},
  soil: { walk: 'walk/grass', place: 'block/dirt' },
  gravel: { walk: 'walk/gravel', place: 'block/gravel' },
  sand: { walk: 'walk/sand', place: 'block/sand' },
  wood: { walk: 'walk/wood', place: 'block/planks' },
  leaves: { walk: 'walk/grass', place: 'block/leaves', inside: 'walk/grass' },
  plant: { walk: 'walk/grass', place: 'block/plant', inside: 'walk/grass' },
  stone: ROCK,
  ore: ROCK,
  mantle: ROCK,
  brick: { ...ROCK, place: 'block/ceramicplace' },
  water: { walk: 'walk/water', place: 'block/water', inside: 'walk/water' },
  lava: { place: 'block/water' },
  snow: { walk: 'walk/snow', place: 'block/snow' },
  ice: { walk: 'walk/ice', place: 'block/ice' },
  metal: { walk: 'walk/stone', place: 'block/chute' },
  glass: { walk: 'walk/ice', place: 'block/ceramicplace', hit: 'block/ceramichit', break: 'block/glass' },
  ceramic: {
    walk: 'walk/stone',
    place: 'block/ceramicplace',
    hit: 'block/ceramichit',
    break: 'block/ceramicbreak',
  },
  cloth: { walk: 'walk/cloth', place: 'block/cloth' },
  fire: { place: 'block/plant' },
};

/** What an effect sounds like, if anything. A block's sound that does not exist gives way to the next best. */
export function cueFor(
  effect: Effect,
  blocks: readonly BlockType[],
  exists: (sound: Code) => boolean,
): Cue | undefined {
  const { position } = effect;
  if (effect.type === 'particles' || effect.type === 'music') return undefined;
  if (effect.type === 'sound') {
    const { sound, pitch, volume = PLAIN.volume } = effect;
    const tuning = pitch !== undefined && { rate: 2 ** ((pitch - 1200) / 1200), isExact: true };
    return exists(sound) ? { ...PLAIN, ...tuning, sound, volume, position } : undefined;
  }
  const block = blocks.at(effect.blockId);
  const sound = block && candidates(block, effect).find((code) => code !== undefined && exists(code));
  return sound === undefined ? undefined : { ...MANNERS[effect.action], sound, position };
}

/** The cue, with one of the files that a mod has given its sound, if one has. */
export function withCustomFiles(cue: Cue, custom: SoundCue | undefined, random = Math.random): Cue {
  if (!custom) return cue;
  return {
    ...cue,
    sound: custom.files[Math.floor(random() * custom.files.length)],
    category: custom.category ?? cue.category,
  };
}

function candidates(block: BlockType, { action, tool }: BlockEffect): (Code | undefined)[] {
  const defaults = MATERIAL_SOUNDS[block.material] ?? OTHER;
  const byMaterial =
    defaults[action] ?? (action === 'hit' || action === 'break' ? defaults.place : undefined);
  return [
    tool === undefined ? undefined : block.soundsByTool?.[tool]?.[action],
    block.sounds[action],
    byMaterial && `${BASE_DOMAIN}:${byMaterial}`,
  ];
}
