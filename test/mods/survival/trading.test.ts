import { expect, test } from 'vitest';
import { sharedFloor } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { dataDirWithAssets } from '../../support/test-mod.ts';

const texture = { base: 'game:block/soil/peat' };
const tool = (code, tooltier) => ({
  code,
  texture,
  tool: 'hoe',
  tooltier,
  durability: 9,
  attributes: { price: 3 * tooltier },
});
const FILES = {
  'itemtypes/nut.json': { code: 'nut', texture, maxstacksize: 64, attributes: { price: 0.25 } },
  'itemtypes/rake1.json': tool('rake-stone', 1),
  'itemtypes/rake2.json': tool('rake-copper', 2),
  'itemtypes/rake3.json': tool('rake-iron', 4),
  'entities/hawker.json': {
    code: 'hawker',
    hitboxSize: { x: 0.6, y: 1.8 },
    server: { behaviors: [{ code: 'trader', shop: 'hawker' }] },
  },
  'config/shops/a.json': {
    ...{ id: 'hawker', name: 'Hawker', restockDays: 2 },
    greetings: [{ text: 'Hello.' }, { text: 'You again.', condition: 'PLAYER_HAS_MET Current hawker' }],
    questions: [
      {
        text: 'Help?',
        condition: 'PLAYER_HAS_FLAG Current asked',
        answers: [
          { id: 'yes', text: 'Yes', reputation: 250 },
          { id: 'no', text: 'No' },
        ],
      },
    ],
    specials: ['fat', 'resin', 'feather'].map((itemId) => ({ itemId })),
    sells: [
      { itemId: 'bone', minStack: 3, price: 10, availableStock: 1 },
      { itemId: 'm:nut', minStack: 8, priceModifiers: [{ modification: 'Add', amount: 1 }] },
      { itemId: 'rope', price: 0, tradeItemId: 'm:nut', tradeItemAmount: 2 },
      { itemId: 'stick', price: 1, condition: 'FALSE' },
      { itemId: 'DISH_OF_THE_DAY', price: 1 },
      { itemId: 'ITEMS_SOLD_BY_PLAYER hawker' },
      { itemId: 'TOOL_UPGRADES m:rake-*' },
      { itemId: 'SHOP_TOWN_KEY', price: 2 },
    ],
  },
  'config/shops/b.json': {
    id: 'hawker',
    buys: [
      { itemId: 'm:nut', availableStock: 2 },
      { itemId: 'flint', minStack: 2, price: 7 },
    ],
  },
};
const onFloor = sharedFloor((atEnd) => ({ dataDir: dataDirWithAssets(FILES, atEnd) }));

const flat = (widgets) =>
  widgets.flatMap((widget) => (widget.kind === 'row' ? flat(widget.widgets) : widget));

function counterFor(player) {
  const { game } = player;
  const shown = () => flat(player.dialog.widgets);
  const find = (label) => shown().findLast((widget) => widget.label?.endsWith(label));
  return {
    find,
    texts: () => shown().flatMap(({ text }) => text ?? []),
    lots: () => shown().flatMap(({ kind, stack }) => (kind === 'choice' ? stack.code.split(':')[1] : [])),
    open: () => player.use(0.5, FLOOR + 1.2, 2.5),
    async click(label) {
      const { index, label: whole } = find(label);
      player.client.server.send('clickButton', { index, label: whole });
      await game.tick(2);
    },
    count: (code) =>
      [...player.slots.hotbar, ...player.slots.backpack].reduce(
        (sum, stack) => sum + (stack?.code.endsWith(`:${code}`) ? stack.count : 0),
        0,
      ),
  };
}

async function atCounter(...gifts) {
  const { game, player } = await onFloor();
  await game.run(`/summon m:hawker 0.5 ${FLOOR} 2.5`);
  await game.run('/stat Ash reputation:hawker 0');
  for (const gift of gifts) await player.say(`/give ${gift}`);
  const counter = counterFor(player);
  await counter.open();
  return { game, player, ...counter };
}

