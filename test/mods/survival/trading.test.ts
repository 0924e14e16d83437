import { expect, test } from 'vitest';
import { possibleStacks } from '../../../mods/survival/queries/listing.ts';
import { DISCOUNT_PER_HEART, MOST_HEARTS } from '../../../mods/survival/trading/offers.ts';
import { shopsOf } from '../../../mods/survival/trading/shop-data.ts';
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
    specials: ['fat', 'resin', 'feather'].map((itemId) => ({ itemId, price: 3 })),
    sells: [
      { itemId: 'bone', minStack: 3, price: 10, availableStock: 1 },
      { itemId: 'm:nut', minStack: 8, priceModifiers: [{ modification: 'Add', amount: 1 }] },
      { itemId: 'rope', price: 0, tradeItemId: 'm:nut', tradeItemAmount: 2 },
      { itemId: 'stick', price: 1, condition: 'FALSE' },
      { itemId: 'DISH_OF_THE_DAY', badge: 'Special' },
      { itemId: 'bow-recurve', isRecipe: true, price: 1, condition: 'PLAYER_HAS_FLAG Current pupil' },
      ...['clay-red', 'clay-blue'].map((itemId, index) => ({
        ...{ itemId, price: 1 },
        condition: `PLAYER_HAS_FLAG Current potter, PICKED_VALUE 0 1 ${index}`,
      })),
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
  expect(await game.run('/query PLAYER_HAS_FLAG Ash townKey')).toBe('true');
  await click('shop-buy');
  expect(lots()).not.toContain('tradertoken');

  await player.say('/give gear-rusty 10');
  expect(find('bone').disabled).toBe(true);
  const specials = new Set();
  for (let day = 0; day < 12; day++) {
    await game.run('/time add 1');
    await game.tick();
    specials.add(lots().find((lot) => /fat|resin|feather/.test(lot)));
  }
  player.act('close');
  await open();
  expect([find('bone').disabled, specials.size > 1, texts()[0]]).toEqual([false, true, 'You again.']);
  expect(find(lots()[3])).toMatchObject({ badge: 'Special', note: ['game:shop-price', 3] });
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
  expect([count('gear-rusty'), count('flint'), find('flint').note]).toEqual([2, 2, 'game:shop-none-left']);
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

test('outside a shop, its queries give plain items, and no token', async () => {
  const { game, click } = await atCounter('m:rake-stone', 'm:rake-iron', 'pickaxe-copper', 'flint 14');
  await click('shop-sell');
  for (let sale = 0; sale < 7; sale++) await click('flint');
  const items = (query) => game.world.queries.items(query, { player: game.server.players.apis()[0] });
  const item = (code, count = 1) => ({ kind: 'item', code, count });
  expect(items('TOOL_UPGRADES')).toEqual([item('m:rake-copper'), item('game:pickaxe-tinbronze')]);
  expect(items('TOOL_UPGRADES pickaxe-*')).toEqual([item('game:pickaxe-tinbronze')]);
  expect(items('ITEMS_SOLD_BY_PLAYER hawker')).toEqual(Array(6).fill(item('game:flint', 2)));
  expect(items('DISH_OF_THE_DAY')).toEqual([expect.not.objectContaining({ attributes: expect.anything() })]);
  await game.run('/flag Ash townKey off');
  expect(items('SHOP_TOWN_KEY')).toEqual([]);
});

test('a lot keeps its place when the last of it is sold', async () => {
  const { click, lots, count } = await atCounter('flint 2');
  await click('shop-sell');
  const before = lots();
  await click('flint');
  expect([count('flint'), before, lots()]).toEqual([0, ['flint', 'nut'], ['flint', 'nut']]);
});

test('a note is sold until its recipe is known, and a picked value lasts for one visit', async () => {
  const { game, player, click, lots, open } = await atCounter('gear-rusty');
  for (const flag of ['pupil', 'potter']) await game.run(`/flag Ash ${flag} on`);
  await click('shop-buy');
  const clays = () => lots().filter((lot) => lot.startsWith('clay'));
  const first = clays();
  await click('recipenote');
  expect([first.length, clays(), lots().includes('recipenote')]).toEqual([1, first, true]);

  player.act('close');
  await player.use(0.5, FLOOR + 9, 0.5);
  const seen = new Set(first);
  for (let visits = 0; visits < 40 && seen.size < 2; visits++) {
    player.act('close');
    await open();
    seen.add(clays()[0]);
  }
  expect([[...seen].sort(), lots().includes('recipenote')]).toEqual([['clay-blue', 'clay-red'], false]);
});

test.each(['pedlar', 'smith', 'grocer'])(
  'the %s’s camp holds a trader who stands blows, and deals',
  async (kind) => {
    const { game, player } = await onFloor();
    await game.run(`/structure camp-${kind} -2 ${FLOOR} -6`);
    await game.tick(10);
    const near = game.world.entitiesNear({ x: 0, y: FLOOR, z: 0, dimension: 0 }, 12);
    expect(near.map(({ code }) => code)).toEqual([`game:trader-${kind}`]);
    near[0].hurt(1000, game.server.players.apis()[0]);
    await player.use(0.5, FLOOR + 1.2, -1.5);
    expect(player.dialog.title).toBe(`game:item-creature-trader-${kind}`);
    expect(counterFor(player).lots().length).toBeGreaterThan(6);
  },
);

test('the smith gives bronze for copper only to those with a heart', async () => {
  const { game, player } = await onFloor();
  await game.run(`/summon trader-smith 0.5 ${FLOOR} 2.5`);
  for (const tool of ['axe-felling-flint', 'pickaxe-copper', 'hoe-tinbronze'])
    await player.say(`/give ${tool}`);
  const { open, lots } = counterFor(player);
  await open();
  const offered = [];
  for (const points of [0, 25, 100]) {
    await game.run(`/stat Ash reputation:smith ${points}`);
    await game.tick();
    offered.push(lots().filter((lot) => /^(axe|pickaxe|hoe)-/.test(lot)));
  }
  const all = ['axe-felling-copper', 'pickaxe-tinbronze', 'hoe-iron'];
  expect(offered).toEqual([all.slice(0, 1), all.slice(0, 2), all]);
});

test('nothing that the game’s traders sell can be sold on at a profit', async () => {
  const { content } = (await onFloor()).game.world;
  const shops = ['pedlar', 'smith', 'grocer'].map((id) => shopsOf(content).get(id));
  const each = (lots, factorOf) =>
    lots
      .filter(({ price }) => price > 0)
      .flatMap((lot) =>
        possibleStacks(content, lot).map(({ code, count }) => [code, (lot.price * factorOf(lot)) / count]),
      );
  const bestFriend = () => 1 - DISCOUNT_PER_HEART * MOST_HEARTS;
  const bestSeason = ({ priceModifiers }) => Math.max(1, ...priceModifiers.map(({ amount }) => amount));
  const asked = each(
    shops.flatMap(({ sells, specials }) => [...sells, ...specials]),
    bestFriend,
  );
  const paid = new Map(
    each(
      shops.flatMap(({ buys }) => buys),
      bestSeason,
    ),
  );
  const both = asked.filter(([code]) => paid.has(code));
  expect(both.length).toBeGreaterThan(2);
  expect(both.filter(([code, price]) => paid.get(code) > price)).toEqual([]);
});

test('an answer is remembered, and standing lowers prices', async () => {
  const { game, player, open, click, find, texts } = await atCounter();
  const before = find('bone').note[1];
  await game.run('/flag Ash asked on');
  await game.tick();
  expect(texts()).not.toContain('Help?');
  player.act('close');
  await open();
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
