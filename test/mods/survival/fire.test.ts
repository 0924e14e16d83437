import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { temperatureOf, withTemperature } from '../../../mods/survival/heat.ts';
import * as craft from '../../support/crafts/fire.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const { clickWith, dataAt, pointIn, skipSeconds } = craft;
const MOD = join(
  process.env.WILDSTEAD_CORPUS ?? join(import.meta.dirname, '../../../../shared/corpus'),
  'ceramos',
);
if (!existsSync(MOD)) console.warn(`The test of a mod's mould is skipped: there is no folder ${MOD}.`);
const at = ([x, y, z]) => ({ x, y, z, dimension: 0 });
const carried = (player, path) =>
  [...player.slots.hotbar, ...player.slots.backpack].find((stack) => stack?.code === `game:${path}`);

async function give(player, things) {
  for (const [path, count] of Object.entries(things)) await player.say(`/give ${path} ${count}`);
}

test('every fire goes on after a reload halfway, and catches up on the time that it missed', async () => {
  const game = await startTestGame();
  let player = await game.joinOnFloor();
  const [kiln, pit] = [
    [1, FLOOR - 1, 0],
    [-1, FLOOR - 1, 0],
  ];
  const [roasting, melting, bloomery, forge] = [
    [0, FLOOR, 2],
    [2, FLOOR, 2],
    [0, FLOOR, -2],
    [-2, FLOOR, 2],
  ];
  await game.run(`/fill -2 ${FLOOR - 2} -1 2 ${FLOOR - 2} 1 rock-granite`);
  for (const hole of [kiln, pit]) await game.run(`/setblock ${hole.join(' ')} air`);
  await give(player, {
    firestarter: 1,
    drygrass: 6,
    stick: 4,
    firewood: 20,
    charcoal: 5,
    'redmeat-raw': 3,
    packeddirt: 1,
  });
  await give(player, {
    'crucible-blue-raw': 1,
    'toolmold-red-raw-pickaxe': 1,
    'crucible-red-fired': 1,
    forge: 1,
    'ingot-iron': 1,
  });
  await give(player, {
    'nugget-nativecopper': 27,
    'nugget-cassiterite': 3,
    'nugget-hematite': 23,
    'bloomerybase-north': 1,
    bloomerychimney: 1,
  });

  await craft.buildFirepit(player, roasting);
  await craft.buildFirepit(player, melting);
  await craft.setDown(player, 'forge', forge);
  await craft.lightBloomery(player, bloomery, 'nugget-hematite');
  await craft.lightKiln(player, kiln, ['crucible-blue-raw', 'toolmold-red-raw-pickaxe']);
  await craft.lightCharcoalPit(player, pit, 'packeddirt', 8);
  await clickWith(player, 'redmeat-raw', pointIn(roasting));
  await craft.light(player, roasting);
  for (const path of ['ingot-iron', 'charcoal']) await clickWith(player, path, pointIn(forge, 0.8));
  await craft.light(player, forge, 0.8);
  await craft.startMelting(player, melting, 'crucible-red-fired', [
    ['nugget-nativecopper', 27],
    ['nugget-cassiterite', 3],
  ]);
  await skipSeconds(game, 15);

  await game.restart();
  player = await game.join();
  const stages = () =>
    [roasting, melting, kiln, pit, bloomery, forge].map((cell) => player.blockAt(...cell).slice(5));
  expect(stages()).toEqual([
    'firepit-lit',
    'firepit-lit',
    'pitkiln-lit',
    'charcoalpit',
    'bloomerybase-lit',
    'forge-lit',
  ]);
  expect(
    game.world.slotsAt(at(roasting)).map((stack) => stack?.count),
    'one of three is roasted',
  ).toEqual([3, 2, 1]);

  // With nobody near, nothing is loaded while the time passes.
  await game.restart();
  expect(game.world.isLoaded(at(kiln))).toBe(false);
  await skipSeconds(game, 150);
  player = await game.join();
  await game.tick(25);
  expect(stages()).toEqual([
    'firepit-extinct',
    'firepit-extinct',
    'groundstorage',
    'charcoalpile',
    'bloomerybase-north',
    'forge',
  ]);

  await craft.takeOutput(player, roasting);
  expect(player.count('redmeat-cooked')).toBe(3);
  await clickWith(player, null, pointIn(bloomery, 0.4));
  expect([player.count('ironbloom'), dataAt(player, bloomery).ore.count]).toEqual([1, 3]);
  await clickWith(player, null, pointIn(forge, 0.8));
  expect(
    temperatureOf(carried(player, 'ingot-iron'), game.world.days),
    'it has cooled since the coal ran out',
  ).toSatisfy((celsius) => celsius > 800 && celsius < 1000);
  await craft.emptyKiln(player, kiln);
  expect(player.count('crucible-blue-fired')).toBe(1);
  await craft.digUpCharcoal(player, pit);
  expect(player.count('charcoal')).toBe(4);

  await craft.takeOutput(player, melting);
  const mold = [2, FLOOR, -1];
  await craft.setDown(player, 'toolmold-red-fired-pickaxe', mold);
  await craft.cast(player, 'crucible-red-smelted', [mold]);
  expect(player.count('pickaxehead-tinbronze')).toBe(1);
  expect(carried(player, 'crucible-red-smelted').attributes.melt.units).toBe(50);

  await skipSeconds(game, 300);
  await clickWith(player, 'crucible-red-smelted', pointIn(mold));
  expect(dataAt(player, mold), 'metal that has set does not pour').toEqual({});
  expect(game.logged.filter((line) => !line.startsWith('Ash '))).toEqual([]);
}, 120_000);

