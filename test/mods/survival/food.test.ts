import { expect, test } from 'vitest';
import { cookingPot } from '../../../mods/survival/food/cooking-pot.ts';
import { hintsAt } from '../../../shared/rules/stack-rules.ts';
import {
  cookMeal,
  eat,
  fillPot,
  grind,
  pickBerries,
  serve,
  takeInHand,
  takeWhenCooked,
} from '../../support/crafts/food.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const at = ([x, y, z]) => ({ x, y, z, dimension: 0 });
const serverSide = (game) => game.server.players.sessions()[0].player.api;
const meter = (player, name) => player.state.meters[name].value;
const carried = (player, path) =>
  [...player.slots.hotbar, ...player.slots.backpack].find((stack) => stack?.code === `game:${path}`);

function give(game, path, count = 1, attributes = undefined) {
  const code = `game:${path}`;
  serverSide(game).give({
    kind: game.world.content.item(code) ? 'item' : 'block',
    code,
    count,
    ...(attributes && { attributes }),
  });
}

async function setSatiety(game, value) {
  serverSide(game).setMeter('satiety', { value, max: 1500 });
  await game.tick(2);
}

async function skipHours(game, hours) {
  game.server.world.state.days += hours / 24;
  await game.tick(12);
}

function stoke(game, firepit) {
  game.world.setSlots(at(firepit), [{ kind: 'item', code: 'game:firewood', count: 32 }, null, null]);
  const flame = { celsius: 700, seconds: 20, left: 20 };
  game.world.setData(at(firepit), {
    fire: { at: game.world.days, celsius: 700, flame, task: '', progress: 0 },
  });
}

async function craft(player, ...paths) {
  for (const [cell, path] of paths.entries()) {
    await takeInHand(player, path);
    player.act('swapWithHotbar', 'grid', cell, { hotbarIndex: 0 });
  }
  player.act('click', 'output', 0, { button: 'left' });
  player.local.act({ type: 'close' });
  await player.game.tick(12);
}

test('the hungry forage and eat; wounds heal only on a fed stomach; a picked bush ripens again', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  const bush = [0, FLOOR, 2];
  await game.run(`/setblock 0 ${FLOOR - 1} 2 soil-medium-none`);
  await game.run(`/setblock ${bush.join(' ')} smallberrybush-blueberry-ripe`);
  await game.tick(2);
  await pickBerries(player, bush);
  const berries = player.count('fruit-blueberry');
  expect(berries).toBeGreaterThan(2);

  player.local.controls.look(0, 1.5);
  await player.hold(['use'], 25);
  expect([player.count('fruit-blueberry'), player.chat.at(-1)]).toEqual([berries, 'You are full.']);

  await setSatiety(game, 0);
  await game.tick(160);
  expect(player.health, 'starving').toBe(19.5);
  await player.hold(['use'], 10);
  await game.tick(2);
  expect(player.count('fruit-blueberry'), 'let go too soon').toBe(berries);
  await eat(player, 'fruit-blueberry');
  expect(meter(player, 'satiety')).toBeCloseTo(80, -1);
  expect(meter(player, 'nutrition-fruit')).toBeCloseTo(40, 0);

  give(game, 'mushroom-flyagaric-normal');
  await game.tick(2);
  await eat(player, 'mushroom-flyagaric-normal');
  const poisoned = player.health;
  expect(poisoned).toBeLessThanOrEqual(13.5);
  await game.tick(80);
  expect(player.health, 'too hungry to heal').toBe(poisoned);
  await setSatiety(game, 1000);
  await game.tick(80);
  expect(player.health).toBeGreaterThan(poisoned);
  expect(meter(player, 'satiety')).toBeLessThan(995);
  expect(player.state.meters.health.max, 'fruit and vegetables').toBe(20.5);

  await skipHours(game, 25);
  await game.restart();
  const again = await game.join();
  await game.tick(2);
  expect(again.blockAt(...bush)).toBe('game:smallberrybush-blueberry-ripe');
  expect(meter(again, 'satiety')).toBeLessThan(995);

  give(game, 'log-placed-oak-ud');
  await game.tick(2);
  await takeInHand(again, 'log-placed-oak-ud');
  again.lookAt(0.5, FLOOR + 0.3, 2.5);
  await again.hold(['use'], 40);
  await game.tick(2);
  expect(again.blockAt(...bush)).toBe('game:smallberrybush-blueberry-empty');
  expect(again.count('log-placed-oak-ud'), 'a button that is held on builds nothing').toBe(1);
});

