import { expect, test } from 'vitest';
import { Fuzzer } from '../support/fuzz.ts';
import { sharedFloor } from '../support/shared-floor.ts';
import { FLOOR, startTestGame } from '../support/test-game.ts';

const onFloor = sharedFloor();

test('mining takes resistance over speed, wears the tool, and leaves drops that are picked up', async () => {
  const { game, player } = await onFloor();
  const log = game.world.content.block('game:log-grown-oak-ud');
  const axe = game.world.content.item('game:axe-felling-flint');
  await game.run(`/fill 0 ${FLOOR} 1 0 ${FLOOR + 1} 1 log-grown-oak-ud`);
  expect(await player.mine(0, FLOOR + 1, 1)).toBe(log.resistance * 20);
  await player.say('/give axe-felling-flint');
  await game.tick(5);
  expect(await player.mine(0, FLOOR, 1)).toBe(Math.ceil((log.resistance / axe.miningSpeed.wood) * 20));

  await player.hold(['forward'], 6);
  await game.tick(30);
  expect(player.count('log-placed-oak-ud')).toBe(2);
  expect(player.slots.hotbar[0].attributes).toEqual({ durability: axe.durability - 1 });
  expect(game.looseItems()).toEqual({});
});

test('rock needs a pickaxe', async () => {
  const { game, player } = await onFloor();
  await game.run(`/setblock 0 ${FLOOR + 1} 2 rock-granite`);
  expect(await player.mine(0, FLOOR + 1, 2, 300)).toBe(Infinity);
  await player.say('/give pickaxe-flint');
  expect(await player.mine(0, FLOOR + 1, 2, 300)).toBeLessThan(300);
  expect(await game.blockAt(0, FLOOR + 1, 2)).toBe('air');
});

test('placing uses the stack up, turns a log by the face, and never buries a player', async () => {
  const { game, player } = await onFloor();
  await player.say('/give log-placed-oak-ud 3');
  await player.use(0.5, FLOOR, 0.5);
  expect(player.count('log-placed-oak-ud')).toBe(3);

  await player.use(0.5, FLOOR, 3.5);
  await player.use(0.5, FLOOR + 0.5, 3);
  expect([await game.blockAt(0, FLOOR, 3), await game.blockAt(0, FLOOR, 2)]).toEqual([
    'log-placed-oak-ud',
    'log-placed-oak-ns',
  ]);
  expect(player.count('log-placed-oak-ud')).toBe(1);
});

test('in creative mode blocks break at once, drop nothing, and cost nothing', async () => {
  const game = await startTestGame({ playstyle: 'creative' });
  const player = await game.joinOnFloor();
  await player.say('/give rock-slate');
  await player.use(0.5, FLOOR, 2.5);
  expect([await game.blockAt(0, FLOOR, 2), player.count('rock-slate')]).toEqual(['rock-slate', 1]);
  expect(await player.mine(0, FLOOR, 2)).toBe(1);
  expect(game.looseItems()).toEqual({});
});

test('a torch points away from its wall, and drops when the wall goes', async () => {
  const { game, player } = await onFloor();
  await game.run(`/setblock 0 ${FLOOR + 1} 4 cobblestone-granite`);
  await player.say('/give torch-basic-lit-up');
  await player.use(0.5, FLOOR + 1.5, 4);
  expect(await game.blockAt(0, FLOOR + 1, 3)).toBe('torch-basic-lit-north');
  await game.run(`/setblock 0 ${FLOOR + 1} 4 air`);
  await game.tick(20);
  expect([await game.blockAt(0, FLOOR + 1, 3), game.looseItems()]).toEqual([
    'air',
    { 'game:torch-basic-lit-up': 1 },
  ]);
});

test('a flower needs soil, and a flint is picked up with a click', async () => {
  const { game, player } = await onFloor();
  await player.say('/give flower-cornflower-free');
  await player.use(0.5, FLOOR, 2.5);
  expect(await game.blockAt(0, FLOOR, 2)).toBe('air');
  await game.run(`/setblock 0 ${FLOOR - 1} 2 soil-medium-normal`);
  await player.use(0.5, FLOOR, 2.5);
  expect(await game.blockAt(0, FLOOR, 2)).toBe('flower-cornflower-free');

  await game.run(`/setblock 2 ${FLOOR} 0 looseflints-granite-free`);
  await game.tick();
  await player.use(2.5, FLOOR + 0.05, 0.5);
  expect(await game.blockAt(2, FLOOR, 0)).toBe('air');
  expect(player.count('flint')).toBeGreaterThan(0);
});

test('a column of sand falls whole, also across a restart', async () => {
  const { game } = await onFloor();
  await game.run(`/fill 4 ${FLOOR + 5} 4 4 ${FLOOR + 8} 4 sand-granite`);
  await game.tick(6);
  await game.restart();
  await game.join();
  await game.tick(80);
  const column = await Promise.all([0, 1, 2, 3, 4, 8].map((up) => game.blockAt(4, FLOOR + up, 4)));
  expect(column).toEqual(['sand-granite', 'sand-granite', 'sand-granite', 'sand-granite', 'air', 'air']);
  expect(game.looseItems()).toEqual({});
});

