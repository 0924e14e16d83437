import { expect, test } from 'vitest';
import { FIRST_VESSEL_SLOT, INPUT } from '../../../mods/survival/fire/firepit-work.ts';
import { writeFolder } from '../../main/mods/mod-on-disk.ts';
import { codeMod } from '../../support/code-mod.ts';
import { tickUntil } from '../../support/crafts/creatures.ts';
import { sharedFloor } from '../../support/shared-floor.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR } from '../../support/test-game.ts';

const MAIN = `
const east = {
  name: 'GATE_EAST_OF',
  usage: 'x',
  description: 'The place lies east of that.',
  read(words) {
    const edge = words.number('x');
    return ({ position }) => position.x >= edge;
  },
};
export default defineMod({
  start(api) {
    api.registerCondition(east);
    api.registerItemQuery({
      name: 'GATE_INGOT',
      usage: 'metal',
      description: 'An ingot of that.',
      read(words) {
        const code = 'game:ingot-' + words.word('metal');
        return () => [{ kind: 'item', code, count: 1 }];
      },
    });
    for (const name of ['GATE_EAST_OF', 'WEST_OF']) {
      try {
        api.registerCondition({ ...east, name });
      } catch (error) {
        api.log.warn('refused: ' + error.message);
      }
    }
  },
});`;

const condition = 'GATE_EAST_OF 0';
const item = (code, more) => ({ type: 'item', code: `game:${code}`, ...more });
const creature = (code, when, rule) => ({
  code,
  hitboxSize: { x: 0.3, y: 0.3 },
  server: { spawnconditions: { [when]: { condition, insideBlockCodes: ['game:*'], ...rule } } },
});
const ASSETS = {
  'blocktypes/pinata.json': {
    ...{ code: 'pinata', texture: { base: 'game:block/soil/peat' }, resistance: 0.1 },
    drops: [{ itemId: 'GATE_INGOT tin', condition }],
  },
  'entities/native.json': creature('native', 'worldgen', { triesPerChunk: { avg: 12 } }),
  'entities/visitor.json': creature('visitor', 'runtime', {
    ...{ chance: 1, maxQuantity: 999, minDistanceToPlayer: 16, tryOnlySurface: true },
  }),
  'recipes/barrel/gem.json': { condition, ingredients: [item('feather')], output: item('amethyst') },
  'recipes/knapping/gem.json': {
    condition,
    ingredient: item('flint'),
    pattern: [['##']],
    output: item('amethyst'),
  },
  'recipes/alloy/gem.json': {
    condition,
    ingredients: ['gold', 'lead'].map((metal) => item(`ingot-${metal}`, { minRatio: 0.4, maxRatio: 0.6 })),
    output: item('ingot-platinum'),
  },
  'recipes/cooking/broth.json': {
    ...{ code: 'featherbroth', condition },
    ingredients: [{ code: 'base', minQuantity: 1, maxQuantity: 1, validStacks: [item('feather')] }],
  },
};
const files = Object.fromEntries(
  Object.entries(ASSETS).map(([path, file]) => [`assets/gate/${path}`, JSON.stringify(file)]),
);
const onFloor = sharedFloor((atEnd) => ({
  dataDir: writeFolder(scratchFolder(atEnd), {
    ...codeMod('gate', MAIN, { files }),
    'modconfig/survival.json': { finds: false },
  }),
  hasWildlife: true,
  settings: { hostileCreatures: false },
}));

/** What `attempt` gives in a cell to the west, where the condition fails, and in one to the east. */
async function westAndEast(attempt) {
  const { game, player } = await onFloor();
  const results = [];
  for (const x of [-2, 2]) {
    results.push(await attempt({ game, player, cell: { x, y: FLOOR, z: 2, dimension: 0 } }));
    player.act('close');
    await game.tick();
  }
  return results;
}

const stack = (code, count = 1, kind = 'item') => ({ kind, code: `game:${code}`, count });
const shows = (player, word) => JSON.stringify(player.dialog.widgets).includes(word);

test('a mod’s own query must start with its id, and be the only one of its name', async () => {
  const { game } = await onFloor();
  expect(game.logged.filter((line) => line.includes('refused: ')).slice(0, 2)).toEqual([
    expect.stringContaining('GATE_EAST_OF'),
    expect.stringContaining('GATE_'),
  ]);
  expect(game.world.queries.mistakesIn('condition', 'GATE_EAST_OF far')).toHaveLength(1);
});

test('a mod’s own condition and item query serve in its files', async () => {
  const dropped = await westAndEast(async ({ game, player, cell: { x, y, z } }) => {
    await game.run(`/setblock ${x} ${y} ${z + 1} gate:pinata`);
    await player.mine(x, y, z + 1);
    await game.tick();
    return game.looseItems()['game:ingot-tin'];
  });
  expect(dropped).toEqual([undefined, 1]);
});

test('a condition gates a knapping recipe', async () => {
  const offered = await westAndEast(async ({ player, cell }) => {
    await player.say('/give flint 2');
    await player.use(cell.x + 0.5, FLOOR, cell.z + 0.5);
    return shows(player, 'amethyst');
  });
  expect(offered).toEqual([false, true]);
});

const inFirepit = (vessel, ...contents) =>
  Object.assign([null, null, null, null, null, null, null], { [INPUT]: stack(vessel, 1, 'block') }).toSpliced(
    FIRST_VESSEL_SLOT,
    contents.length,
    ...contents,
  );

test.each([
  ['a barrel', 'barrel', [stack('feather')], 'amethyst'],
  [
    'an alloy',
    'firepit-cold',
    inFirepit('crucible-blue-fired', stack('metalbit-gold', 10), stack('metalbit-lead', 10)),
    'platinum',
  ],
  ['a cooking', 'firepit-cold', inFirepit('claypot-blue-fired', stack('feather')), 'featherbroth'],
])('a condition gates %s recipe', async (_kind, block, slots, result) => {
  const offered = await westAndEast(async ({ game, player, cell }) => {
    await game.run(`/setblock ${cell.x} ${cell.y} ${cell.z} ${block}`);
    game.world.setSlots(cell, slots);
    await game.tick();
    await player.use(cell.x + 0.5, cell.y + 0.2, cell.z + 0.5);
    return shows(player, result);
  });
  expect(offered).toEqual([false, true]);
});

test('a condition gates where creatures come, with new land and later', async () => {
  const { game } = await onFloor();
  const placesOf = (code) =>
    game.world
      .entitiesNear({ x: 0, y: 120, z: 0, dimension: 0 }, 128)
      .flatMap((entity) => (entity.code === `gate:${code}` ? entity.position.x : []));
  await tickUntil(game, 'visitors', () => placesOf('visitor').length >= 8, 4000);
  expect(placesOf('native').length).toBeGreaterThan(0);
  expect([...placesOf('native'), ...placesOf('visitor')].filter((x) => x < 0)).toEqual([]);
});
