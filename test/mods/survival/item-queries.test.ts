import { describe, expect, test } from 'vitest';
import { defineDataType, property } from '../../../shared/api/index.ts';
import { readProperties } from '../../../shared/api/properties.ts';
import { ownNameOf } from '../../../shared/rules/stack-rules.ts';
import { sharedFloor } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { dataDirWithAssets } from '../../support/test-mod.ts';

const texture = { base: 'game:block/soil/peat' };
const listed = { texture, creativeinventory: { general: ['*'] } };
const gridRecipe = (letters, output, rest) => ({
  ...{ ingredientPattern: letters, width: letters.length, height: 1, output: { type: 'item', code: output } },
  ingredients: { B: { type: 'item', code: 'm:x' } },
  ...rest,
});

const FILES = {
  'itemtypes/cranberry.json': {
    code: 'syrup',
    texture,
    attributes: { flavoredAs: 'Syrup' },
    variantgroups: [{ code: 'of', states: ['cranberry'] }],
  },
  'itemtypes/x.json': { code: 'x', ...listed },
  'itemtypes/y.json': { code: 'y', ...listed, attributes: { price: 4 } },
  'itemtypes/z.json': { code: 'z', ...listed, attributes: { price: 9, excludeFromRandomSale: true } },
  'itemtypes/syrup.json': { code: 'syrup', texture, attributes: { flavoredAs: 'Syrup' } },
  'blocktypes/pinata.json': {
    ...{ code: 'pinata', texture, resistance: 0.1 },
    drops: [
      { itemId: 'RANDOM_ITEMS item m:* @requirePrice @isRandomSale', quantity: { avg: 2 } },
      { type: 'item', code: 'game:bone', condition: 'PLAYER_HAS_FLAG Current lucky' },
    ],
  },
  'recipes/grid/gated.json': [
    gridRecipe('B', 'm:y', { station: 'm:pinata' }),
    gridRecipe('BB', 'm:z', { mustBeLearned: true }),
    gridRecipe('BBB', 'm:syrup', { condition: 'WORLD_STATE feast' }),
  ],
  'config/handbook/secret.json': { pageCode: 'secret', title: 'Secret', condition: 'WORLD_STATE feast' },
  'config/prizes/mistaken.json': `[
    { when: "SAESON fall" },
    { when: "YEAR two" },
    { when: "PLAYER_IS_MARRIED Current Any" },
    { prize: { itemId: "m:nothing" } },
    { prize: { itemId: "FLAVORED_ITEM Syrup DROP_IN_ID" } },
    { splitScreen: true },
  ]`,
};

const prizes = defineDataType('prizes', {
  when: property.condition(''),
  prize: property.itemSpawn({}, ''),
  splitScreen: property.inapplicable('There is one player to a window.'),
});
const system = {
  start(api) {
    api.registerDataType(prizes);
    const again = (next) => (words) =>
      (
        (name) => (context) =>
          context.world.queries.items(next(name), context)
      )(words.word('name'));
    api.registerItemQuery({
      name: 'LOOP',
      usage: '',
      description: '',
      read: again((name) => `LOOP ${name}`),
    });
    api.registerItemQuery({
      name: 'SPIRAL',
      usage: '',
      description: '',
      read: again((name) => `SPIRAL ${name}a`),
    });
  },
};
const onFloor = sharedFloor((atEnd) => ({
  dataDir: dataDirWithAssets(FILES, atEnd),
  extraMods: [{ id: 'prizes', dependencies: [], systems: [system] }],
}));

let world;
const queries = async () => (world ??= (await onFloor()).game.world).queries;
const read = (one, value) => readProperties({ one }, { one: value }, 'm', expect.unreachable).one;
const codesOf = (stacks) => stacks.map(({ code }) => code);

