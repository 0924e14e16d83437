import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { advertise } from '../../../main/masterserver/client.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { listening, startList } from './test-list.ts';

const QUICK = { heartbeatMs: 20, throttleMs: 10, firstRetryMs: 10, stopMs: 60_000 };
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 10 });

async function host(masterserver, pace = QUICK, port = undefined) {
  const status = {
    name: 'Birch Hollow',
    description: '',
    gameVersion: 'wildstead-0.1.0',
    protocol: 1,
    playstyle: 'survival',
    players: 2,
    maxPlayers: 8,
    hasPassword: true,
    whitelisted: false,
    mods: [],
  };
  const lines = [];
  const log = (line) => lines.push(line);
  const advert = advertise({
    masterserver,
    port: port ?? (await listening()),
    status: () => status,
    log,
    pace,
  });
  onTestFinished(() => advert.stop());
  return { ...advert, status, lines };
}

/** Someone else's list. It leaves a call unanswered if `answer` gives nothing. */
async function mockList(answer) {
  const calls = [];
  const server = createServer(async (request, response) => {
    const call = { action: request.url.split('/').pop(), ...(await json(request)) };
    calls.push(call);
    const reply = await answer(call);
    if (reply !== undefined) response.end(reply && JSON.stringify(reply));
  });
  return { url: `http://127.0.0.1:${await listening(server)}`, calls };
}

test('a server is listed at once, follows its changes, and is gone when it stops', async () => {
  const list = await startList();
  const server = await host(`${list.url}/api/v1/servers/`, { ...QUICK, heartbeatMs: 600_000 });
  await eventually(list.servers).toMatchObject([
    { serverName: 'Birch Hollow', players: 2, hasPassword: true },
  ]);
  server.status.players = 3;
  server.changed();
  await eventually(list.servers).toMatchObject([{ players: 3 }]);
  server.status.mods = [{ id: 'lanterns', name: 'Lanterns', version: '1.0.0' }];
  server.changed();
  await eventually(list.servers).toMatchObject([
    { players: 3, mods: [{ id: 'lanterns', version: '1.0.0' }] },
  ]);
  await server.stop();
  expect(await list.servers()).toEqual([]);
  expect(server.lines).toEqual([`Listed on the masterserver at ${list.url}.`]);
});

test('a server comes back to a list that was down, restarted or lost its database', async () => {
  const list = await startList();
  await list.stop();
  const server = await host(list.url);
  for (const dataDir of [list.dataDir, list.dataDir, scratchFolder()]) {
    await eventually(() => server.lines.at(-1)).toContain('does not answer');
    server.status.players++;
    await list.start({ dataDir });
    await eventually(list.servers).toMatchObject([{ players: server.status.players }]);
    await eventually(() => server.lines.at(-1)).toContain('Listed on');
    await list.stop();
  }
  await eventually(() => server.lines.length).toBe(7);
  await server.stop();
});

test.each([{ status: 'timeout' }, { status: 'invalid' }, ''])(
  'after the reply %j it registers again',
  async (reply) => {
    const { url, calls } = await mockList(() =>
      calls.length === 3 ? reply : { status: 'ok', data: `t${calls.length}` },
    );
    await host(url);
    await eventually(() => calls.slice(0, 5).map(({ token, action }) => token ?? action)).toEqual([
      'register',
      't1',
      't1',
      'register',
      't4',
    ]);
  },
);

test('a new description is registered, whatever the list replies to unregister', async () => {
  const { url, calls } = await mockList(({ action }) =>
    action === 'unregister' ? 'done' : { status: 'ok', data: 't' },
  );
  const server = await host(url);
  await eventually(() => server.lines).toHaveLength(1);
  server.status.name = 'Oak Ridge';
  await eventually(() => calls.flatMap(({ name }) => name ?? [])).toEqual(['Birch Hollow', 'Oak Ridge']);
});

test('it waits 120 s between heartbeats, 2 s after a change, and ever longer while refused', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const times = [];
  let status = 'ok';
  // Timers drive Node's own fetch too, so here it is stood in for.
  vi.stubGlobal(
    'fetch',
    async () => (
      times.push(performance.now() / 1000),
      Response.json({ status, data: status === 'ok' ? 't' : null })
    ),
  );
  onTestFinished(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));
  const server = await host('http://127.0.0.1:1', {}, 1);
  await vi.advanceTimersByTimeAsync(241_000);
  for (let change = 0; change < 50; change++) server.changed();
  await vi.advanceTimersByTimeAsync(10_000);
  status = 'blacklisted';
  await vi.advanceTimersByTimeAsync(120_000);
  server.changed();
  await vi.advanceTimersByTimeAsync(400_000);
  expect(times).toEqual([0, 0, 120, 240, 242, 362, 367, 377, 397, 437, 517, 637, 757]);
  expect(server.lines).toEqual([expect.stringContaining('Listed'), expect.stringContaining('blacklisted')]);
});

test('the host is told what to do about a closed port or a wrong address', async () => {
  const { url } = await mockList(() => ({ status: 'bad', data: 'port not opened' }));
  const other = await mockList(() => '<html>');
  for (const [address, advice] of [
    [url, 'forward the port'],
    [other.url, 'not as a masterserver does'],
    ['nonsense', 'Write it as http://'],
  ]) {
    const { lines } = await host(address);
    await eventually(() => lines).toEqual([expect.stringContaining(advice)]);
  }
});

test('stopping withdraws a registration under way, and does not wait for a silent list', async () => {
  const list = await startList();
  await (await host(list.url)).stop();
  expect(await list.servers()).toEqual([]);

  const silent = await mockList(({ action }) =>
    action === 'unregister' ? undefined : { status: 'ok', data: 't' },
  );
  const server = await host(silent.url, {});
  await eventually(() => server.lines).toHaveLength(1);
  await server.stop();
  await eventually(() => silent.calls.at(-1)).toEqual({ action: 'unregister', token: 't' });
});
