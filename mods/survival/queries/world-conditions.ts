import {
  type Condition,
  type Position,
  type QueryContext,
  type QueryWords,
  type Weather,
  blockOf,
  matchesPattern,
  offset,
} from 'wildstead/api';
import { DEPTH } from '../progress/milestones.ts';
import { readRegion } from '../regions/region-queries.ts';
import { arrivalOf } from '../regions/regions.ts';
import { SEASONS, dayNumber, sameText } from './common.ts';

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const BUILT_IN_PLAYSTYLES = ['survival', 'creative'];
const NEAR = { usual: 4, most: 8 };

const isDry = ({ precipitation }: Weather): boolean => precipitation <= 0;
const isRain = (weather: Weather): boolean => !isDry(weather) && !weather.isSnow;
const WEATHERS: Record<string, (weather: Weather) => boolean> = {
  sunny: isDry,
  sun: isDry,
  rainy: isRain,
  rain: isRain,
  snow: (weather) => !isDry(weather) && weather.isSnow,
  storm: ({ storm }) => storm > 0.3,
  wind: ({ wind }) => Math.hypot(wind.x, wind.z) > 6,
  // Warm rain, in which things shoot up.
  greenrain: (weather) => isRain(weather) && weather.temperature > 18,
};

/** A condition that holds while some number is within `min [max]`. */
function inRange(
  name: string,
  description: string,
  example: string,
  valueOf: (context: QueryContext) => number,
): Condition {
  return {
    ...{ name, usage: 'min [max]', description, example: `${name} ${example}` },
    read(words) {
      const isWithin = words.range('number');
      return (context) => isWithin(valueOf(context));
    },
  };
}

/** `Here`, `Target` or a region, which stands for its arrival tile. */
function readPlace(words: QueryWords): (context: QueryContext) => Position {
  if (!/^(here|target)$/i.test(words.peek() ?? '')) {
    const tile = arrivalOf(readRegion(words));
    return ({ position }) => ({ ...tile, y: tile.y || position.y });
  }
  const isHere = sameText('here', words.word('location'));
  return ({ position, player }) => (isHere && player?.online?.position) || position;
}

function readSetting(words: QueryWords, code: string): (context: QueryContext) => boolean {
  const values = words.each(() => words.word('value'));
  return ({ world }) => values.some((value) => sameText(value, String(world.settings[code] ?? 'none')));
}

const worldFlag: Condition['read'] = (words) => {
  const flag = words.text('flag');
  return ({ world }) => world.progress.hasFlag(flag);
};

