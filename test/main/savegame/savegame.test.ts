import Database from 'better-sqlite3';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkWorld } from '../../../main/savegame/check-world.ts';
import { records } from '../../../main/savegame/records.ts';
import { WorldFiles } from '../../../main/savegame/world-files.ts';
import { openWorld } from '../../../main/server/open-world.ts';
import { mapBlocks } from '../../../shared/voxel/packed-chunk.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const FLOOR_CHUNK = 'x = 0 AND z = 0 AND y = 7';

function inDatabase(file, work) {
  const database = new Database(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

test('blocks, chests, loose items, the player, the time and mod data are as they were left', async () => {
  let api;
  const game = await startTestGame({
    extraMods: [{ id: 'notes', dependencies: [], systems: [{ startServer: (given) => (api = given) }] }],
  });
  const player = await game.joinOnFloor();
  await game.run(`/setblock 0 ${FLOOR} 2 chest-north`);
  await game.run(`/summon bone 6 ${FLOOR} 6`);
  await player.say('/give flint 5');
  await player.say('/give stick 3');
  await player.use(0.5, FLOOR + 0.5, 2.5);
  player.act('quickMove', 'hotbar', 0);
  player.act('click', 'hotbar', 1, { button: 'left' });
  api.data.world.set('list', ['a', { b: 1 }]);
  await player.hold(['left'], 5);
  await game.tick(20);
  const [motion, days] = [player.motion, api.days];

  await game.restart();
  const back = await game.join({ name: 'Renamed' });
  expect([back.motion, api.days, api.data.world.get('list')]).toEqual([motion, days, ['a', { b: 1 }]]);
  expect(back.count('stick', ['hotbar'])).toBe(3);
  expect(game.looseItems()).toEqual({ 'game:bone': 1 });
  await back.use(0.5, FLOOR + 0.5, 2.5);
  expect(back.count('flint', ['container'])).toBe(5);
});

test('a block whose mod is absent keeps its code and its data through play and saving', async () => {
  const game = await startTestGame();
  await game.run(`/setblock 1 ${FLOOR} 1 chest-north`);
  await game.close();
  const readChunk = (database) =>
    records.chunk.decode(database.prepare(`SELECT data FROM chunks WHERE ${FLOOR_CHUNK}`).pluck().get());
  const before = inDatabase(game.file, (database) => {
    const chunk = mapBlocks(readChunk(database), (code) => code.replace('game:chest', 'gone:safe'));
    chunk.blockEntities[0][1].slots[0] = {
      kind: 'item',
      code: 'gone:gem',
      count: 70,
      attributes: { cut: 3 },
    };
    database.prepare(`UPDATE chunks SET data = ? WHERE ${FLOOR_CHUNK}`).run(records.chunk.encode(chunk));
    database.exec("INSERT INTO block_codes VALUES ('gone:safe-north')");
    return chunk;
  });

  await game.open();
  await game.run(`/setblock 2 ${FLOOR} 1 rock-slate`);
  expect(await game.blockAt(1, FLOOR, 1)).toBe('gone:safe-north');
  await game.close();
  const after = inDatabase(game.file, readChunk);
  expect(after.solid.palette).toEqual(['game:air', 'gone:safe-north', 'game:rock-slate']);
  expect(after.blockEntities).toEqual(before.blockEntities);
});

test('a damaged chunk is named and set aside, and the rest of the world loads', async () => {
  const game = await startTestGame();
  await game.run(`/fill 0 200 0 0 ${FLOOR} 0 rock-slate`);
  await game.close();
  inDatabase(game.file, (database) =>
    database.exec(`UPDATE chunks SET data = x'0badf00d' WHERE ${FLOOR_CHUNK}`),
  );
  expect(checkWorld(game.file).problems).toEqual([
    expect.stringContaining('chunk 0, 7, 0 in dimension 0 is damaged'),
  ]);

  await game.open();
  expect([await game.blockAt(0, 200, 0), await game.blockAt(0, FLOOR, 0)]).toEqual(['rock-slate', 'air']);
  expect(game.logged).toContainEqual(
    expect.stringMatching(/test\.db: the record of chunk 0, 7, 0 .* is damaged/),
  );
  await game.close();
  expect(checkWorld(game.file)).toMatchObject({ problems: [], setAside: ['chunk 0, 7, 0 in dimension 0'] });
  expect(
    inDatabase(game.file, (database) =>
      database.prepare('SELECT hex(data) FROM damaged_records').pluck().get(),
    ),
  ).toBe('0BADF00D');
});

test('a torn page closes the world with the way out, and its repaired copy opens', async () => {
  const game = await startTestGame();
  await game.run(`/fill 0 ${FLOOR} 0 40 ${FLOOR} 0 rock-slate`);
  await game.close();
  const page = inDatabase(game.file, (database) =>
    database
      .prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'sqlite_autoindex_chunks_1'")
      .pluck()
      .get(),
  );
  const torn = readFileSync(game.file).fill(0, (page - 1) * 4096, page * 4096);
  writeFileSync(game.file, torn);

  await game.open();
  await game.server.runCommand(`/setblock 0 ${FLOOR} 0 rock-chalk`);
  await game.server.stopRequested;
  await expect(game.close()).rejects.toThrow(/test\.db is damaged .* repair it into a copy/);
  expect(readFileSync(game.file).equals(torn)).toBe(true);
  await game.open({ name: new WorldFiles(game.dataDir).repair('test').name });
  expect(await game.blockAt(0, FLOOR, 0)).toBe('rock-slate');
});

test('a save that fails changes nothing and forgets nothing', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  await game.run('/save');
  await game.run(`/setblock 3 ${FLOOR} 3 rock-slate`);
  // Players are written after chunks, so this fails halfway through.
  inDatabase(game.file, (database) =>
    database.exec(
      "CREATE TRIGGER full BEFORE INSERT ON players BEGIN SELECT RAISE(FAIL, 'disk is full'); END",
    ),
  );
  const savedCodes = () =>
    inDatabase(
      game.file,
      (database) =>
        records.chunk.decode(database.prepare(`SELECT data FROM chunks WHERE ${FLOOR_CHUNK}`).pluck().get())
          .solid.palette,
    );

  await game.tick(200);
  expect(player.client.chat.value.at(-1).text).toMatch(/test\.db could not be saved: disk is full/);
  expect(savedCodes()).not.toContain('game:rock-slate');
  inDatabase(game.file, (database) => database.exec('DROP TRIGGER full'));
  await game.tick(200);
  expect(savedCodes()).toContain('game:rock-slate');
});

test.each([
  [
    'a newer format',
    (file) => inDatabase(file, (database) => database.pragma('user_version = 99')),
    /newer Wildstead/,
  ],
  ['another kind of file', (file) => writeFileSync(file, 'my diary'), /not a Wildstead world/],
  ['a truncated file', (file) => writeFileSync(file, readFileSync(file).subarray(0, 5000)), /cannot be read/],
])('%s is named, refused and left untouched', async (_, spoil, message) => {
  const dataDir = scratchFolder();
  const files = new WorldFiles(dataDir);
  files.create({ name: 'Vale', seed: '1', playstyle: 'survival' });
  spoil(files.fileOf('Vale'));
  const before = readFileSync(files.fileOf('Vale'));

  await expect(openWorld({ dataDir, name: 'Vale' })).rejects.toThrow(message);
  expect(files.list()).toMatchObject([{ name: 'Vale', problem: expect.stringContaining('Vale.db') }]);
  expect(readFileSync(files.fileOf('Vale')).equals(before)).toBe(true);
});

test('an open world cannot be opened again, renamed or deleted, but can be listed and copied', async () => {
  const game = await startTestGame();
  const files = new WorldFiles(game.dataDir);
  await game.run(`/setblock 0 ${FLOOR} 0 rock-slate`);
  await game.run('/save');
  await expect(openWorld({ dataDir: game.dataDir, name: 'test' })).rejects.toThrow('open in another');
  expect(() => files.rename('test', 'other')).toThrow('open in another');
  expect(() => files.delete('test')).toThrow('open in another');

  expect([await files.duplicate('test'), await files.duplicate('test')]).toEqual([
    'test copy',
    'test copy 2',
  ]);
  expect(files.list().map(({ details }) => details.seed)).toEqual(['1', '1', '1']);
  await game.restart({ name: 'test copy 2' });
  expect(await game.blockAt(0, FLOOR, 0)).toBe('rock-slate');
});

test('names must be free and make a file on every system', () => {
  const files = new WorldFiles(scratchFolder());
  const create = (name) => () => files.create({ name, seed: '', playstyle: 'creative' });
  create('Île d’été')();
  expect(create(' île D’ÉTÉ ')).toThrow('already a world named');
  for (const name of ['', '../up', 'a:b', 'NUL', '.hidden', 'x'.repeat(61)])
    expect(create(name), name).toThrow(/name/);

  files.rename('Île d’été', 'ÎLE D’ÉTÉ');
  expect(files.list()).toMatchObject([{ name: 'ÎLE D’ÉTÉ', details: { playstyle: 'creative', day: 1 } }]);
  files.delete('ÎLE D’ÉTÉ');
  expect(files.list()).toEqual([]);
});
