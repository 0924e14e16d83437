import { describe, expect, test } from 'vitest';
import { CHANCE_CONDITIONS } from '../../../mods/survival/queries/chance-conditions.ts';
import { ITEM_CONDITIONS } from '../../../mods/survival/queries/item-conditions.ts';
import { PLAYER_CONDITIONS } from '../../../mods/survival/queries/player-conditions.ts';
import { WORLD_CONDITIONS } from '../../../mods/survival/queries/world-conditions.ts';
import { splitClauses } from '../../../shared/queries/split.ts';
import { sharedGame } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';

const item = (code, count = 1, attributes) => ({ kind: 'item', code: `game:${code}`, count, attributes });

/** Fall, day 6, year 3, 19:30. Ash is here and has done much; Birch is away and has only three bones. */
const scene = sharedGame(
  async (game) => {
    const ash = await game.joinOnFloor();
    const birch = await game.join({ name: 'Birch' });
    await game.run('/give bone 3 Birch');
    game.server.players.drop('key of Birch', 'Bye.');
    game.players.splice(game.players.indexOf(birch), 1);
    await game.tick();
    const player = game.server.players.apis()[0];

    const evenings = Array.from({ length: 400 }, (_, day) => day + 19.5 / 24);
    game.server.world.state.days = evenings.find((days) => {
      const { year, season, dayOfMonth } = game.world.dateAt(days);
      return year === 3 && season === 'fall' && dayOfMonth === 6;
    });
    game.world.setWeather({ precipitation: 1, clouds: 1, storm: 0, minTemperature: 12, maxTemperature: 12 });

    const { progress } = player;
    for (const flag of [
      'met',
      'answer:helped',
      'read:old letter',
      'recipe:Fried Egg',
      'pet:wolf',
      'met:pedlar',
    ])
      progress.setFlag(flag);
    const stats = {
      moneyEarned: 30,
      toolTier: 2,
      'caught:game:fish-raw': 1,
      'reputation:pedlar': 80,
      steps: 7,
    };
    const experience = { combat: 40, farming: 120, fishing: 250, foraging: 450, mining: 9999 };
    for (const [name, value] of Object.entries(stats)) progress.setStat(name, value);
    for (const [skill, value] of Object.entries(experience)) progress.setStat(`experience:${skill}`, value);
    progress.setText('guild', 'smiths');
    player.give(item('gear-rusty', 12));
    player.give(item('flint', 3, { name: 'Old Key' }));
    await ash.say('/character gender female');
    await game.run('/flag world bridge on');
    await game.run('/stat world greatestDepth 40');
    await game.run(`/setblock 3 ${FLOOR} 0 glass-plain`);

    const subject = {
      player,
      input: item('fruit-blueberry', 5, { quality: 2, price: 4 }),
      target: item('bone'),
      values: { picked: 0.5 },
      random: () => 0.4,
    };
    return { game, player, holds: (query, more) => game.world.queries.holds(query, { ...subject, ...more }) };
  },
  () => ({ settings: { daysPerMonth: 9 } }),
);