export const WORLD_CONDITIONS: Condition[] = [
  { name: 'TRUE', usage: '', description: 'Always holds.', example: 'TRUE', read: () => () => true },
  { name: 'FALSE', usage: '', description: 'Never holds.', example: '!FALSE', read: () => () => false },
  {
    name: 'ANY',
    usage: '"query"+',
    description: 'One of the queries holds.',
    example: 'ANY "SEASON winter" "WEATHER rain, TIME 1800"',
    read(words) {
      const tests = words.each(words.condition);
      return (context) => tests.some((test) => test(context));
    },
  },
  {
    name: 'DAY_OF_MONTH',
    usage: 'day+',
    description: 'It is one of these days. Each is a number, `even` or `odd`.',
    example: 'DAY_OF_MONTH 1 even',
    read(words) {
      const wanted = words.each(() =>
        /^\d/.test(words.peek() ?? '') ? words.number('day') : words.choice('day', ['even', 'odd']),
      );
      return ({ world, days }) => {
        const { dayOfMonth } = world.dateAt(days);
        return wanted.includes(dayOfMonth) || wanted.includes(dayOfMonth % 2 === 0 ? 'even' : 'odd');
      };
    },
  },
  {
    name: 'DAY_OF_WEEK',
    usage: 'day+',
    description: 'It is one of these, by name or from 0 for Sunday to 6. A world begins on a Monday.',
    example: 'DAY_OF_WEEK Saturday 0',
    read(words) {
      const names = [
        ...WEEKDAYS,
        ...WEEKDAYS.map((name) => name.slice(0, 3)),
        ...WEEKDAYS.map((_, day) => String(day)),
      ];
      const wanted = words.each(() => names.indexOf(words.choice('day', names)) % 7);
      return ({ days }) => wanted.includes(dayNumber(days) % 7);
    },
  },
  {
    name: 'SEASON',
    usage: 'season+',
    description: 'It is `spring`, `summer`, `fall` or `winter`.',
    example: 'SEASON spring summer',
    read(words) {
      const wanted = words.each(() => words.choice('season', SEASONS));
      return ({ world, days }) => wanted.includes(world.dateAt(days).season);
    },
  },
  inRange('YEAR', 'The year, from 1.', '2', ({ world, days }) => world.dateAt(days).year),
  inRange('DAYS_PLAYED', 'The world’s age in days, today included.', '3 10', ({ days }) => dayNumber(days)),
  inRange(
    'TIME',
    'The time of day, from 0 to 2359. It does not wrap round midnight.',
    '600 1800',
    ({ days }) => {
      const minutes = Math.floor((days % 1) * 24 * 60 + 1e-6);
      return Math.floor(minutes / 60) * 100 + (minutes % 60);
    },
  ),
  {
    name: 'WEATHER',
    usage: '[location] weather+',
    description: `The weather there is one of: ${Object.keys(WEATHERS).join(', ')}.`,
    example: 'WEATHER Here rain storm',
    read(words) {
      const hasPlace = words.left > 1 && !Object.hasOwn(WEATHERS, words.peek()?.toLowerCase() ?? '');
      const placeIn = hasPlace ? readPlace(words) : ({ position }: QueryContext) => position;
      const tests = words.each(() => WEATHERS[words.choice('weather', Object.keys(WEATHERS))]);
      return (context) => {
        const weather = context.world.weatherAt(placeIn(context), context.days);
        return tests.some((test) => test(weather));
      };
    },
  },
  inRange(
    'TEMPERATURE',
    'The air there, in °C.',
    '-5 10',
    ({ world, position, days }) => world.weatherAt(position, days).temperature,
  ),
  {
    name: 'IS_OUTDOORS',
    usage: '',
    description: 'The place is under the open sky.',
    example: 'IS_OUTDOORS',
    read:
      () =>
      ({ world, position }) =>
        world.rainHeightAt(position) <= position.y,
  },
  {
    name: 'NEAR_BLOCK',
    usage: 'code [distance]',
    description: `Such a block is within ${NEAR.usual} blocks each way, or up to ${NEAR.most}.`,
    example: 'NEAR_BLOCK anvil-* 2',
    read(words) {
      const pattern = words.code('block');
      const reach = words.left > 0 ? Math.round(words.number('distance')) : NEAR.usual;
      if (reach < 0 || reach > NEAR.most) words.refuse(`The distance must be from 0 to ${NEAR.most}.`);
      const fits = Uint8Array.from(words.content.blocks, ({ code }) => Number(matchesPattern(pattern, code)));
      return ({ world, position }) => {
        const [from, to] = [-reach, reach].map((by) => offset(blockOf(position), by, by, by));
        return world.readBlocks(from, to).some((id) => fits[id] === 1);
      };
    },
  },
  {
    name: 'WORLD_STATE',
    usage: 'flag',
    description: 'The world has the flag.',
    example: 'WORLD_STATE bridgeMended',
    read: worldFlag,
  },
  {
    name: 'WORLD_STATE_ID',
    usage: 'flag',
    description: 'The same.',
    example: 'WORLD_STATE_ID bridgeMended',
    read: worldFlag,
  },
  {
    name: 'IS_HOST',
    usage: '',
    description: 'The current player plays at the computer that the world is on.',
    example: 'IS_HOST',
    read:
      () =>
      ({ player }) =>
        player?.isHost === true,
  },
  {
    name: 'WORLD_SETTING',
    usage: 'code value+',
    description: 'The world’s setting has one of these values. One that no mod declares is `none`.',
    example: 'WORLD_SETTING daysPerMonth 3 6',
    read: (words) => readSetting(words, words.word('setting')),
  },
  {
    name: 'FARM_CAVE',
    usage: 'value+',
    description: 'Short for `WORLD_SETTING farmCave`, which a mod may declare.',
    example: 'FARM_CAVE None',
    read: (words) => readSetting(words, 'farmCave'),
  },
  {
    name: 'FARM_NAME',
    usage: 'name',
    description: 'The world has this name.',
    example: 'FARM_NAME Green Hollow',
    read(words) {
      const name = words.text('name');
      return ({ world }) => sameText(name, world.name);
    },
  },
  {
    name: 'FARM_TYPE',
    usage: 'playstyle+',
    description: 'The world was created with one of these playstyles. 1 is `survival` and 2 `creative`.',
    example: 'FARM_TYPE survival',
    read(words) {
      const wanted = words
        .each(() => words.word('playstyle'))
        .map((word) => BUILT_IN_PLAYSTYLES[Number(word) - 1] ?? word);
      return ({ world }) => wanted.some((playstyle) => sameText(playstyle, world.playstyle));
    },
  },
  {
    name: 'IS_CUSTOM_FARM_TYPE',
    usage: '',
    description: 'Does not apply here: mods add world settings, and no playstyles.',
    read: (words) => words.doesNotApply('Mods add world settings, and no playstyles: use WORLD_SETTING.'),
  },
  inRange(
    'MINE_LOWEST_LEVEL_REACHED',
    'The most blocks that anyone has been below the surface.',
    '40',
    ({ world }) => world.progress.stat(DEPTH),
  ),
];
