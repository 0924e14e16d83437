import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDatabase } from '../../../main/savegame/database.ts';
import { startServerProcess, wildstead } from '../../support/command-line.ts';
import { scratchFolder } from '../../support/scratch.ts';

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

test.skipIf(process.platform === 'win32')(
  'SIGTERM, SIGINT and a closed terminal each save and exit',
  async () => {
    const dataDir = scratchFolder();
    let server = await startServerProcess(dataDir);
    for (const [signal, rock] of Object.entries({ SIGTERM: 'slate', SIGINT: 'chalk', SIGHUP: 'basalt' })) {
      await server.ask(`/setblock 0 250 0 rock-${rock}`);
      server.child.kill(signal);
      expect((await server.ended).status, signal).toBe(0);
      server = await startServerProcess(dataDir);
      expect(await server.ask('/getblock 0 250 0')).toEqual({ ok: true, text: `game:rock-${rock}` });
    }
  },
);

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
