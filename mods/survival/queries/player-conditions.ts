import {
  type Condition,
  type Content,
  type KnownPlayer,
  type QueryWords,
  type Stack,
  matchesPattern,
} from 'wildstead/api';
import { moneyIn } from '../progress/money.ts';
import { TIER } from '../progress/milestones.ts';
import { NAMES, REPUTATION_PER_HEART } from '../progress/names.ts';
import { SKILLS, levelOf } from '../progress/skills.ts';
import { sameText } from './common.ts';

type Test = (player: KnownPlayer) => boolean;

function ofPlayer(
  name: string,
  usage: string,
  description: string,
  example: string,
  read: (words: QueryWords) => Test,
): Condition {
  return {
    name: `PLAYER_${name}`,
    usage: `player ${usage}`,
    description,
    example: `PLAYER_${name} Current ${example}`.trim(),
    read(words) {
      const [ask, test] = [words.players(), read(words)];
      return (context) => ask(context, test);
    },
  };
}

function inRange(
  name: string,
  description: string,
  valueOf: (player: KnownPlayer, content: Content) => number,
): Condition {
  return ofPlayer(name, 'min [max]', description, '2', (words) => {
    const isWithin = words.range('number');
    return (player) => isWithin(valueOf(player, words.content));
  });
}

function hasFlag(
  name: string,
  description: string,
  example: string,
  flagOf = (id: string): string => id,
): Condition {
  return ofPlayer(name, 'id', description, example, (words) => {
    const flag = flagOf(words.text('id'));
    return ({ progress }) => progress.hasFlag(flag);
  });
}

function without(name: string, lacking: string): Condition {
  const reason = `The game has no ${lacking}.`;
  return {
    ...{ name: `PLAYER_${name}`, usage: '', description: `Does not apply here. ${reason}` },
    read: (words) => words.doesNotApply(reason),
  };
}

/** The ids in those names that start so. */
const idsIn = (names: string[], prefix: string): string[] =>
  names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
const petsOf = ({ progress }: KnownPlayer): string[] => idsIn(progress.flags(), NAMES.pet(''));
const isNamed = (name: string, { code, attributes }: Stack): boolean =>
  [attributes?.name, attributes?.displayName, code, code.split(':')[1]].some((own) =>
    sameText(name, own?.toString()),
  );

