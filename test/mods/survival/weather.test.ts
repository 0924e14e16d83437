import { expect, test } from 'vitest';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const at = (x, y, z) => ({ x, y, z, dimension: 0 });

/** Ticks the server alone, which is quicker. */
async function until(game, condition, patience = 400) {
  for (let tick = 0; tick < patience && !condition(); tick++) game.server.tick();
  await game.tick();
  expect(condition(), String(condition)).toBe(true);
}

test('snow and ice follow the seasons', async () => {
  const game = await startTestGame({ hasWeather: true });
  const player = await game.joinOnFloor();
  const code = (x, y, z) => game.world.blockAt(at(x, y, z)).code.replace('game:', '');
  for (const command of [
    `/fill 1 ${FLOOR - 1} 1 28 ${FLOOR - 1} 28 soil-medium-normal`,
    `/fill 10 ${FLOOR - 2} 10 24 ${FLOOR - 2} 14 rock-granite`,
    `/fill 11 ${FLOOR - 1} 11 23 ${FLOOR - 1} 13 water-still-7`,
    `/setblock 3 ${FLOOR + 3} 3 planks-oak-ud`,
    `/setblock 5 ${FLOOR} 3 flower-catmint-free`,
    `/setblock 6 ${FLOOR} 3 fern-eaglefern`,
    `/setblock 7 ${FLOOR} 3 firepit-cold`,
    `/setblock 20 ${FLOOR} 20 torch-basic-lit-up`,
    `/setblock 26 ${FLOOR} 26 lakeice`,
  ])
    await game.run(command);

  // A skip to midwinter finds the land white and frozen, though no snow was seen to fall.
  await game.run('/time set winter');
  await until(game, () => code(2, FLOOR, 27).startsWith('snowlayer'));
  expect(code(12, FLOOR - 1, 12)).toBe('lakeice');
  expect(player.blockAt(2, FLOOR, 27)).toMatch(/snowlayer/);

  // A roof takes the snow, a torch keeps it off, and plants and things stay.
  expect(code(3, FLOOR + 4, 3)).toMatch(/snowlayer/);
  expect([code(3, FLOOR, 3), code(21, FLOOR, 20)]).toEqual(['air', 'air']);
  expect([5, 6, 7].map((x) => code(x, FLOOR, 3))).toEqual([
    'flower-catmint-snow',
    'fern-eaglefern',
    'firepit-cold',
  ]);
  expect(game.world.dropsAt(at(5, FLOOR, 3))).toMatchObject([{ code: 'game:flower-catmint-free' }]);

  // One slides on ice, and the client foresees it.
  const slide = async (z) => {
    await player.goTo(11.5, FLOOR + 0.3, z);
    await game.tick(5);
    player.local.controls.look(Math.PI / 2, 0);
    await player.hold(['forward'], 20);
    const before = player.motion.x;
    await game.tick(20);
    expect(player.motion.x).toBeCloseTo(game.server.players.apis()[0].position.x, 1);
    return player.motion.x - before;
  };
  await game.run(`/fill 11 ${FLOOR} 6 23 ${FLOOR} 8 air`);
  expect(await slide(12.5)).toBeGreaterThan(1.5);
  expect(await slide(7.5)).toBeLessThan(0.5);

  // Snow deepens while it falls, up to three layers, and a path that is cleared stays clear until it falls again.
  await game.run('/weather snow');
  await game.run('/time add 0.5');
  await until(game, () => code(2, FLOOR, 27) === 'snowlayer-3');
  game.world.setWeather({ precipitation: 0, maxTemperature: -10 });
  await game.run('/time add 0.1');
  for (let tick = 0; tick < 60; tick++) game.server.tick();
  await game.run(`/setblock 2 ${FLOOR} 2 air`);
  await game.run(`/setblock 12 ${FLOOR - 1} 12 water-still-7`);
  await game.run('/time add 0.1');
  await until(game, () => code(12, FLOOR - 1, 12) === 'lakeice');
  expect(code(2, FLOOR, 2)).toBe('air');

  // The thaw catches up with land that was not loaded. Built ice does not flood its surroundings.
  await game.restart();
  await game.run('/weather auto');
  await game.run('/time set summer');
  await game.join();
  await until(game, () => code(2, FLOOR, 27) === 'air');
  expect(game.world.liquidAt(at(12, FLOOR - 1, 12)).code).toBe('game:water-still-7');
  expect([code(5, FLOOR, 3), code(26, FLOOR, 26)]).toEqual(['flower-catmint-free', 'lakeice']);
  expect(game.logged.filter((line) => /error/i.test(line))).toEqual([]);
});