describe('item queries', () => {
  const ours = (stacks) => codesOf(stacks).filter((code) => code.startsWith('m:'));

  test.each([
    ['ALL_ITEMS', ['m:x', 'm:y', 'm:z']],
    ['ALL_ITEMS block', []],
    ['ALL_ITEMS @requirePrice', ['m:y', 'm:z']],
    ['ALL_ITEMS (O) @isRandomSale @requirePrice', ['m:y']],
    ['m:pinata', ['m:pinata']],
    ['(item)m:*', ['m:syrup-cranberry', 'm:syrup', 'm:x', 'm:y', 'm:z']],
    ['FLAVORED_ITEM Syrup fruit-cranberry', ['m:syrup-cranberry']],
    ['FLAVORED_ITEM Syrup bone fruit-cranberry', ['m:syrup-cranberry']],
    ['FLAVORED_ITEM Syrup -1', ['m:syrup']],
    ['NO_SUCH_QUERY', []],
  ])('%s gives %j', async (query, codes) => {
    expect(ours((await queries()).items(query))).toEqual(codes);
  });

  test('RANDOM_ITEMS gives all of them, in an order that the dice choose', async () => {
    const { items } = await queries();
    const orders = [0, 0.99].map((roll) => codesOf(items('RANDOM_ITEMS item m:*', { random: () => roll })));
    expect(orders).toEqual([
      ['m:y', 'm:z', 'm:x'],
      ['m:x', 'm:y', 'm:z'],
    ]);
  });

  test('/itemquery lists what a query gives, and /givequery gives the first', async () => {
    const { game, player } = await onFloor();
    const query = 'RANDOM_ITEMS item m:* @requirePrice @isRandomSale';
    expect(await game.run(`/itemquery ${query}`)).toMatch(/^[^:]*m:y[^:]*$/);
    await player.say(`/givequery ${query}`);
    expect(player.slots.hotbar[0]).toMatchObject({ code: 'm:y', count: 1 });
  });

  test('a flavour without a variant of its own shows in the name', async () => {
    const { game } = await onFloor();
    const [syrup] = game.world.queries.items('FLAVORED_ITEM Syrup fruit-blueberry');
    expect(ownNameOf(game.server.world.loaded, syrup)).toMatchObject([
      expect.anything(),
      { code: 'm:syrup' },
      { code: 'game:fruit-blueberry' },
    ]);
  });

  test.each(['LOOP a', 'SPIRAL a'])('the cycle %s is caught and logged', async (query) => {
    const { game } = await onFloor();
    expect(game.world.queries.items(query)).toEqual([]);
    expect(game.logged.at(-1)).toMatch(new RegExp(`"${query}.*leads back to itself`));
  });
});

describe('spawn fields', () => {
  const all = 'RANDOM_ITEMS item m:*';
  const stack = (code, count = 1, attributes) => ({
    kind: 'item',
    code,
    count,
    ...(attributes && { attributes }),
  });

  test.each([
    [{ ItemId: 'm:x', RandomItemId: ['m:y', 'm:z'] }, [stack('m:z')]],
    [{ ItemId: all, MaxItems: 2 }, [stack('m:x'), stack('m:y')]],
    [{ ItemId: all, PerItemCondition: 'ITEM_PRICE Target 1', MaxItems: 1 }, [stack('m:y')]],
    [{ ItemId: 'm:x', MinStack: 3 }, [stack('m:x', 3)]],
    [{ ItemId: 'm:x', MinStack: 3, MaxStack: 6 }, [stack('m:x', 6)]],
    [
      { ItemId: 'm:x', MinStack: 5, StackModifiers: [{ Modification: 'Divide', Amount: 2 }] },
      [stack('m:x', 2)],
    ],
    [{ ItemId: 'm:x', StackModifiers: [{ Modification: 'Set', Amount: 0 }] }, []],
    [
      {
        ItemId: 'm:x',
        StackModifierMode: 'Minimum',
        StackModifiers: [2, 3].map((Amount) => ({ Modification: 'Add', Amount })),
      },
      [stack('m:x', 3)],
    ],
    [{ ItemId: 'm:x', Quality: 2 }, [stack('m:x', 1, { quality: 2 })]],
    [
      {
        ItemId: 'm:x',
        QualityModifierMode: 'Maximum',
        QualityModifiers: [1, 2].map((Amount) => ({ Modification: 'Add', Amount })),
      },
      [stack('m:x', 1, { quality: 2 })],
    ],
    [{ ItemId: 'm:z', IsRecipe: true, MinStack: 4 }, [stack('game:recipenote', 1, { teaches: 'm:z' })]],
    [
      { ItemId: 'm:x', ObjectInternalName: 'a', ObjectDisplayName: 'B', ModData: { c: 'd' } },
      [stack('m:x', 1, { name: 'a', displayName: 'B', c: 'd' })],
    ],
    [{ ItemId: 'pickaxe-iron', ToolUpgradeLevel: 2 }, [stack('game:pickaxe-copper')]],
  ])('%j', async (entry, stacks) => {
    expect((await queries()).spawn(read(property.itemSpawn({}, ''), entry), { random: () => 0.99 })).toEqual(
      stacks,
    );
  });

  test('an entry is named for its item, unless it has an id', () => {
    expect(
      [{ ItemId: 'm:x' }, { ItemId: 'm:x', Id: 'a' }].map(
        (entry) => read(property.itemSpawn({}, ''), entry).id,
      ),
    ).toEqual(['m:x', 'a']);
  });
});

