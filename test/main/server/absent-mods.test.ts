import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ModSwitches } from '../../../main/mods/mod-switches.ts';
import { codeMod } from '../../support/code-mod.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';

const at = (x, y = FLOOR, z = 0) => ({ x, y, z, dimension: 0 });
const item = (code, count = 1, attributes?) => ({
  kind: 'item',
  code,
  count,
  ...(attributes && { attributes }),
});
const peat = { base: 'game:block/soil/peat' };

/** A mod with one of everything that a world stores. */
function modOfEverything(id, { version = '1.0.0', suffix = '', remaps = [] } = {}) {
  const code = `export default defineMod({ startServer(api) {
    api.registerCommand(defineCommand({ name: '${id}', description: '', arguments: { note: argument.optional(argument.text()) },
      run: ({ note }) => (note && api.data.world.set('note', note), api.data.world.get('note') ?? 'nothing') }));
  } });`;
  const files = {
    [`assets/${id}/blocktypes/soil.json`]: { code: `soil${suffix}`, texture: peat, fertility: 100 },
    [`assets/${id}/itemtypes/gem.json`]: { code: `gem${suffix}`, texture: peat },
    [`assets/${id}/entities/toad.json`]: { code: `toad${suffix}` },
    [`assets/${id}/config/remaps.json`]: { update: remaps },
  };
  return codeMod(id, code, { files, info: { version } });
}

async function furnish(game, id, x) {
  const { world } = game;
  await game.run(`/${id} kept`);
  await game.run(`/setblock ${x} ${FLOOR} 0 ${id}:soil`);
  await game.run(`/setblock ${x} ${FLOOR + 1} 0 tallgrass-tall-free`);
  await game.run(`/setblock ${x} ${FLOOR} 2 chest-north`);
  world.setData(at(x), { moisture: x, seed: item(`${id}:gem`) });
  world.setSlots(at(x), [item('game:flint', 3)]);
  world.setSlots(at(x, FLOOR, 2), [null, item(`${id}:gem`, 7, { cut: 'oval' })]);
  world.setDecor(at(x, FLOOR, 2), 'north', world.content.block(`${id}:soil`));
  world.spawnCreature(`${id}:toad`, at(x + 0.5, FLOOR, 5.5)).setData({ warts: 3 });
  world.spawnStack('item', at(x + 0.5, FLOOR, 7.5), item(`${id}:gem`, 2));
  game.server.players.apis()[0].give(item(`${id}:gem`, 4));
}

/** All that lies on the floor and in the player's pockets, as codes. */
function everything(game) {
  const { world, server } = game;
  const cells = [];
  for (let x = -8; x <= 8; x++)
    for (const cell of [at(x), at(x, FLOOR + 1), at(x, FLOOR, 2)]) {
      const decor = server.world.loaded.decorIdsAt(cell)?.map((id) => world.content.blocks[id].code);
      cells.push([world.blockAt(cell).code, server.world.loaded.blockEntityAt(cell), decor]);
    }
  const entities = world
    .entitiesNear(at(0), 16)
    .map(({ code, data, stack }) => JSON.stringify({ code, data, stack }));
  return JSON.stringify({
    cells,
    entities: entities.sort(),
    hotbar: server.players.apis()[0].slots('hotbar'),
  });
}

async function furnishedGame(ids) {
  const game = await startTestGame({ dataDir: dataDirWith(...ids.map((id) => modOfEverything(id))) });
  await game.joinOnFloor({ x: -6.5 });
  for (const [index, id] of ids.entries()) await furnish(game, id, 2 * index);
  await game.tick(5);
  return game;
}

async function reopen(game, switches = {}, options = {}) {
  new ModSwitches(game.dataDir).set(switches);
  await game.restart(options);
  return game.join();
}

const backups = ({ dataDir }) => readdirSync(join(dataDir, 'backups'));

test('any order of switching mods on and off, with play and saves between, loses nothing', async () => {
  const ids = ['amber', 'beryl', 'coral'];
  const game = await furnishedGame(ids);
  const furnished = everything(game);
  const switches = fc.record(Object.fromEntries(ids.map((id) => [id, fc.boolean()])));

  await fc.assert(
    fc.asyncProperty(fc.array(switches, { minLength: 1, maxLength: 3 }), async (sets) => {
      for (const set of sets) {
        await reopen(game, set);
        // Beside each plant, so that it is asked whether it can stay, and so that the chunk is written anew.
        for (const code of ['rock-granite', 'air'])
          await game.run(`/fill -1 ${FLOOR + 1} 1 6 ${FLOOR + 1} 1 ${code}`);
        await game.tick(5);
        expect(everything(game)).toBe(furnished);
        for (const id of ids) {
          expect(game.world.content.typeOf(item(`${id}:gem`)).isPlaceholder ?? false).toBe(!set[id]);
          if (set[id]) expect(await game.run(`/${id}`)).toBe('kept');
        }
      }
    }),
    { numRuns: IS_THOROUGH ? 10 : 2 },
  );
  await reopen(game, { amber: true, beryl: true, coral: true });
  expect(everything(game)).toBe(furnished);
  for (const id of ids) expect(await game.run(`/${id}`)).toBe('kept');
});

test('a broken placeholder drops itself and its contents, and only a purge removes what a mod has left', async () => {
  const game = await furnishedGame(['amber', 'beryl']);
  await game.close();
  new ModSwitches(game.dataDir).set({ amber: false });
  await expect(game.open({ purge: true })).rejects.toThrow(/Nothing was purged.*amber is missing/);

  const player = await reopen(game);
  expect(player.chat).toEqual([
    'The mods have changed: amber is missing.',
    expect.stringContaining('backed up'),
  ]);
  expect(game.world.dropsAt(at(0)).map(({ code, count }) => `${count} ${code}`)).toEqual([
    '1 amber:soil',
    '3 game:flint',
  ]);

  const ofBeryl = everything(game).match(/beryl:\w+/g);
  await reopen(game, {}, { purge: true });
  expect(backups(game)).toHaveLength(2);
  expect(everything(game)).not.toContain('amber');
  expect(everything(game).match(/beryl:\w+/g)).toEqual(ofBeryl);
  await reopen(game, { amber: true });
  expect([await game.run('/amber'), await game.run('/beryl')]).toEqual(['nothing', 'kept']);
});

test('renames that an update declares reach blocks, decor, containers, pockets, data and creatures, after a backup', async () => {
  const game = await furnishedGame(['amber']);
  const before = everything(game);
  const remaps = [
    '/bir remapq amber:soil1 amber:soil force',
    '/bir remapq  Amber:soil2 amber:soil1 force',
    '/iir remap amber:gem2 amber:gem',
    '/eir remapq amber:toad2 amber:toad force',
    '/bir remapq amber:soil2 game:rock-granite force',
    '/iir remapq amber:a amber:b',
    '/iir remapq amber:b amber:a',
  ];
  await game.close();
  writeFolder(game.dataDir, modOfEverything('amber', { version: '2.0.0', suffix: '2', remaps }));
  await reopen(game);
  expect(everything(game)).toBe(before.replace(/amber:\w+/g, (code) => `${code}2`));
  expect(await game.blockAt(0, FLOOR - 1, 0)).toBe('rock-granite');
  await reopen(game);
  expect(backups(game)).toHaveLength(1);
});
