import Database from 'better-sqlite3';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addressSet, identifyCaller } from '../../../main/masterserver/caller.ts';
import { latestVersion } from '../../../main/masterserver/client.ts';
import { openMasterDatabase } from '../../../main/masterserver/database.ts';
import { startMasterserver } from '../../../main/masterserver/masterserver.ts';
import { ServerList } from '../../../main/masterserver/server-list.ts';
import packageInfo from '../../../package.json' with { type: 'json' };
import { scratchFolder } from '../../support/scratch.ts';
import { MINUTE, listening, registration, startList } from './test-list.ts';

const TIMEOUT = { status: 'timeout', data: 'timeout' };
const CLOSED = { status: 'bad', data: 'port not opened' };
const from = (address) => ({ 'X-Forwarded-For': address });

test('a server is listed in the official shape from register to unregister', async () => {
  const [list, port] = [await startList(), await listening()];
  expect(await list.call('list')).toEqual({ status: 'ok', data: [] });
  const name = `é "'); DROP TABLE servers; <script>\0 🌲`;
  const { status, data: token } = await list.call('register', registration(port, { name }));
  expect([status, token.length, Buffer.from(token, 'base64').length]).toEqual(['ok', 44, 32]);
  expect(await list.servers()).toMatchObject([{ players: 0 }]);

  expect(await list.call('heartbeat', { token, players: 3 })).toEqual({ status: 'ok' });
  expect(await list.servers()).toEqual([
    {
      serverName: name,
      serverIP: `127.0.0.1:${port}`,
      playstyle: { id: 'surviveandbuild', langCode: 'preset-surviveandbuild' },
      mods: [{ id: 'lanterns', version: '1.0.2' }],
      maxPlayers: '16',
      players: 3,
      gameVersion: 'wildstead-0.1.0',
      hasPassword: false,
      whitelisted: true,
      gameDescription: '<h1>Welcome</h1>',
    },
  ]);

  for (const other of [null, 'wrong'])
    expect(await list.call('unregister', { token: other })).toEqual({ status: 'ok' });
  expect(await list.servers()).toHaveLength(1);
  expect(await list.call('unregister', { token })).toEqual({ status: 'ok' });
  expect(await list.servers()).toEqual([]);
  expect(await list.call('heartbeat', { token, players: 0 })).toEqual(TIMEOUT);
});

test('a silent server is hidden after 6 minutes and forgotten after 10', async () => {
  const list = await startList();
  const { data: token } = await list.call('register', registration(await listening()));
  list.clock.ms += 6 * MINUTE - 1;
  expect(await list.servers()).toHaveLength(1);
  list.clock.ms += 1;
  expect(await list.servers()).toEqual([]);
  expect(await list.call('heartbeat', { token, players: 0 })).toEqual({ status: 'ok' });
  expect(await list.servers()).toHaveLength(1);
  list.clock.ms += 10 * MINUTE;
  expect(await list.call('heartbeat', { token, players: 0 })).toEqual(TIMEOUT);
  expect(await list.servers()).toEqual([]);
});

test('registering a port again replaces its entry, which outlives a restart', async () => {
  const [list, port] = [await startList(), await listening()];
  const first = await list.call('register', registration(port));
  const second = await list.call('register', registration(port, { name: 'New', gameDescription: undefined }));
  await list.stop();
  await list.start();
  expect(await list.servers()).toMatchObject([{ serverName: 'New', gameDescription: null }]);
  expect(await list.call('heartbeat', { token: first.data, players: 1 })).toEqual(TIMEOUT);
  expect(await list.call('heartbeat', { token: second.data, players: 1 })).toEqual({ status: 'ok' });
});

// Only Linux answers on all of 127.0.0.0/8.
test.runIf(process.platform === 'linux')(
  "the port is checked at the caller's address, which only a declared proxy can name",
  async () => {
    let visits = 0;
    const other = createServer((socket) => (visits++, socket.destroy()));
    const port = await listening(other, '127.0.0.2');
    const body = registration(port, {
      serverIP: '127.0.0.2',
      host: '127.0.0.2',
      serverUrl: 'http://127.0.0.2',
    });
    for (const trustProxy of [[], ['127.0.0.9']])
      expect(await (await startList({ trustProxy })).call('register', body, from('127.0.0.2'))).toEqual(
        CLOSED,
      );

    const list = await startList({ trustProxy: ['127.0.0.1'] });
    expect(await list.call('register', body, from('127.0.0.2, 127.0.0.3'))).toEqual(CLOSED);
    expect((await list.call('register', body, from('localhost'))).data).toContain('X-Forwarded-For');
    expect(visits).toBe(0);
    await list.call('register', body, from('127.0.0.3, 127.0.0.2'));
    expect(await list.servers()).toMatchObject([{ serverIP: `127.0.0.2:${port}` }]);
  },
);

test.each([
  ['::ffff:192.0.2.1', undefined, '192.0.2.1', '192.0.2.1'],
  ['2001:DB8:0:0:1::1', undefined, '2001:db8::1:0:0:1', '2001:db8:0:0::/64'],
  ['10.0.0.1', '192.0.2.9, 192.0.2.1:5000, 10.0.0.2', '192.0.2.1', '192.0.2.1'],
  ['::ffff:10.0.0.1', '[2001:db8:1:2::3]:5000', '2001:db8:1:2::3', '2001:db8:1:2::/64'],
  ['192.0.2.1', '127.0.0.1', '192.0.2.1', '192.0.2.1'],
])('a call from %s for %s comes from %s', (remoteAddress, header, address, network) => {
  const caller = identifyCaller(
    { remoteAddress, localAddress: '10.0.0.7' },
    header,
    addressSet(['10.0.0.0/8']),
  );
  expect(caller).toEqual({ address, network, isLocal: false });
});