test('water spreads six blocks on the level, and dries up without its source', async () => {
  const { game, player } = await onFloor();
  await game.run(`/fill -12 ${FLOOR - 1} -12 12 ${FLOOR - 1} 12 rock-granite`);
  await game.run(`/setblock 0 ${FLOOR} 0 water-still-7`);
  await game.tick(100);
  const row = () => Promise.all([1, 6, 7].map((x) => game.blockAt(x, FLOOR, 0)));
  expect(await row()).toEqual(['water-e-6', 'water-e-1', 'air']);
  expect(player.client.world.liquidAt({ x: 6, y: FLOOR, z: 0, dimension: 0 }).code).toBe('game:water-e-1');

  await game.run(`/setblock 0 ${FLOOR} 0 air`);
  await game.tick(300);
  expect(await row()).toEqual(['air', 'air', 'air']);
});

test('water heads for the nearest drop and falls down it', async () => {
  const { game } = await onFloor();
  await game.run(`/fill -8 ${FLOOR - 3} -8 8 ${FLOOR - 2} 8 rock-granite`);
  await game.run(`/fill 2 ${FLOOR - 2} 4 2 ${FLOOR - 1} 4 air`);
  await game.run(`/setblock 0 ${FLOOR} 4 water-still-7`);
  await game.tick(100);
  expect([await game.blockAt(2, FLOOR - 2, 4), await game.blockAt(-1, FLOOR, 4)]).toEqual([
    'water-d-6',
    'air',
  ]);
});

test('a hole dug in a shore fills, and water turns lava to rock', async () => {
  const { game } = await onFloor();
  await game.run(`/fill 2 ${FLOOR} 2 8 ${FLOOR} 8 rock-granite`);
  await game.run(`/fill 3 ${FLOOR} 3 5 ${FLOOR} 7 water-still-7`);
  await game.run(`/setblock 7 ${FLOOR} 5 lava-still-7`);
  await game.tick(20);
  await game.run(`/setblock 6 ${FLOOR} 3 air`);
  await game.tick(20);
  expect(await game.blockAt(6, FLOOR, 3)).toMatch(/^water-/);
  await game.run(`/setblock 6 ${FLOOR} 5 air`);
  await game.tick(60);
  expect(await game.blockAt(7, FLOOR, 5)).toMatch(/^rock-/);
});

test('two players at one chest get each thing only once, however they click', async () => {
  const { game, player: first } = await onFloor();
  const second = await game.joinOnFloor({ name: 'Birch', x: 1.5 });
  await game.run(`/setblock 0 ${FLOOR} 2 chest-north`);
  await first.say('/give flint 5');
  for (const player of [first, second]) await player.use(0.5, FLOOR + 0.5, 2.5);
  first.act('quickMove', 'hotbar', 0);
  await game.tick();
  expect(second.count('flint', ['container'])).toBe(5);

  for (const player of [second, first]) player.act('quickMove', 'container', 0);
  await game.tick();
  expect([first.count('flint'), second.count('flint'), first.count('flint', ['container'])]).toEqual([
    0, 5, 0,
  ]);

  // Then both click at random, several times a tick, before either hears of the other's moves.
  for (const [index, path] of ['stick 40', 'flint 30', 'bone 9'].entries())
    await game.run(`/give ${path} ${game.players[index % 2].name}`);
  const dice = new Fuzzer();
  for (let move = 0; move < 600; move++) {
    const slot = [dice.pick(['hotbar', 'container', 'container']), dice.pick([0, 1, 2])];
    const [type, rest] = dice.pick([
      ['click', { button: 'left' }],
      ['click', { button: 'right' }],
      ['quickMove'],
      ['swapWithHotbar', { hotbarIndex: dice.pick([0, 1, 2]) }],
    ]);
    dice.pick([first, second]).act(type, ...slot, rest);
    if (move % 10 === 0) await game.tick();
  }
  await game.tick(2);
  const total = (path) => first.count(path) + second.count(path) + first.count(path, ['container']);
  expect([['stick', 'flint', 'bone'].map(total), first.slots.container]).toEqual([
    [40, 35, 9],
    second.slots.container,
  ]);
});

test('a broken chest spills its contents, and closes for whoever had it open', async () => {
  const { game, player } = await onFloor();
  await game.run(`/setblock 0 ${FLOOR} 4 chest-north`);
  await player.say('/give flint 5');
  await player.use(0.5, FLOOR + 0.5, 4.5);
  player.act('quickMove', 'hotbar', 0);
  await game.tick();
  game.world.breakBlock({ x: 0, y: FLOOR, z: 4, dimension: 0 });
  await game.tick();
  expect(player.local.inventory.state.value.dialog).toBeNull();
  expect(game.looseItems()).toEqual({ 'game:flint': 5, 'game:chest-north': 1 });
});

test('the last block within the world’s border can be built and walked on, and the next cannot', async () => {
  const { game, player } = await onFloor();
  const [east, north] = [33_554_431, -33_554_432];
  await game.run(`/fill ${east - 2} ${FLOOR - 1} ${north} ${east} ${FLOOR - 1} ${north + 2} rock-slate`);
  for (const [x, z] of [
    [east + 1, 0],
    [0, north - 1],
  ]) {
    const answer = await game.server.runCommand(`/setblock ${x} ${FLOOR} ${z} rock-slate`);
    expect(answer).toMatchObject({ ok: false, text: expect.stringContaining('from -33554432 to 33554431') });
  }

  game.server.players.apis()[0].teleport({ x: east - 1, y: FLOOR, z: north + 2, dimension: 0 });
  await game.tick();
  await game.waitFor(() => player.blockAt(east, FLOOR - 1, north) === 'game:rock-slate');
  player.lookAt(east + 9, FLOOR, north - 8);
  await player.hold(['forward'], 30);
  const { x, y, z } = player.motion;
  expect([Math.floor(x), y, Math.floor(z), player.lostReason]).toEqual([east, FLOOR, north, undefined]);
});
