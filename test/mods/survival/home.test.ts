import { expect, test } from 'vitest';
import { WORN_PLACES } from '../../../shared/inventory/slots.ts';
import { sleep, wear } from '../../support/crafts/home.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const item = (path, count = 1) => ({ kind: 'item', code: `game:${path}`, count });
const block = (path, count = 1) => ({ kind: 'block', code: `game:${path}`, count });
const at = (x, y, z) => ({ x, y, z, dimension: 0 });
const onServer = (player) => player.game.server.players.apis().find(({ name }) => name === player.name);
const shownAt = (player, ...cell) =>
  player.client.world.reader.dataAt(at(...cell))?.stacks.map((stack) => stack?.code.slice(5) ?? null);

async function useWith(player, stack, ...point) {
  onServer(player).setHeldStack(stack);
  await player.game.tick(6);
  await player.use(...point);
}

async function dieAndRespawn(player) {
  await player.say('/kill');
  player.client.server.send('respawn', null);
  await player.game.waitFor(() => onServer(player).isAlive);
}

test('furniture shows what is put on it, and what is worn is seen, protects, is saved and falls at death', async () => {
  const game = await startTestGame();
  let ash = await game.joinOnFloor();
  const birch = await game.joinOnFloor({ name: 'Birch', x: 4.5 });
  await game.run(`/fill -2 ${FLOOR} 3 2 ${FLOOR + 2} 3 rock-granite`);

  // A shelf takes one thing a click, at the free spot nearest to the aim, and everyone sees it.
  await useWith(ash, block('shelf-normal-north'), 0.5, FLOOR + 1.5, 3);
  await useWith(ash, item('flint', 5), 0.2, FLOOR + 1.8, 2.2);
  await useWith(ash, item('stick'), 0.8, FLOOR + 1.2, 2.2);
  expect(shownAt(birch, 0, FLOOR + 1, 2)).toEqual(['stick', null, null, null, null, 'flint']);
  await useWith(ash, null, 0.8, FLOOR + 1.2, 2.2);
  expect([ash.count('stick'), shownAt(birch, 0, FLOOR + 1, 2)[0]]).toEqual([1, null]);

  // A rack takes only tools, and a pot only plants.
  await useWith(ash, block('toolrack-north'), -0.5, FLOOR + 1.5, 3);
  await useWith(ash, item('flint'), -0.5, FLOOR + 1.5, 2.8);
  expect(ash.count('flint')).toBe(1);
  await useWith(ash, item('axe-felling-copper'), -0.5, FLOOR + 1.5, 2.75);
  expect(shownAt(birch, -1, FLOOR + 1, 2)).toEqual([null, 'axe-felling-copper', null]);
  await useWith(ash, block('flowerpot-red-fired'), 1.5, FLOOR, 1.5);
  await useWith(ash, item('flint'), 1.5, FLOOR + 0.2, 1.5);
  await useWith(ash, block('flower-catmint-free'), 1.5, FLOOR + 0.2, 1.5);
  expect(shownAt(birch, 1, FLOOR, 1)).toEqual(['flower-catmint-free']);

  // Candles stand together.
  await useWith(ash, item('candle', 3), -0.5, FLOOR, 1.5);
  await ash.use(-0.5, FLOOR + 0.2, 1.5);
  expect([birch.blockAt(-1, FLOOR, 1), ash.count('candle')]).toEqual(['game:bunchocandles-2', 1]);

  // A click in the air puts armour on, and a shift-click a bag.
  await useWith(ash, item('armor-body-plate-iron'), 0.5, FLOOR + 9, 0);
  onServer(ash).setHeldStack(item('backpack'));
  await game.tick(2);
  await wear(ash, 'backpack');
  onServer(ash).setSlot('backpack', 39, item('bone', 7));
  await game.tick(2);
  expect(birch.client.entities.players()[0].worn.map(({ code }) => code)).toEqual([
    'game:armor-body-plate-iron',
    'game:backpack',
  ]);

  // The same lava hurts the armoured less, and wears the armour.
  for (const x of [0, 4]) await game.run(`/setblock ${x} ${FLOOR} 0 lava-still-7`);
  while (birch.health === 20) await game.tick();
  await game.run(`/fill -1 ${FLOOR} 0 5 ${FLOOR} 0 air`);
  for (const x of [0, 4]) game.world.removeLiquid(at(x, FLOOR, 0));
  expect(ash.health).toBeLessThan(20);
  expect(20 - ash.health).toBeLessThan(0.7 * (20 - birch.health));
  const plate = ash.slots.worn[WORN_PLACES.indexOf('armorbody')];
  expect(plate.attributes.durability).toBeLessThan(game.world.content.typeOf(plate).durability);

  const { worn, backpack } = ash.slots;
  await game.restart();
  ash = await game.join();
  expect(ash.slots).toMatchObject({ worn, backpack });
  expect(shownAt(ash, 0, FLOOR + 1, 2)[5]).toBe('flint');

  await ash.say('/kill');
  await game.run(`/setblock 0 ${FLOOR + 1} 3 air`);
  await game.tick(2);
  expect([ash.slots.backpack.length, ash.slots.worn.filter(Boolean)]).toEqual([30, []]);
  expect(game.looseItems()).toMatchObject({
    'game:armor-body-plate-iron': 1,
    'game:backpack': 1,
    'game:bone': 7,
    'game:shelf-normal-north': 1,
    'game:flint': 1,
  });
});

