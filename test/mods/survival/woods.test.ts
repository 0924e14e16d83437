import { expect, test } from 'vitest';
import { isFed } from '../../../mods/survival/woods/leaf-decay.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const at = (x, y, z) => ({ x, y, z, dimension: 0 });
const steadily = (celsius) => ({ precipitation: 0, minTemperature: celsius, maxTemperature: celsius });

test('trees, grass, berries and bees live by the weather, and catch up', async () => {
  const game = await startTestGame();
  let player = await game.joinOnFloor();
  const code = (x, y, z) => game.world.blockAt(at(x, y, z)).code.replace('game:', '');
  const set = (x, y, z, path) => game.run(`/setblock ${x} ${y} ${z} ${path}`);
  const randomTick = (x, y, z, times = 1) => {
    for (let time = 0; time < times; time++) game.server.world.editor.runHook('onRandomTick', at(x, y, z));
    return code(x, y, z);
  };
  const pass = async (days, celsius) => {
    game.world.setWeather(steadily(celsius));
    await game.run(`/time add ${days}`);
  };
  const count = (material) =>
    game.world
      .readBlocks(at(-12, FLOOR, -10), at(12, 255, 14))
      .filter((id) => game.world.content.blocks[id].code.startsWith(`game:${material}`)).length;
  await game.run(`/fill -8 ${FLOOR - 1} -8 8 ${FLOOR - 1} 8 soil-medium-none`);

  // Grass creeps onto lit soil from its neighbours, and dies under cover.
  expect(randomTick(-7, FLOOR - 1, 7, 200)).toBe('soil-medium-none');
  await set(-8, FLOOR - 1, 7, 'soil-medium-normal');
  expect(randomTick(-7, FLOOR - 1, 7, 200)).toBe('soil-medium-normal');
  await set(-7, FLOOR, 7, 'rock-granite');
  await game.tick();
  expect(randomTick(-7, FLOOR - 1, 7, 200)).toBe('soil-medium-none');

  // A seed becomes a sapling. Frost strips a bush, and in the cold nothing grows.
  await player.say('/give treeseed-birch');
  await game.tick(2);
  await player.use(0.5, FLOOR, 2.5);
  await game.tick(2);
  expect([code(0, FLOOR, 2), player.count('treeseed-birch')]).toEqual(['sapling-birch-free', 0]);
  await set(-7, FLOOR, -7, 'sapling-birch-free');
  await set(-7, FLOOR + 2, -7, 'rock-granite');
  await set(-3, FLOOR, -3, 'smallberrybush-blueberry-ripe');
  await set(7, FLOOR, -7, 'wildbeehive');
  await player.goTo(5.5, FLOOR, -4.5);
  await pass(6, -5);
  expect(randomTick(0, FLOOR, 2)).toMatch(/^sapling/);
  expect(randomTick(-3, FLOOR, -3)).toBe('smallberrybush-blueberry-empty');
  expect(randomTick(7, FLOOR, -7)).toBe('wildbeehive-dormant');

  // A cool spring brings blossom, and only warmth brings fruit.
  await pass(2.5, 6);
  expect(randomTick(-3, FLOOR, -3)).toBe('smallberrybush-blueberry-flowering');
  await set(5, FLOOR, -3, 'skep-reed-empty-north');
  await pass(2, 15);
  await game.restart();
  player = await game.join();
  for (let tick = 0; tick < 90; tick++) game.server.tick();
  expect(code(-3, FLOOR, -3)).toBe('smallberrybush-blueberry-ripe');
  expect(code(0, FLOOR, 2)).toBe('log-grown-birch-ud');
  expect(game.world.dataAt(at(-7, FLOOR, -7)).lacks).toBe('cramped');

  // A swarm comes only to flowers.
  expect(code(5, FLOOR, -3)).toBe('skep-reed-empty-north');
  await game.run(`/fill 3 ${FLOOR} -8 5 ${FLOOR} -7 flower-catmint-free`);
  expect(randomTick(5, FLOOR, -3)).toBe('skep-reed-empty-north');
  expect(randomTick(7, FLOOR, -7)).toBe('wildbeehive');
  await pass(0.6, 15);
  expect(randomTick(5, FLOOR, -3)).toBe('skep-reed-populated-north');

  // They sting whoever takes their honey, unless there is smoke.
  const rob = async () => {
    await pass(2.1, 15);
    randomTick(5, FLOOR, -3);
    await game.tick(2);
    player.lookAt(5.5, FLOOR + 0.3, -2.5);
    await player.hold(['use'], 24);
    await game.tick(22);
  };
  await set(6, FLOOR, -3, 'torch-basic-lit-up');
  await rob();
  expect([player.count('honeycomb'), player.health]).toEqual([3, 20]);
  await set(6, FLOOR, -3, 'air');
  await rob();
  expect(player.count('honeycomb')).toBe(6);
  expect(player.health).toBeLessThan(20);

  // Leaves wither without their trunk, but not those that were placed.
  await set(0, FLOOR, 3, 'leaves-placed-oak');

  expect(count('leaves-grown')).toBeGreaterThan(20);
  for (let y = FLOOR; y < 256; y++)
    for (let z = -4; z <= 8; z++)
      for (let x = -6; x <= 6; x++)
        if (code(x, y, z).startsWith('log-')) game.world.setBlock(at(x, y, z), game.world.content.air);
  await game.run(`/fill -8 ${FLOOR - 1} -8 8 ${FLOOR - 1} 8 rock-granite`);
  for (let tick = 0; tick < 4000 && (tick % 100 > 0 || count('leaves-grown') > 0); tick++) game.server.tick();
  expect([count('leaves-grown'), code(0, FLOOR, 3)]).toEqual([0, 'leaves-placed-oak']);

  // Every sapling has its tree, and a standing tree feeds its leaves.
  const root = at(0, 150, 0);
  for (const { attributes } of game.world.content.blocks.filter(({ code }) =>
    /:sapling-.*-free/.test(code),
  )) {
    const parts = game.world.planTree(`game:${attributes.treeGen}`, root);
    const key = ({ x, y, z }) => (x + 64) * 65536 + (z + 64) * 256 + y;
    const cells = new Map(parts.map(({ position, block }) => [key(position), block]));
    const tree = { isLoaded: () => true, blockAt: (cell) => cells.get(key(cell)) ?? game.world.content.air };
    const leaves = parts.filter(({ block }, index) => block.material === 'leaves' && index % 16 === 0);
    const fed = leaves.filter(({ position }) => isFed(tree, position));
    expect(fed.length / leaves.length, attributes.treeGen).toBeGreaterThan(0.97);
  }
  expect(game.world.planTree('game:nosuchtree', root)).toBeUndefined();
  expect(() => game.world.planTree('game:oak', root, 99)).toThrow('at most 8');
});
