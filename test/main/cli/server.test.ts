import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { RemoteWorld } from '../../../main/launcher/servers/remote-world.ts';
import { checkWorld } from '../../../main/savegame/check-world.ts';
import { openDatabase } from '../../../main/savegame/database.ts';
import { records } from '../../../main/savegame/records.ts';
import { channelPair } from '../../../shared/protocol/channel.ts';
import { startServerProcess, wildstead } from '../../support/command-line.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { TestPlayer } from '../../support/test-player.ts';

async function socketChannel(port) {
  const remote = new RemoteWorld(scratchFolder());
  onTestFinished(() => remote.close());
  await remote.contact({ address: `127.0.0.1:${port}`, name: 'Ash', password: '' }, () => {});
  const [ours, theirs] = channelPair();
  remote.enter(theirs);
  return ours;
}

test('the console answers each line in order, and /stop ends the server', async () => {
  const server = await startServerProcess(scratchFolder());
  expect(server.ready).toEqual({ event: 'ready', port: expect.any(Number) });
  const lines = [
    '/setblock 5000 200 -5000 game:rock-slate',
    '/getblock 5000 200 -5000 0',
    '/nope',
    '/fill 0 250 0 1 250 1 chest-north',
    '/stop',
  ];
  server.child.stdin.write(lines.map((line) => `${line}\r\n`).join(''));

  const answers = [];
  while (answers.length < lines.length) answers.push(await server.next());
  expect(answers.map(({ ok }) => ok)).toEqual([true, true, false, true, true]);
  expect(answers[1].text).toBe('game:rock-slate');
  expect((await server.ended).status).toBe(0);
});

test.skipIf(process.platform === 'win32').each(['SIGTERM', 'SIGINT'])(
  '%s saves and exits',
  async (signal) => {
    const dataDir = scratchFolder();
    const server = await startServerProcess(dataDir);
    await server.ask('/setblock 0 250 0 rock-slate');
    server.child.kill(signal);
    expect((await server.ended).status).toBe(0);
    expect(await (await startServerProcess(dataDir)).ask('/getblock 0 250 0')).toEqual({
      ok: true,
      text: 'game:rock-slate',
    });
  },
);

test('killed while saving, the world is sound and is all of one save or all of the next', async () => {
  const dataDir = scratchFolder();
  const rocks = ['slate', 'chalk', 'basalt', 'shale'];
  for (let round = 1; round < rocks.length; round++) {
    const server = await startServerProcess(dataDir);
    await server.ask(`/fill -50 250 -50 50 250 50 rock-${rocks[round - 1]}`);
    await server.ask('/save');
    await server.ask(`/fill -50 250 -50 50 250 50 rock-${rocks[round]}`);
    server.child.stdin.write('/save\n');
    // Any moment must do; these fall before, in and after the commit.
    await setTimeout((round - 1) * 10);
    server.child.kill('SIGKILL');
    await server.ended;

    expect(checkWorld(join(dataDir, 'saves', 'test.db')).problems).toEqual([]);
    const reopened = await startServerProcess(dataDir);
    const corners = [await reopened.ask('/getblock -50 250 -50'), await reopened.ask('/getblock 50 250 50')];
    expect([rocks[round - 1], rocks[round]].map((rock) => `game:rock-${rock}`)).toContain(corners[0].text);
    expect(corners[1]).toEqual(corners[0]);
    await reopened.ask('/stop');
    await reopened.ended;
  }
});

test('killed while an item goes to and from a chest, the item is in exactly one place', async () => {
  const dataDir = scratchFolder();
  const server = await startServerProcess(dataDir);
  const player = await TestPlayer.join(undefined, await socketChannel(server.ready.port), 'Ash');
  const [x, y, z] = [player.motion.x, player.motion.y, player.motion.z].map(Math.floor);
  const position = { x, y: y + 2, z, dimension: 0 };
  await server.ask(`/setblock ${x} ${y + 2} ${z} chest-north`);
  await server.ask(`/summon magicwand ${x + 0.5} ${y + 0.5} ${z + 0.5}`);
  player.client.server.send('useBlock', {
    sequence: 0,
    hit: { position, face: 'down', point: { x: 0.5, y: 0, z: 0.5 } },
  });
  await expect
    .poll(() => [player.count('magicwand'), player.slots.container.length > 0], { timeout: 60_000 })
    .toEqual([1, true]);

  for (let move = 0; move < 7; move++) {
    player.act('quickMove', move % 2 === 0 ? 'hotbar' : 'container', 0);
    if (move < 6) await server.ask('/save');
  }
  server.child.stdin.write('/save\n');
  server.child.kill('SIGKILL');
  await server.ended;

  const { database } = openDatabase(join(dataDir, 'saves', 'test.db'));
  const all = (table, format) =>
    database.prepare(`SELECT data FROM ${table}`).pluck().all().map(format.decode);
  const stacks = [
    ...all('chunks', records.chunk).flatMap((chunk) =>
      chunk.blockEntities.flatMap(([, entity]) => entity.slots),
    ),
    ...all('players', records.player).flatMap(({ slots }) => Object.values(slots).flat()),
    ...all('columns', records.column).flatMap(({ entities }) => entities.map(({ stack }) => stack)),
  ];
  database.close();
  // The land has things of its own, but no wand.
  const wand = { kind: 'item', code: 'game:magicwand', count: 1 };
  expect(stacks.filter((stack) => stack?.code === wand.code)).toEqual([wand]);
});

test('a running world is refused to a second server, and its port to another world', async () => {
  const dataDir = scratchFolder();
  const { ready } = await startServerProcess(dataDir);
  const again = await wildstead('server', '--world', 'test', '--port', '0', '--data', dataDir);
  expect(again).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('open in another') });
  const clash = await wildstead(
    'server',
    '--world',
    'other',
    '--port',
    String(ready.port),
    '--data',
    dataDir,
  );
  expect(clash).toMatchObject({ status: 1, stderr: expect.stringContaining(`port ${ready.port}`) });
});

test('world pregen, check and backup', async () => {
  const dataDir = scratchFolder();
  const world = (...args) => wildstead('world', ...args, '--data', dataDir);
  expect(await world('pregen', 'My world', '--size', '96', '--seed', '7')).toMatchObject({ status: 0 });
  expect(await world('check', 'My world')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/sound: 7\d records/),
  });

  const { stdout: backup } = await world('backup', 'My world');
  copyFileSync(backup.trim(), join(dataDir, 'saves', 'Restored.db'));
  const { database } = openDatabase(join(dataDir, 'saves', 'Restored.db'));
  database.exec("UPDATE chunks SET data = x'00' WHERE x = 1 AND y = 2 AND z = -1").close();
  expect(await world('check', 'Restored')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('chunk 1, 2, -1'),
  });
  expect(await world('check', 'Nowhere')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no world named'),
  });
});

test.each([['server'], ['world', 'pregen', 'a', '--size', 'big'], ['frobnicate'], ['--port', '99999']])(
  'wrong usage exits with 2: %s',
  async (...args) => {
    expect(await wildstead(...args, '--data', scratchFolder())).toMatchObject({ status: 2, stdout: '' });
  },
);