test('the night passes only when everyone sleeps, and the dead come back at their bed while it stands', async () => {
  const game = await startTestGame();
  const ash = await game.joinOnFloor();
  const birch = await game.joinOnFloor({ name: 'Birch', x: 4.5 });
  await useWith(ash, block('bed-hay-head-north'), 0.5, FLOOR, 2.5);
  await useWith(birch, block('bed-wood-head-north'), 4.5, FLOOR, 2.5);
  expect([2, 3].map((z) => birch.blockAt(0, FLOOR, z))).toEqual([
    'game:bed-hay-feet-north',
    'game:bed-hay-head-north',
  ]);

  game.server.world.state.days = 0.5;
  await useWith(ash, null, 0.5, FLOOR + 0.2, 2.5);
  expect([ash.dialog, ash.chat.at(-1)]).toEqual([null, expect.stringContaining('You can sleep from 19:00')]);

  game.server.world.state.days = 0.9;
  await useWith(ash, null, 0.5, FLOOR + 0.2, 2.5);
  await game.tick(20);
  expect(game.world.days).toBeLessThan(0.91);
  expect(JSON.stringify(ash.dialog)).toContain('["game:sleep-waiting","Birch"]');
  await sleep(birch, 4, FLOOR, 2);
  expect(game.world.days).toBeCloseTo(1.275, 1);
  expect(ash.dialog).toBeNull();

  await dieAndRespawn(ash);
  await game.waitFor(() => onServer(ash).position.z === 3.5);
  await game.tick(2);
  game.world.breakBlock(at(0, FLOOR, 2));
  expect([await game.blockAt(0, FLOOR, 3), game.looseItems()]).toEqual([
    'air',
    { 'game:bed-hay-head-north': 1 },
  ]);
  await dieAndRespawn(ash);
  await game.waitFor(() => ash.chat.at(-1).includes('Your bed is gone'));
  expect(onServer(ash).position.z).toBe(0.5);

  // Every wood and rock has every building piece, and each can be crafted.
  const { blocks, recipes } = game.world.content;
  const made = recipes.grid.map(({ output }) => `${output.code}-`);
  const kinds = (code, group) =>
    blocks.filter((each) => each.code.startsWith(code)).map(({ variant }) => variant[group]);
  const pieces = (names, materials) =>
    names.split(' ').flatMap((name) => materials.map((material) => `game:${name}-${material}-`));
  const palette = [
    ...pieces(
      'debarkedlog planks plankslab plankstairs woodenfence woodenfencegate door-solid trapdoor-solid glasspane-leaded',
      [...new Set(kinds('game:log-grown-', 'wood'))],
    ),
    ...pieces(
      'cobblestone cobblestoneslab cobblestonestairs stonebricks stonebrickslab stonebrickstairs rockpolished polishedrockslab polishedrockstairs drystone drystonefence',
      kinds('game:rock-', 'rock'),
    ),
  ];
  expect(palette.length).toBeGreaterThan(350);
  expect(palette.filter((piece) => !made.some((code) => code.startsWith(piece)))).toEqual([]);
});