test('a trader greets, sells for coins or barter, and restocks', async () => {
  const { game, player, texts, lots, find, click, count, open } = await atCounter('gear-rusty 17');
  expect([player.dialog.title, texts()[0], lots()]).toEqual([
    'Hawker',
    'Hello.',
    ['bone', 'nut', 'rope', expect.stringMatching(/fat|resin|feather/), 'tradertoken'],
  ]);
  for (const lot of ['rope', 'bone', 'bone', 'nut', 'rope', 'tradertoken']) await click(lot);
  expect(['gear-rusty', 'bone', 'nut', 'rope', 'tradertoken'].map(count)).toEqual([0, 3, 6, 1, 0]);
  expect([await game.run('/query PLAYER_HAS_FLAG Ash townKey'), lots().includes('tradertoken')]).toEqual([
    'true',
    false,
  ]);

  await player.say('/give gear-rusty 10');
  expect(find('bone').disabled).toBe(true);
  const specials = new Set();
  for (let day = 0; day < 12; day++) {
    await game.run('/time add 1');
    await game.tick();
    specials.add(lots()[3]);
  }
  player.act('close');
  await open();
  expect([find('bone').disabled, specials.size > 1, texts()[0]]).toEqual([false, true, 'You again.']);
});

test('a trader buys by worth and quality, and sells it back for the same', async () => {
  const { game, click, count, find } = await atCounter('m:nut 14', 'flint 2');
  await click('shop-sell');
  for (const lot of ['nut', 'nut', 'nut', 'flint']) await click(lot);
  expect([...['gear-rusty', 'nut', 'flint'].map(count), await game.run('/stat Ash moneyEarned')]).toEqual([
    9,
    6,
    0,
    '9',
  ]);
  game.server.players
    .apis()[0]
    .setSlot('hotbar', 1, { kind: 'item', code: 'm:nut', count: 9, attributes: { quality: 4 } });
  await game.tick();
  expect(find('nut').stack.count).toBe(2);

  await click('shop-buy');
  await click('flint');
  expect([count('gear-rusty'), count('flint'), find('flint')]).toEqual([2, 2, undefined]);
});

test('a tool is upgraded by one tier, and the old one is taken', async () => {
  const { click, count, lots } = await atCounter('m:rake-stone', 'gear-rusty 6');
  await click('rake-copper');
  expect([...['rake-stone', 'rake-copper', 'gear-rusty'].map(count), lots().at(-1)]).toEqual([
    0,
    1,
    0,
    'rake-iron',
  ]);
});

test('an answer is remembered, and standing lowers prices', async () => {
  const { game, click, find, texts } = await atCounter();
  const before = find('bone').note[1];
  await game.run('/flag Ash asked on');
  await game.tick();
  expect(texts()).toEqual(['Help?']);
  await click('Yes');
  expect([before, find('bone').note[1]]).toEqual([10, 8]);
  expect(await game.run('/query PLAYER_HAS_DIALOGUE_ANSWER Ash yes, PLAYER_HEARTS Ash hawker 10')).toBe(
    'true',
  );
});

test('of two players who grab the last lot, one gets it, and it is still gone after a restart', async () => {
  const { game, player, find, count } = await atCounter('gear-rusty 20');
  const other = await game.joinOnFloor({ name: 'Birch', x: 2 });
  await game.run('/give gear-rusty 20 Birch');
  const theirs = counterFor(other);
  await theirs.open();
  const { index, label } = find('bone');
  for (const { client } of [player, other]) client.server.send('clickButton', { index, label });
  await game.tick(2);
  expect([count('bone') + theirs.count('bone'), count('gear-rusty') + theirs.count('gear-rusty')]).toEqual([
    3, 30,
  ]);

  await game.restart();
  const back = counterFor(await game.join());
  await game.tick(2);
  await back.open();
  expect(back.find('bone').note).toBe('game:shop-none-left');
});