/** Each row is a query that holds, and a near one that does not. */
const PAIRS = [
  ['TRUE', '!TRUE'],
  ['!FALSE', 'FALSE'],
  ['ANY "SEASON fall, YEAR 4" "DAY_OF_MONTH even"', 'ANY "SEASON fall, YEAR 4" "DAY_OF_MONTH odd"'],
  ['DAY_OF_MONTH 1 6', 'DAY_OF_MONTH 5 odd'],
  ['DAY_OF_WEEK 0 1 2 3 4 Friday sat', 'DAY_OF_WEEK 0, DAY_OF_WEEK 1'],
  ['SEASON spring Fall', 'SEASON winter'],
  ['YEAR 2, !SEASON winter', 'YEAR 1 2'],
  ['DAYS_PLAYED 200', 'DAYS_PLAYED 1 200'],
  ['TIME 1930 1930', 'TIME 1800 200'],
  ['WEATHER rainy', 'WEATHER sunny'],
  ['WEATHER Here Snow Rain', 'WEATHER Target Sun Snow Storm GreenRain'],
  ['TEMPERATURE 11 13', 'TEMPERATURE 14'],
  ['IS_OUTDOORS', '!IS_OUTDOORS'],
  ['NEAR_BLOCK glass-*', 'NEAR_BLOCK glass-* 2'],
  ['WORLD_STATE bridge', 'WORLD_STATE met'],
  ['WORLD_STATE_ID Bridge', 'WORLD_STATE_ID met'],
  ['IS_HOST', '!IS_HOST'],
  ['WORLD_SETTING daysPerMonth 3 9', 'WORLD_SETTING daysPerMonth 3'],
  ['FARM_CAVE None', 'FARM_CAVE Bats'],
  ['FARM_NAME test', 'FARM_NAME test two'],
  ['FARM_TYPE 1', 'FARM_TYPE creative'],
  ['MINE_LOWEST_LEVEL_REACHED 40', 'MINE_LOWEST_LEVEL_REACHED 41'],
  ['RANDOM 0.5', 'RANDOM 0.3'],
  ['SYNCED_RANDOM day k 1', 'SYNCED_RANDOM day k 0'],
  ['SYNCED_CHOICE year k 1 2 1 2', 'SYNCED_CHOICE year k 1 2 3'],
  ['TICK_CHOOSE 4 4 4 1', 'TICK_CHOOSE 1 2 3'],
  ['PICKED_VALUE 1 3 2', 'PICKED_VALUE 1 3 1'],
  ['PLAYER_COMBAT_LEVEL Current 1 1', 'PLAYER_COMBAT_LEVEL Current 2'],
  ['PLAYER_FARMING_LEVEL Host 2 2', 'PLAYER_FARMING_LEVEL Birch 1'],
  ['PLAYER_FISHING_LEVEL Target 3 3', 'PLAYER_FISHING_LEVEL All 3'],
  ['PLAYER_FORAGING_LEVEL owner 4 4', 'PLAYER_FORAGING_LEVEL Nobody 0'],
  ['PLAYER_MINING_LEVEL Any 10', 'PLAYER_MINING_LEVEL Any 11'],
  ['PLAYER_CURRENT_MONEY Current 12', 'PLAYER_CURRENT_MONEY Current 13'],
  ['PLAYER_MONEY_EARNED Current 30', 'PLAYER_MONEY_EARNED Current 31'],
  ['PLAYER_FARMHOUSE_UPGRADE Current 2', 'PLAYER_FARMHOUSE_UPGRADE Current 3'],
  ['PLAYER_GENDER Current Female', 'PLAYER_GENDER Any Male'],
  ['PLAYER_HAS_CAUGHT_FISH Current fish-*', 'PLAYER_HAS_CAUGHT_FISH Current bone'],
  ['PLAYER_HAS_FLAG Any met', 'PLAYER_HAS_FLAG All met'],
  ['PLAYER_HAS_SEEN_EVENT Current met', 'PLAYER_HAS_SEEN_EVENT Current bridge'],
  ['PLAYER_HAS_CONVERSATION_TOPIC Current met', 'PLAYER_HAS_CONVERSATION_TOPIC Birch met'],
  ['PLAYER_HAS_DIALOGUE_ANSWER Current helped', 'PLAYER_HAS_DIALOGUE_ANSWER Current met'],
  ['PLAYER_HAS_READ_LETTER Current old letter', 'PLAYER_HAS_READ_LETTER Current old'],
  ['PLAYER_HAS_SECRET_NOTE Current "old letter"', 'PLAYER_HAS_SECRET_NOTE Current met'],
  ['PLAYER_HAS_COOKING_RECIPE Current Fried Egg', 'PLAYER_HAS_COOKING_RECIPE Current Fried'],
  ['PLAYER_HAS_CRAFTING_RECIPE Current fried egg', 'PLAYER_HAS_CRAFTING_RECIPE Current rope'],
  ['PLAYER_HAS_ITEM Birch bone 3 3', 'PLAYER_HAS_ITEM Current bone'],
  ['PLAYER_HAS_ITEM_NAMED Current Old Key', 'PLAYER_HAS_ITEM_NAMED All Old Key'],
  ['PLAYER_MOD_DATA Current guild smiths', 'PLAYER_MOD_DATA Current guild potters'],
  ['PLAYER_STAT Current steps 7 7', 'PLAYER_STAT Current steps 8'],
  ['PLAYER_HAS_PET Current', 'PLAYER_HAS_PET Birch'],
  ['PLAYER_PREFERRED_PET Current Dog', 'PLAYER_PREFERRED_PET Current Cat'],
  ['PLAYER_HEARTS Current Any 3 3', 'PLAYER_HEARTS Current pedlar 4'],
  ['PLAYER_HAS_MET Current smith pedlar', 'PLAYER_HAS_MET Current smith'],
  ['ITEM_ID Input bone fruit-*', 'ITEM_ID Target fruit-*'],
  ['ITEM_ID_PREFIX Input game:fru', 'ITEM_ID_PREFIX Input blue'],
  ['ITEM_TYPE Input (O)', 'ITEM_TYPE Input block'],
  ['ITEM_OBJECT_TYPE Input fruit', 'ITEM_OBJECT_TYPE Input blueberry'],
  ['ITEM_CONTEXT_TAG Input edible quality_2 !tin', 'ITEM_CONTEXT_TAG Input edible tin'],
  ['ITEM_CATEGORY Input, ITEM_CATEGORY Input fruit', 'ITEM_CATEGORY Target'],
  ['ITEM_STACK Input 5 5', 'ITEM_STACK Target 2'],
  ['ITEM_QUALITY Input 2', 'ITEM_QUALITY Target 1'],
  ['ITEM_PRICE Input 6 6', 'ITEM_PRICE Input 7'],
  ['ITEM_EDIBILITY Input 1', 'ITEM_EDIBILITY Target'],
  ['ITEM_EDIBILITY Input 80 80', 'ITEM_EDIBILITY Input 1 79'],
  ['ITEM_ID_PREFIX Input bo fru', 'ITEM_ID_PREFIX Input bo fli'],
  ['ITEM_TYPE Input block item', 'ITEM_TYPE Target block'],
  ['ITEM_CATEGORY Input tool fruit', 'ITEM_CATEGORY Input tool'],
  ['WEATHER Default rain', 'WEATHER Sun'],
];