test('a bad request is refused with its reason, and lists nothing', async () => {
  const [list, port] = [await startList(), await listening()];
  const ofSize = (bytes) => JSON.stringify(registration(port)).padEnd(bytes);
  for (const [body, code, reason, headers] of [
    ['{', 400, 'not JSON'],
    ['', 400, 'not JSON'],
    [Buffer.of(0xff, 0xfe, 0x7b), 400, 'not JSON'],
    ['[]', 400, 'The body is wrong'],
    ['['.repeat(100_000) + ']'.repeat(100_000), 400, 'The body is wrong'],
    [registration(65_536), 400, 'port is wrong'],
    [registration(port, { Mods: [{ id: 1 }] }), 400, 'Mods.0.id is wrong'],
    [registration(port), 403, 'Web pages', { Origin: 'http://127.0.0.1' }],
    [ofSize(256 * 1024 + 1), 413, '256 KiB'],
    [new Blob([ofSize(256 * 1024 + 1)]).stream(), 413, '256 KiB'],
  ]) {
    const response = await list.send('/api/v1/servers/register', body, {
      ...headers,
      Connection: 'keep-alive',
    });
    expect([response.status, await response.json()]).toEqual([
      code,
      { status: 'bad', data: expect.stringContaining(reason) },
    ]);
  }
  expect(await list.servers()).toEqual([]);
  expect((await list.call('register', ofSize(256 * 1024))).status).toBe('ok');
  expect((await list.call('register', `\uFEFF${ofSize(0)}`)).status).toBe('ok');
});

test('a caller who asks too often waits, alone; this computer never does', async () => {
  const [list, port] = [await startList({ trustProxy: ['127.0.0.1'] }), await listening()];
  // Nothing connects to these addresses: only a well-formed registration would.
  const ask = (address) => list.send('/api/v1/servers/list', undefined, from(address));
  for (let turn = 0; turn < 40; turn++) {
    expect((await list.call('register', registration(port))).status).toBe('ok');
    expect((await ask('192.0.2.1')).status).toBe(turn < 30 ? 200 : 429);
    const registering = await list.send('/api/v1/servers/register', '{', from('192.0.2.1'));
    expect(registering.status).toBe(turn < 30 ? 400 : 429);
  }
  expect((await ask('192.0.2.1')).headers.get('Retry-After')).toBe('60');
  const neighbours = await ask('192.0.2.2');
  expect(neighbours.headers.get('Content-Encoding')).toBe('gzip');
  expect((await neighbours.json()).data).toEqual(await list.servers());
  list.clock.ms += MINUTE;
  expect((await ask('192.0.2.1')).status).toBe(200);
});

test('one address has a share of the list, and the list has a size', () => {
  const database = openMasterDatabase(scratchFolder());
  onTestFinished(() => void database.close());
  let now = 0;
  const servers = new ServerList(database, () => now);
  const fill = (address, isLocal, changes) => {
    for (let port = 1; port < 1000; port++) {
      try {
        servers.register({ address, network: address, isLocal }, registration(port, changes));
      } catch (error) {
        return `${port - 1}: ${error.message}`;
      }
    }
  };
  const large = { gameDescription: 'x'.repeat(250_000) };
  expect(fill('192.0.2.1', false)).toMatch(/^100: One address may list 100 servers/);
  expect(fill('192.0.2.2', false, large)).toMatch(/^4: One address/);
  expect(fill('::1', true, large)).toMatch(/^26\d: The list is at its limit of 64 MiB/);
  now += 10 * MINUTE;
  expect(fill('::1', true)).toBeUndefined();
  expect(JSON.parse(servers.json()).data[0].serverIP).toBe('[::1]:1');
});

test('a blocked address is told so', async () => {
  const list = await startList({ block: ['127.0.0.0/8'] });
  expect((await list.call('register', registration(await listening()))).status).toBe('blacklisted');
  expect(() => addressSet(['proxy.example'])).toThrow('is not an IP address or range');
});

test('the latest version is plain text, at any spelling of the address', async () => {
  const list = await startList();
  expect(await (await list.send('/lateststable.txt')).text()).toBe(packageInfo.version);
  const { url } = await startList({ latestVersion: '9.1.0' });
  for (const ending of ['', '/', '/api/v1/servers', '/api/v1/servers/'])
    expect(await latestVersion(url + ending)).toBe('9.1.0');
  await expect(latestVersion(`${url}/elsewhere`)).rejects.toThrow('no such call');
  await expect(latestVersion('localhost:1')).rejects.toThrow("is not a masterserver's address");
});

test('a database that is in use, newer or damaged is refused and left as it is', async () => {
  const { dataDir, stop } = await startList();
  const file = join(dataDir, 'masterserver.db');
  await expect(startMasterserver({ dataDir })).rejects.toThrow('in use by another masterserver');
  await stop();
  for (const [spoil, reason] of [
    [() => new Database(file).exec('PRAGMA user_version = 2').close(), 'newer Wildstead'],
    [() => writeFileSync(file, 'not a database'.repeat(100)), 'masterserver.db cannot be read'],
  ]) {
    spoil();
    const before = readFileSync(file);
    await expect(startMasterserver({ dataDir })).rejects.toThrow(reason);
    expect(readFileSync(file).equals(before)).toBe(true);
  }
});
