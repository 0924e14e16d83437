import { soundAsset } from '../../shared/content/codes.ts';

interface MaterialSounds {
  words: RegExp;
  walk: string;
  place: string;
  hit?: string;
  break?: string;
  open?: string;
  close?: string;
}

/** Voices and music: no knock or rustle can stand for them. */
const SILENT_FOLDERS = /^(voice|music|instrument|weather|menu)s?\//;
const CREATURE_FOLDERS = /^(creature|entity|entities|animal|mob)s?\//;
const STEPPING = /\b(walk|(foot)?step|trot|gallop|canter|run(ning|s)?\b)/;

/** Things that have a sound of their own, whatever they are made of. */
const EVENTS: [words: RegExp, sound: string][] = [
  [/slide|avalanche|cavein|collapse|rubble/, 'effect/rockslide'],
  [/^(environment|ambien\w+) .*(lava|magma)/, 'environment/lava'],
  [/^(environment|ambien\w+) .*(fire|flame|ember|torch|forge)/, 'environment/fire'],
  [
    /^(environment|ambien\w+) (?!.*splash).*(creek|stream|river|brook|rapids|water|wave)/,
    'environment/creek',
  ],
];

/** The first that matches wins, so a `metaldoor` is metal and a `sandstone` is no sand. */
const MATERIALS: MaterialSounds[] = [
  { words: /glass|crystal|bottle/, walk: 'walk/ice', place: 'block/glass', hit: 'block/ceramichit' },
  {
    words: /cer[ae]mic|porcelain|pottery|crock|vessel|brick|\b(pot|jug|bowl|tile)s?\b/,
    walk: 'walk/stone',
    place: 'block/ceramicplace',
    hit: 'block/ceramichit',
    break: 'block/ceramicbreak',
  },
  { words: /anvil|ingot|smith/, walk: 'walk/stone', place: 'block/anvil' },
  {
    words: /metal|(?<!env)iron|steel|copper|bronze|chute|hopper|chain|plate|grate|coke|jail/,
    walk: 'walk/stone',
    place: 'block/chute',
    open: 'block/metaldoor',
    close: 'block/metaldoor',
  },
  {
    words: /basket|wicker|\breed/,
    walk: 'walk/grass',
    place: 'block/basketclose',
    open: 'block/basketopen',
    close: 'block/basketclose',
  },
  { words: /door|gate|hatch|shutter/, walk: 'walk/wood', place: 'block/door' },
  { words: /stick|twig|branch/, walk: 'walk/wood', place: 'block/loosestick' },
  {
    words: /wood|plank|\blogs?\b|chop|\btree|chest|barrel|crate|trunk|cabinet|ladder|\baxe/,
    walk: 'walk/wood',
    place: 'block/planks',
    hit: 'block/chop',
    open: 'block/chestopen',
    close: 'block/chestclose',
  },
  { words: /gravel|pebble|charcoal/, walk: 'walk/gravel', place: 'block/gravel' },
  {
    words: /stone|rock|cobble|flint|knap|\bore\b|pickaxe|hoof|hoove/,
    walk: 'walk/stone',
    place: 'block/loosestone',
    hit: 'block/rock-hit-pickaxe',
    break: 'block/rock-break-pickaxe',
  },
  { words: /sand|powder|\bash\b/, walk: 'walk/sand', place: 'block/sand' },
  { words: /snow/, walk: 'walk/snow', place: 'block/snow' },
  { words: /\b(lake|glacier)?ice/, walk: 'walk/ice', place: 'block/ice' },
  { words: /water|splash|liquid|pour|swim/, walk: 'walk/water', place: 'block/water' },
  { words: /dirt|soil|mud|clay|peat|sludge/, walk: 'walk/grass', place: 'block/dirt' },
  { words: /leaf|leav|bush/, walk: 'walk/grass', place: 'block/leaves' },
  { words: /plant|grass|hay|straw|thatch|crop|flower|scythe/, walk: 'walk/grass', place: 'block/plant' },
  { words: /leather|\bhide|pelt/, walk: 'walk/cloth', place: 'block/leather' },
  { words: /cloth|wool|linen|carpet|\brug|sack|rope/, walk: 'walk/cloth', place: 'block/cloth' },
];

/** For a path that names an action and no material. */
const ACTIONS: [words: RegExp, sound: string][] = [
  [STEPPING, 'walk/stone'],
  [/^block .*open/, 'block/chestopen'],
  [/^block .*close/, 'block/chestclose'],
  [/^block |build|place/, 'player/build'],
];

/** The sound among `available` (asset names) that best fits the words of a missing one's path, if any does. */
export function standInForSound(name: string, available: readonly string[]): string | undefined {
  const path = name.toLowerCase().replace(/^[^:]*:sounds\/|\.ogg$/g, '');
  const take = Number(/\d+$/.exec(path)?.[0] ?? 1);
  for (const sound of soundsLike(path)) {
    const stem = soundAsset(sound).replace(/\.ogg$/, '');
    const takes = available.filter(
      (other) => other.startsWith(stem) && /^\d*\.ogg$/.test(other.slice(stem.length)),
    );
    // Takes that differ in the original should differ here too.
    if (takes.length > 0) return takes.sort()[(take + takes.length - 1) % takes.length];
  }
  return undefined;
}

/** Best first. */
function soundsLike(path: string): string[] {
  const words = path.replace(/[^a-z]+/g, ' ').trim();
  if (SILENT_FOLDERS.test(path) || (CREATURE_FOLDERS.test(path) && !STEPPING.test(words))) return [];
  const matching = (table: typeof EVENTS): string[] =>
    table.filter(([pattern]) => pattern.test(words)).map(([, sound]) => sound);
  const sameButForTake = path.replace(/[-_]?\d*\*?$/, '');
  // A knock, repeated for ever, is no ambience.
  if (/^(environment|ambien\w+) (?!.*splash)/.test(words)) return [sameButForTake, ...matching(EVENTS)];
  const materials = MATERIALS.filter((material) => material.words.test(words));
  return [
    sameButForTake,
    ...matching(EVENTS),
    ...materials.map((material) => material[actionIn(words)] ?? material.place),
    ...matching(ACTIONS),
  ];
}

function actionIn(words: string): Exclude<keyof MaterialSounds, 'words'> {
  if (STEPPING.test(words)) return 'walk';
  if (/break|smash|shatter|crash/.test(words)) return 'break';
  if (/hit|chop|knap|strike|impact/.test(words)) return 'hit';
  if (/close|shut\b/.test(words)) return 'close';
  return /open|door/.test(words) && !/place/.test(words) ? 'open' : 'place';
}
