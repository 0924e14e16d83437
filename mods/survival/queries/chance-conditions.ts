import type { Condition, QueryContext, QueryTest, QueryWords } from 'wildstead/api';
import { dayNumber, seasonNumber } from './common.ts';

type Draw = (context: QueryContext) => number;

const INTERVALS: Record<string, (context: QueryContext) => number> = {
  tick: ({ tick }) => tick,
  day: ({ days }) => dayNumber(days),
  season: ({ world, days }) => seasonNumber(world, days),
  year: ({ world, days }) => world.dateAt(days).year,
};

function readChance(words: QueryWords, draw: Draw): QueryTest {
  const chance = words.number('chance');
  if (chance < 0 || chance > 1) words.refuse(`The chance must be from 0 to 1, not ${chance}.`);
  return (context) => draw(context) < chance;
}

/** `min max`. The result turns a draw into one of those whole numbers. */
function readDie(words: QueryWords): (draw: number) => number {
  const [least, most] = [words.number('min'), words.number('max')];
  if (least > most) words.refuse('The min is above the max.');
  return (draw) => least + Math.floor(draw * (most - least + 1));
}

function readSynced(words: QueryWords): Draw {
  const interval = words.choice('interval', Object.keys(INTERVALS));
  const key = words.word('key');
  return (context) => context.seeded(interval, key, INTERVALS[interval](context));
}

export const CHANCE_CONDITIONS: Condition[] = [
  {
    name: 'RANDOM',
    usage: 'chance',
    description: 'Holds by that chance, from 0 to 1, drawn each time.',
    example: 'RANDOM 0.25',
    read: (words) => readChance(words, ({ random }) => random()),
  },
  {
    name: 'SYNCED_RANDOM',
    usage: 'interval key chance',
    description: 'The same, but drawn once for the key in each `tick`, `day`, `season` or `year` of a world.',
    example: 'SYNCED_RANDOM day market 0.5',
    read: (words) => readChance(words, readSynced(words)),
  },
  {
    name: 'SYNCED_CHOICE',
    usage: 'interval key min max value+',
    description: 'A whole number that is drawn likewise is one of the values.',
    example: 'SYNCED_CHOICE season wares 1 3 2',
    read(words) {
      const [draw, die] = [readSynced(words), readDie(words)];
      const wanted = words.each(() => words.number('value'));
      return (context) => wanted.includes(die(draw(context)));
    },
  },
  {
    name: 'TICK_CHOOSE',
    usage: 'min max value [offset]',
    description: 'The whole number that is drawn for this tick, plus the offset, is the value.',
    example: 'TICK_CHOOSE 1 2 1',
    read(words) {
      const [die, wanted] = [readDie(words), words.number('value')];
      const offset = words.left > 0 ? words.number('offset') : 0;
      return ({ seeded, tick }) => die(seeded('tick', tick + offset)) === wanted;
    },
  },
  {
    name: 'PICKED_VALUE',
    usage: 'min max value',
    description:
      'The whole number that was drawn when the shop was opened is the value. False outside a shop.',
    example: 'PICKED_VALUE 1 3 2',
    read(words) {
      const [die, wanted] = [readDie(words), words.number('value')];
      return ({ values: { picked } }) => typeof picked === 'number' && die(picked) === wanted;
    },
  },
];
