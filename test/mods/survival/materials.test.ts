import { expect, test } from 'vitest';
import { buildFirepit, clickWith, fireClay, pointIn, roast, skipSeconds } from '../../support/crafts/fire.ts';
import { emptyBarrelSlot, fillContainer, startBarrel, useOnBarrel } from '../../support/crafts/liquids.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const POND = [2, FLOOR - 1, 0];
const [WET_TRAP, DRY_TRAP, BARREL, FIREPIT] = [
  [2, FLOOR, 0],
  [-2, FLOOR, 0],
  [0, FLOOR, 2],
  [0, FLOOR, -2],
];
const HOLE = [-1, FLOOR - 1, 1];

test('a trap catches fish by water, and fire and barrel make wax, coke and paper', async () => {
  const game = await startTestGame();
  let player = await game.joinOnFloor();
  const set = ([x, y, z], code) => game.run(`/setblock ${x} ${y} ${z} ${code}`);
  for (const [x, y, z] of [POND, HOLE]) {
    await set([x, y - 1, z], 'cobblestone-granite');
    await set([x, y, z], 'air');
  }
  await set(POND, 'water-still-7');
  await set(BARREL, 'barrel');
  const kit =
    'woodbucket,papyrustops,honeycomb,ore-bituminouscoal,firestarter,baskettrap-reed 2,drygrass 5,stick 4,firewood 8';
  for (const stack of kit.split(',')) await player.say(`/give ${stack}`);

  await fillContainer(player, 'woodbucket', ...POND);
  await useOnBarrel(player, ...BARREL);
  await startBarrel(player, { add: 'papyrustops', output: 'paper-parchment' }, ...BARREL);
  await buildFirepit(player, FIREPIT);
  await roast(player, FIREPIT, 'honeycomb');
  await fireClay(player, HOLE, ['ore-bituminouscoal']);
  await emptyBarrelSlot(player, ...BARREL);
  expect(['beeswax', 'coke', 'paper-parchment'].map((path) => player.count(path))).toEqual([1, 1, 1]);

  await clickWith(player, 'baskettrap-reed', pointIn(DRY_TRAP, 0));
  await set([2, FLOOR, 1], 'cobblestone-granite');
  await clickWith(player, 'baskettrap-reed', [2.5, FLOOR + 0.5, 1]);
  expect([WET_TRAP, DRY_TRAP].map((cell) => player.blockAt(...cell))).toEqual(
    Array(2).fill('game:baskettrap-reed'),
  );
  async function emptyTraps() {
    for (const trap of [WET_TRAP, WET_TRAP, DRY_TRAP]) await clickWith(player, null, pointIn(trap, 0.3));
    return player.count('fish-raw');
  }
  await skipSeconds(game, 100);
  expect(await emptyTraps()).toBe(0);
  await game.restart();
  player = await game.join();
  await skipSeconds(game, 90);
  expect(await emptyTraps()).toBe(1);
});