export const PLAYER_CONDITIONS: Condition[] = [
  ...SKILLS.map((skill) =>
    inRange(`${skill.toUpperCase()}_LEVEL`, `Their level in ${skill}, from 0 to 10.`, ({ progress }) =>
      levelOf(progress, skill),
    ),
  ),
  inRange('CURRENT_MONEY', 'The worth of the currency that they carry.', (player, content) =>
    moneyIn(content, player.carried()),
  ),
  inRange('MONEY_EARNED', 'All that traders have paid them.', ({ progress }) =>
    progress.stat(NAMES.moneyEarned),
  ),
  inRange(
    'FARMHOUSE_UPGRADE',
    'The best tier of tool that they have carried: 1 is stone, 2 copper, 3 bronze and 4 iron.',
    ({ progress }) => progress.stat(TIER),
  ),
  ofPlayer('GENDER', 'gender', 'What they have said with `/character gender`.', 'Female', (words) => {
    const gender = words.word('gender');
    return ({ progress }) => sameText(gender, progress.text(NAMES.gender));
  }),
  ofPlayer('HAS_CAUGHT_FISH', 'code+', 'They have ever caught one of these.', 'fish-*', (words) => {
    const codes = words.each(() => words.code('fish'));
    return ({ progress }) =>
      idsIn(Object.keys(progress.stats()), NAMES.caught('')).some((caught) =>
        codes.some((code) => matchesPattern(code, caught)),
      );
  }),
  hasFlag('HAS_FLAG', 'They have the flag.', 'met'),
  hasFlag('HAS_SEEN_EVENT', 'The same.', 'eclipse'),
  hasFlag('HAS_CONVERSATION_TOPIC', 'The same, for a flag that was set for some days.', 'wolfSeen'),
  hasFlag('HAS_DIALOGUE_ANSWER', 'They have given this answer to a trader.', 'helped', NAMES.answer),
  hasFlag('HAS_READ_LETTER', 'They have read this piece of lore.', 'first-winter', NAMES.read),
  hasFlag('HAS_SECRET_NOTE', 'The same.', 'first-winter', NAMES.read),
  hasFlag(
    'HAS_CRAFTING_RECIPE',
    'They have learnt the recipe: its output’s code, or any name.',
    'game:rope',
    NAMES.recipe,
  ),
  hasFlag('HAS_COOKING_RECIPE', 'The same.', 'Fried Egg', NAMES.recipe),
  ofPlayer('HAS_ITEM', 'code [min] [max]', 'They carry so many, or at least one.', 'flint 3', (words) => {
    const pattern = words.code('item');
    const isWithin = words.left > 0 ? words.range('count') : (count: number): boolean => count > 0;
    return (player) =>
      isWithin(
        player
          .carried()
          .reduce((sum, { code, count }) => sum + (matchesPattern(pattern, code) ? count : 0), 0),
      );
  }),
  ofPlayer(
    'HAS_ITEM_NAMED',
    'name',
    'They carry a stack that was given this name, or has it as its code.',
    'Old Key',
    (words) => {
      const name = words.text('name');
      return (player) => player.carried().some((stack) => isNamed(name, stack));
    },
  ),
  ofPlayer(
    'MOD_DATA',
    'key value',
    'The text that a mod has set in their progress is this.',
    'guild smiths',
    (words) => {
      const [key, value] = [words.word('key'), words.text('value')];
      return ({ progress }) => sameText(value, progress.text(key));
    },
  ),
  ofPlayer('STAT', 'name min [max]', 'One of their counters.', 'blocksBroken 100', (words) => {
    const [name, isWithin] = [words.word('stat'), words.range('number')];
    return ({ progress }) => isWithin(progress.stat(name));
  }),
  ofPlayer(
    'HAS_PET',
    '',
    'They have fed, from their hand, an animal that was born in keeping.',
    '',
    () => (player) => petsOf(player).length > 0,
  ),
  ofPlayer('PREFERRED_PET', 'species+', 'That animal was one of these. `Dog` is a wolf.', 'wolf', (words) => {
    const wanted = words.each(() => words.word('species').toLowerCase().replace(/^dog$/, 'wolf'));
    return (player) => petsOf(player).some((species) => wanted.includes(species));
  }),
  ofPlayer(
    'HEARTS',
    'trader min [max]',
    'Their standing with that trader, or with `Any`, from 0 to 10.',
    'Any 3',
    (words) => {
      const [trader, isWithin] = [words.word('trader'), words.range('number')];
      if (sameText('AnyDateable', trader)) words.doesNotApply('The game has no romance: use Any.');
      return ({ progress }) => {
        const traders = sameText('any', trader)
          ? idsIn(Object.keys(progress.stats()), NAMES.reputation(''))
          : [trader];
        return traders.some((id) =>
          isWithin(Math.floor(progress.stat(NAMES.reputation(id)) / REPUTATION_PER_HEART)),
        );
      };
    },
  ),
  ofPlayer('HAS_MET', 'trader+', 'They have spoken to one of these traders.', 'pedlar', (words) => {
    const traders = words.each(() => words.word('trader'));
    return ({ progress }) => traders.some((id) => progress.hasFlag(NAMES.met(id)));
  }),
  without('HAS_CHILDREN', 'families'),
  ...['IS_DATING', 'IS_DIVORCED', 'IS_ENGAGED', 'IS_MARRIED'].map((name) => without(name, 'romance')),
  without('IS_ROOMMATE', 'housing for traders'),
];