const INAPPLICABLE = [
  'IS_CUSTOM_FARM_TYPE',
  'ITEM_NUMERIC_ID',
  ...['HAS_CHILDREN', 'IS_DATING', 'IS_DIVORCED', 'IS_ENGAGED', 'IS_MARRIED', 'IS_ROOMMATE'].map(
    (name) => `PLAYER_${name}`,
  ),
];

describe('conditions', () => {
  test.each(PAIRS)('%s, but not %s', async (yes, no) => {
    const { game, holds } = await scene();
    expect([yes, no].flatMap((query) => game.world.queries.mistakesIn('condition', query))).toEqual([]);
    expect([holds(yes), holds(no)]).toEqual([true, false]);
  });

  test.each(INAPPLICABLE)('%s does not apply here', async (name) => {
    const { game, holds } = await scene();
    expect(holds(`${name} Current Any`)).toBe(false);
    expect(game.world.queries.mistakesIn('condition', name)).toEqual([
      expect.stringContaining('does not apply here'),
    ]);
  });

  test('every one is tried above', () => {
    const tried = [...INAPPLICABLE, ...PAIRS.map(([yes]) => yes.replace('!', '').split(' ')[0])];
    const all = [...WORLD_CONDITIONS, ...CHANCE_CONDITIONS, ...PLAYER_CONDITIONS, ...ITEM_CONDITIONS];
    expect(all.map(({ name }) => name).filter((name) => !tried.includes(name))).toEqual([]);
  });

  test('every example in the reference is sound', async () => {
    const { game } = await scene();
    const mistakes = Object.entries(game.server.mods.current.behaviors.queries.defined).flatMap(
      ([kind, table]) =>
        [...table.values()].flatMap(({ example }) =>
          example ? game.world.queries.mistakesIn(kind, example) : [],
        ),
    );
    expect(mistakes).toEqual([]);
  });

  test('each day of the week comes once in seven days', async () => {
    const { holds } = await scene();
    const week = [0, 1, 2, 3, 4, 5, 6];
    expect(week.map((day) => week.filter((days) => holds(`DAY_OF_WEEK ${day}`, { days })))).toEqual([
      [6],
      [0],
      [1],
      [2],
      [3],
      [4],
      [5],
    ]);
  });

  test('a synced draw is the same throughout its interval, and differs by key and by day', async () => {
    const { holds } = await scene();
    const run = (key, hour) =>
      Array.from({ length: 40 }, (_, day) =>
        holds(`SYNCED_RANDOM day ${key} 0.5`, { days: day + hour / 24 }),
      );
    expect(run('a', 1)).toEqual(run('a', 23));
    expect(run('a', 1)).not.toEqual(run('b', 1));
    expect(new Set(run('a', 1)).size).toBe(2);
    expect(holds('TICK_CHOOSE 1 2 1')).not.toBe(holds('TICK_CHOOSE 1 2 2'));
  });

  test.each([
    ['season', 1, 27],
    ['year', 27, 108],
  ])('a draw for the %s changes with it and not within it', async (interval, step, length) => {
    const { game, holds } = await scene();
    const start = Array.from({ length }, (_, day) => day + 1.5).find(
      (days) => game.world.dateAt(days)[interval] !== game.world.dateAt(days - 1)[interval],
    );
    const draw = (days) =>
      [1, 2, 3].find((value) => holds(`SYNCED_CHOICE ${interval} k 1 3 ${value}`, { days }));
    const run = (later) => Array.from({ length: 12 }, (_, index) => draw(start + index * length + later));
    expect(run(length - step)).toEqual(run(0));
    expect(new Set(run(0)).size).toBeGreaterThan(1);
  });

  test('a draw for the tick changes with it, and an offset looks ahead', async () => {
    const { game, holds } = await scene();
    const ticks = Array.from({ length: 30 }, (_, offset) => offset);
    const foreseen = ticks.map((offset) => holds(`TICK_CHOOSE 1 2 1 ${offset}`));
    const [chosen, synced, { days }] = [[], new Set(), game.server.world.state];
    while (chosen.length < ticks.length) {
      chosen.push(holds('TICK_CHOOSE 1 2 1'));
      synced.add(holds('SYNCED_RANDOM tick k 0.5'));
      await game.tick();
    }
    game.server.world.state.days = days;
    expect([chosen, new Set(chosen).size, synced.size]).toEqual([foreseen, 2, 2]);
  });

  test('RANDOM is rolled anew for each clause', async () => {
    const { holds } = await scene();
    const rolls = [0.1, 0.9];
    expect(holds('RANDOM 0.5, !RANDOM 0.5', { random: () => rolls.shift() })).toBe(true);
  });
});