describe('quantity modifiers on 10', () => {
  const both = [
    { Modification: 'Add', Amount: 2 },
    { Modification: 'Multiply', Amount: 3 },
  ];

  test.each([
    [both, 'stack', 36],
    [both, 'minimum', 12],
    [both, 'maximum', 30],
    [[{ Modification: 'Subtract', Amount: 1, RandomAmount: [4] }], 'maximum', 6],
    [[{ Modification: 'Set', Amount: 1, Condition: 'FALSE' }], 'minimum', 10],
  ])('%j by %s gives %d', async (modifiers, mode, result) => {
    expect((await queries()).modify(10, read(property.modifiers(''), modifiers), mode)).toBe(result);
  });
});

test('a mistaken rule is reported with its file and line', async () => {
  const { game } = await onFloor();
  const found = game.server.mods.current.content.diagnostics.filter(({ file }) =>
    file?.endsWith('mistaken.json'),
  );
  expect(found.map(({ line, severity, code }) => `${line} ${severity} ${code}`).sort()).toEqual([
    '2 error unknown-query',
    '3 error invalid-query',
    '4 warning rule-does-not-apply',
    '5 error unknown-code',
    '7 warning rule-does-not-apply',
  ]);
  expect(game.players[0].client.world.content.entriesOf(prizes)).toHaveLength(6);
});

test('a drop can be an item query, and can have a condition', async () => {
  const { game, player } = await onFloor();
  const dropped = [];
  for (const state of ['off', 'on']) {
    await game.run(`/flag Ash lucky ${state}`);
    await game.run(`/setblock 0 ${FLOOR} 4 m:pinata`);
    await player.mine(0, FLOOR, 4);
    await game.tick();
    dropped.push(game.looseItems());
  }
  expect(dropped).toEqual([{ 'm:y': 2 }, { 'm:y': 4, 'game:bone': 1 }]);
});

test('a station, a note and a flag each open a recipe, and the flag a page of the handbook', async () => {
  const { game, player } = await onFloor();
  const [api] = game.server.players.apis();
  /** What the server lets the player take, which the client must have foreseen. */
  async function craft(cells) {
    api.takeEverything();
    for (let cell = 0; cell < cells; cell++)
      api.setSlot('hotbar', cell, { kind: 'item', code: 'm:x', count: 1 });
    await game.tick(11);
    for (let cell = 0; cell < cells; cell++)
      player.act('swapWithHotbar', 'grid', cell, { hotbarIndex: cell });
    const foreseen = player.local.inventory.craftingOutput.value?.code;
    player.act('swapWithHotbar', 'output', 0, { hotbarIndex: 9 });
    await game.tick();
    expect(api.slots('hotbar')[9]?.code).toBe(foreseen);
    return foreseen;
  }
  const page = () => player.client.handbook.value.shelves.follow('secret');
  expect([await craft(1), await craft(2), await craft(3), page()]).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);

  await game.run(`/setblock 3 ${FLOOR} 0 m:pinata`);
  await game.run('/flag world feast on');
  api.setHeldStack(
    game.world.queries.spawnOne(read(property.itemSpawn({}, ''), { ItemId: 'm:z', IsRecipe: true })),
  );
  await player.use(0.5, FLOOR + 9, 0.5);
  expect(api.heldStack).toBeNull();
  api.closeDialog();
  expect([await craft(1), await craft(2), await craft(3), page()]).toEqual([
    'm:y',
    'm:z',
    'm:syrup',
    'guides/secret',
  ]);
});
