import { expect, test } from 'vitest';
import { progressOf } from '../../../mods/survival/food/ageing.ts';
import { withTemperature } from '../../../mods/survival/heat.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const item = (path, count = 1) => ({ kind: 'item', code: `game:${path}`, count });
const at = (x, y, z) => ({ x, y, z, dimension: 0 });

test('food ages wherever it lies, more slowly in a vessel or a cellar, and stacks of two ages merge to their mean', async () => {
  const game = await startTestGame();
  let player = await game.joinOnFloor();
  const pockets = () => game.server.players.sessions()[0].player.api;
  const skipHours = async (hours) => {
    game.server.world.state.days += hours / 24;
    await game.tick(10);
  };
  const ageOf = (stack) => progressOf(game.world.content, stack, game.world.days)[0].hours;

  pockets().give(item('fruit-blueberry', 6));
  pockets().give(item('ingot-copper'));
  pockets().give(withTemperature(item('ingot-copper'), 900, game.world.days));
  pockets().give(item('hide-oiled-small'));
  pockets().give(item('rawcassava-soaked', 3));
  const vessel = at(4, FLOOR, -4);
  const [chest, cellarChest] = [at(4, FLOOR, 4), at(-4, FLOOR, -4)];
  await game.run(`/fill -5 ${FLOOR} -5 -2 ${FLOOR + 2} -2 rock-granite`);
  await game.run(`/fill -4 ${FLOOR} -4 -3 ${FLOOR + 1} -3 air`);
  for (const position of [chest, cellarChest]) {
    game.world.setBlock(position, game.world.content.block('game:chest-north'));
    game.world.setSlots(position, [item('fruit-blueberry', 8)]);
  }
  game.world.setBlock(
    vessel,
    game.world.content.blocks.find(({ attributes }) => attributes.spoilSpeedMulByFoodCat),
  );
  game.world.setSlots(vessel, [item('grain-rye')]);
  game.world.dropStack(at(6, FLOOR, -6), item('fruit-blueberry', 8));
  await game.tick(10);

  await skipHours(40);
  pockets().give(item('fruit-blueberry', 2));
  await game.tick(10);
  expect(player.slots.hotbar[0].count).toBe(8);
  expect(ageOf(player.slots.hotbar[0])).toBeCloseTo(30, 1);
  expect(player.client.content.value.describe(player.slots.hotbar[0])).toContain('Fresh for 18 hours');
  expect(player.slots.hotbar[2], 'an ingot that has cooled is like any other').toEqual(item('ingot-copper'));
  expect([player.count('hide-pelt-small'), player.count('rawcassava-dried')], 'cured and dried').toEqual([
    1, 3,
  ]);
  expect(ageOf(game.world.slotsAt(vessel)[0])).toBeLessThan(25);

  await game.restart();
  player = await game.join();
  await skipHours(40);
  await game.tick(40);
  expect(player.count('rot')).toBe(2);
  expect(game.looseItems()).toEqual({ 'game:rot': 2 });
  expect(ageOf(game.world.slotsAt(cellarChest)[0])).toBeCloseTo(20, 1);
  await player.goTo(4.5, FLOOR, 2.5);
  await player.use(4.5, FLOOR + 0.5, 4.5);
  await game.tick(10);
  expect(player.slots.container[0]).toEqual(item('rot', 2));
});