describe('the grammar', () => {
  test('quotes protect spaces and commas', () => {
    expect(splitClauses('A "b, c" d\\"e,, !F ""')).toEqual([
      ['A', 'b, c', 'd"e'],
      ['!F', ''],
    ]);
  });

  test('a blank query holds, and names ignore case', async () => {
    const { holds } = await scene();
    expect([holds(''), holds(' '), holds(undefined), holds('season FALL')]).toEqual([true, true, true, true]);
  });

  test('an unknown name makes all of it false, a bad argument only its clause, and each is logged once', async () => {
    const { game, holds } = await scene();
    expect(['!NOPE', '!NOPE', 'YEAR two', '!YEAR two', 'YEAR 1 9 9'].map((query) => holds(query))).toEqual([
      false,
      false,
      false,
      true,
      false,
    ]);
    expect(game.logged.filter((line) => line.includes('NOPE'))).toHaveLength(1);
  });

  test('a question about an item or a player that is not there is false', async () => {
    const { holds } = await scene();
    expect([
      holds('ITEM_STACK Input 0', { input: undefined }),
      holds('PLAYER_STAT Current steps 0', { player: undefined }),
    ]).toEqual([false, false]);
  });

  test('/query answers, and names a mistake', async () => {
    const { game } = await scene();
    expect([
      await game.run('/query ANY "YEAR 9" "YEAR 3, SEASON fall"'),
      await game.run('/query YEAR 9'),
    ]).toEqual(['true', 'false']);
    expect(await game.server.runCommand('/query SAESON fall')).toEqual({
      ok: false,
      text: expect.stringContaining('Did you mean "SEASON"?'),
    });
  });
});

test('progress outlasts a restart, a flag can expire, and skills grow with use', async () => {
  const { game, player } = await scene();
  player.progress.setFlag('rumour', 2);
  await game.restart();
  expect(
    await game.run('/query PLAYER_HAS_FLAG Ash rumour, PLAYER_HAS_ITEM Birch bone, WORLD_STATE bridge'),
  ).toBe('true');
  game.server.world.state.days += 2;
  expect(await game.run('/query PLAYER_HAS_FLAG Ash rumour')).toBe('false');

  const cedar = await game.joinOnFloor({ name: 'Cedar', isOwner: false });
  await game.run('/stat Cedar experience:foraging 39');
  await game.run(`/setblock 0 ${FLOOR} 2 log-grown-oak-ud`);
  await cedar.mine(0, FLOOR, 2, 400);
  await game.tick(21);
  expect(await game.run('/query PLAYER_FORAGING_LEVEL Cedar 1 1')).toBe('true');
  expect(cedar.chat.at(-1)).toContain('Foraging: level 1');
});