test('fire spreads through what burns, and rain puts it out', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  const code = (x, y, z) => game.world.blockAt(at(x, y, z)).code.replace('game:', '');
  const count = (path) =>
    game.world
      .readBlocks(at(-8, FLOOR, -8), at(8, FLOOR + 4, 8))
      .filter((id) => id === game.world.content.block(`game:${path}`).id).length;
  const holdAt = async (controls) => {
    player.lookAt(0.5, FLOOR + 0.5, 2);
    await game.tick(2);
    await player.hold(controls, 36);
    await game.tick(2);
  };
  await game.run(`/fill 0 ${FLOOR} 2 3 ${FLOOR} 2 hay-normal-ud`);
  await game.run(`/setblock -6 ${FLOOR} 2 hay-normal-ud`);
  await player.say('/give firestarter');

  // It takes a sneaking hand, so that a slip burns nothing.
  await holdAt(['use']);
  expect(count('fire')).toBe(0);
  await game.run('/worldconfig fireSpread false');
  await holdAt(['sneak', 'use']);
  expect(player.blockAt(0, FLOOR, 1)).toBe('game:fire');

  // It hurts, and where fire may not spread it dies down and leaves its fuel.
  await player.goTo(0.5, FLOOR, 1.4);
  await game.tick(12);
  expect(player.health).toBeLessThan(20);
  await player.goTo(0.5, FLOOR, 0.3);
  await until(game, () => count('fire') === 0);
  expect(count('hay-normal-ud')).toBe(5);

  // Otherwise it eats all that it can reach, and ends.
  await game.run('/worldconfig fireSpread true');
  await holdAt(['sneak', 'use']);
  await player.goTo(0.5, FLOOR, -4.5);
  await until(game, () => count('fire') === 0, 2000);
  expect([count('hay-normal-ud'), code(-6, FLOOR, 2)]).toEqual([1, 'hay-normal-ud']);

  // Lava lights what it touches, and rain saves it.
  await game.run(`/fill -7 ${FLOOR - 2} 3 -5 ${FLOOR - 2} 5 rock-granite`);
  await game.run(`/setblock -6 ${FLOOR - 1} 3 lava-still-7`);
  await until(game, () => count('fire') > 0);
  await game.run('/weather storm');
  await until(game, () => count('fire') === 0, 40);
  expect(code(-6, FLOOR, 2)).toBe('hay-normal-ud');

  // A downpour spares a newcomer's torch, and any that has a roof.
  const torches = [at(4, FLOOR, -4), at(6, FLOOR, -4)];
  await game.run(`/setblock 6 ${FLOOR + 2} -4 rock-granite`);
  for (const torch of torches)
    game.world.setBlock(torch, game.world.content.block('game:torch-basic-lit-up'));
  const soak = () =>
    torches.map((torch) => {
      game.server.world.editor.runHook('onRandomTick', torch);
      return game.world.blockAt(torch).variant.state;
    });
  expect(soak()).toEqual(['lit', 'lit']);
  await game.run('/time add 3');
  game.world.setWeather({ precipitation: 1, minTemperature: 15 });
  expect(soak()).toEqual(['extinct', 'lit']);
  const pit = at(4, FLOOR, -6);
  await game.run(`/setblock 4 ${FLOOR} -6 firepit-lit`);
  game.world.setData(pit, {
    fire: {
      at: game.world.days,
      celsius: 700,
      flame: { celsius: 700, seconds: 60, left: 60 },
      task: '',
      progress: 0,
    },
  });
  game.server.world.editor.runHook('onRandomTick', pit);
  expect(code(4, FLOOR, -6)).toBe('firepit-extinct');
});