test('grain becomes bread and porridge, which is served, eaten, sealed in a crock, and rots in the pot', async () => {
  const game = await startTestGame();
  let player = await game.joinOnFloor();
  const [quern, firepit] = [
    [2, FLOOR, 0],
    [0, FLOOR, 2],
  ];
  await game.run(`/setblock ${quern.join(' ')} quern-granite`);
  await game.run(`/setblock ${firepit.join(' ')} firepit-cold`);
  stoke(game, firepit);
  for (const [path, count] of Object.entries({
    'grain-spelt': 16,
    'fruit-blueberry': 7,
    'claypot-blue-fired': 2,
    'bowl-blue-fired': 1,
    'crock-blue-fired': 1,
    'clay-blue': 1,
    cattailroot: 1,
  }))
    give(game, path, count);
  give(game, 'woodbucket', 1, { ucontents: [{ type: 'item', code: 'game:waterportion', quantity: 200 }] });
  await setSatiety(game, 100);

  const hints = hintsAt(player.client.world, at(quern), carried(player, 'grain-spelt'));
  expect(hints.map(({ text }) => text)).toEqual(['game:quern-grind']);
  await grind(player, quern, 'grain-spelt', 2);
  expect(player.count('flour-spelt')).toBe(2);
  await craft(player, 'flour-spelt', 'woodbucket');
  for (const path of ['dough-spelt', 'bread-spelt-partbaked']) {
    await takeInHand(player, path);
    await player.use(0.5, FLOOR + 0.15, 2.5);
    await player.use(0.5, FLOOR + 0.15, 2.5);
    await takeWhenCooked(player);
  }
  expect(player.count('bread-spelt-perfect')).toBe(1);

  const adviceFor = (path) =>
    cookingPot.explain({
      content: game.world.content,
      vessel: carried(player, 'claypot-blue-fired'),
      contents: [{ kind: 'item', code: `game:${path}`, count: 2 }],
    })[0].widgets[1].text;
  expect(['redmeat-raw', 'vegetable-carrot', 'grain-spelt'].map(adviceFor)).toEqual(
    ['meatystew', 'vegetablestew', 'porridge'].map((meal) => `game:pot-needs-${meal}`),
  );

  await cookMeal(player, firepit, 'claypot-blue-fired', [
    ['woodbucket', 1],
    ['cattailroot', 1],
  ]);
  const nameOf = (path) => player.client.content.value.nameOf(carried(player, path));
  expect(nameOf('claypot-blue-cooked')).toBe('Soup with cattail root');
  await serve(player, 'claypot-blue-cooked');
  await eat(player, 'bowl-blue-meal');
  expect([player.count('bowl-blue-fired'), player.count('claypot-blue-fired')]).toEqual([1, 2]);
  expect(player.count('woodbucket') + (game.looseItems()['game:woodbucket'] ?? 0), 'the bucket is kept').toBe(
    1,
  );

  await fillPot(player, firepit, 'claypot-blue-fired', [
    ['grain-spelt', 6],
    ['grain-spelt', 6],
    ['fruit-blueberry', 7],
  ]);
  await skipHours(game, 0.25);
  await game.restart();
  player = await game.join();
  await takeInHand(player, 'clay-blue');
  await player.use(0.5, FLOOR + 0.15, 2.5);
  await takeWhenCooked(player);
  expect(nameOf('claypot-blue-cooked')).toBe('Porridge with spelt and blueberries');

  await serve(player, 'claypot-blue-cooked');
  await serve(player, 'claypot-blue-cooked');
  const servings = ['claypot-blue-cooked', 'bowl-blue-meal', 'crock-blue-fired'].map(
    (path) => carried(player, path).attributes.meal.count,
  );
  expect(servings).toEqual([1, 1, 4]);
  await setSatiety(game, 100);
  await eat(player, 'bowl-blue-meal');
  expect(meter(player, 'satiety')).toBeCloseTo(100 + 200 + 200 + 120, -1);

  await craft(player, 'crock-blue-fired', 'clay-blue');
  await skipHours(game, 150);
  expect([nameOf('claypot-blue-cooked'), nameOf('crock-blue-fired')]).toEqual([
    'Rotten food',
    'Porridge with spelt and blueberries',
  ]);

  await takeInHand(player, 'crock-blue-fired');
  await player.hold(['sneak'], 2);
  player.lookAt(-1.25, FLOOR, 0.25);
  await player.hold(['sneak', 'use'], 2);
  await takeInHand(player, 'bowl-blue-fired');
  await player.use(-1.25, FLOOR + 0.05, 0.25);
  expect(nameOf('bowl-blue-meal'), 'served from the ground').toBe('Porridge with spelt and blueberries');

  const guest = await game.join({ name: 'Birch' });
  await guest.goTo(2.5, FLOOR, -2.5);
  const { stacks } = guest.client.world.reader.dataAt(at([-2, FLOOR, 0]));
  expect(stacks.find(Boolean).attributes, 'opened, as another player sees it').toEqual({
    meal: expect.objectContaining({ count: 3 }),
  });

  // While the land is not loaded, a pot cooks and its meal rots, and stores age each at their own pace.
  const stores = { 'chest-north': [-3, FLOOR, 2], 'storagevessel-blue-fired': [-2, FLOOR, 3] };
  for (const [block, cell] of Object.entries(stores)) {
    await game.run(`/setblock ${cell.join(' ')} ${block}`);
    const [, ...empty] = game.world.slotsAt(at(cell));
    game.world.setSlots(at(cell), [{ kind: 'item', code: 'game:redmeat-cooked', count: 8 }, ...empty]);
  }
  stoke(game, firepit);
  await fillPot(player, firepit, 'claypot-blue-fired', [
    ['grain-spelt', 1],
    ['grain-spelt', 1],
  ]);
  await game.passHoursUnloaded(145, at(firepit));
  player = await game.join();
  const lookInto = async ([x, y, z], index) => {
    await player.use(x + 0.5, y + 0.15, z + 0.5);
    await game.tick(12);
    const name = player.client.content.value.nameOf(player.slots.container[index]);
    player.local.act({ type: 'close' });
    return name;
  };
  expect(await lookInto(stores['chest-north'], 0)).toBe('Rot');
  expect(await lookInto(stores['storagevessel-blue-fired'], 0)).toBe('Cooked red meat');
  expect(await lookInto(firepit, 2)).toBe('Rotten food');
});