test('fire, water and powder keep their rules', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  const firepit = [0, FLOOR, 2];
  await give(player, {
    firestarter: 1,
    drygrass: 1,
    firewood: 8,
    'crucible-blue-fired': 1,
    'torch-basic-extinct-up': 2,
  });
  await give(player, {
    'nugget-nativecopper': 20,
    'nugget-cassiterite': 10,
    'pan-wooden': 1,
    charcoal: 3,
    'bomb-ore': 1,
    forge: 1,
  });
  await craft.buildFirepit(player, firepit);
  await craft.light(player, firepit);
  await clickWith(player, 'torch-basic-extinct-up', pointIn(firepit));
  expect(player.count('torch-basic-lit-up'), 'torches catch from a fire').toBe(2);

  await clickWith(player, 'crucible-blue-fired', pointIn(firepit));
  await craft.putInSlot(player, 3, 'nugget-nativecopper', 20);
  await craft.putInSlot(player, 4, 'nugget-cassiterite', 10);
  expect(JSON.stringify(player.dialog), 'a third of tin is no bronze').toMatch(/no-alloy.*33%.*8–12%/);
  player.act('quickMove', 'container', 4);
  await skipSeconds(game, 100);
  expect(player.slots.container[2], 'wood does not melt copper').toBeNull();
  player.act('quickMove', 'container', 1);
  await craft.closeDialog(player);
  await player.goTo(0.5, FLOOR, 1.7);
  await game.tick(20);
  expect(player.count('nugget-nativecopper'), 'what the crucible held is not lost').toBe(20);
  await player.goTo(0.5, FLOOR, 0.5);

  const mold = [2, FLOOR, 0];
  await game.run(`/setblock ${mold.join(' ')} ingotmold-blue-fired`);
  await craft.melt(player, firepit, 'crucible-blue-fired', [['nugget-nativecopper', 20]]);
  await craft.cast(player, 'crucible-blue-smelted', [mold]);
  expect([player.count('ingot-copper'), player.count('crucible-blue-fired')]).toEqual([1, 1]);
  await craft.setDown(player, 'forge', [2, FLOOR, -2]);
  await craft.heatInForge(player, [2, FLOOR, -2], 'ingot-copper');
  expect(temperatureOf(carried(player, 'ingot-copper'), game.world.days)).toBeGreaterThan(1090);

  const pile = [-2, FLOOR, 0];
  await clickWith(player, 'firewood', pointIn(pile, 0), { keys: ['sneak', 'sprint'] });
  await craft.light(player, pile, 0.05);
  expect(player.blockAt(...pile)).toBe('game:charcoalpit');
  await skipSeconds(game, 200);
  expect(dataAt(player, pile).stacks[0], 'uncovered firewood goes out').toMatchObject({
    code: 'game:firewood',
    count: 4,
  });

  const sand = [0, FLOOR, -2];
  await game.run(`/setblock ${sand.join(' ')} sand-granite`);
  await craft.panBlock(player, sand);
  expect(carried(player, 'pan-wooden').attributes.washes, 'panning needs water').toBe(8);
  await game.run(`/setblock -1 ${FLOOR - 2} -1 rock-granite`);
  await game.run(`/setblock -1 ${FLOOR - 1} -1 water-still-7`);
  const luck = vi.spyOn(Math, 'random').mockReturnValue(0.2);
  await craft.panBlock(player, sand).finally(() => luck.mockRestore());
  expect(
    [player.count('nugget-nativecopper'), player.count('flint')],
    'only the likeliest find beats that roll',
  ).toEqual([8, 0]);

  const bomb = [-3, FLOOR, 3];
  await game.run(`/setblock -4 ${FLOOR} 3 ore-rich-cassiterite-granite`);
  await game.run(`/fill -8 ${FLOOR - 5} -2 2 ${FLOOR - 5} 8 rock-granite`);
  await player.goTo(-0.5, FLOOR, 1.2);
  await craft.setDown(player, 'bomb-ore', bomb);
  await craft.light(player, bomb);
  await skipSeconds(game, 5);
  expect(player.blockAt(-3, FLOOR - 1, 3)).toBe('game:air');
  expect(game.looseItems()['game:ore-rich-cassiterite']).toBe(1);
  expect(player.health).toBeLessThan(16);
  expect(game.logged.filter((line) => !line.startsWith('Ash '))).toEqual([]);
}, 120_000);

test.skipIf(!existsSync(MOD))(
  "a mod's mould casts the mod's own tool",
  async () => {
    const game = await startTestGame({ modPaths: [MOD] });
    const player = await game.joinOnFloor();
    const mold = [0, FLOOR, 2];
    await game.run(`/setblock ${mold.join(' ')} ceramos:toolmold-burned-spatula`);
    const attributes = { melt: { ingot: 'game:ingot-copper', units: 100 } };
    const crucible = { kind: 'block', code: 'game:crucible-blue-smelted', count: 1, attributes } as const;
    game.server.players.apis()[0].give(withTemperature(crucible, 1200, game.world.days));
    await game.tick(2);
    await craft.cast(player, 'crucible-blue-smelted', [mold]);
    expect(player.slots.hotbar.map((stack) => stack?.code)).toContain('ceramos:spatula-copper');
  },
  120_000,
);
