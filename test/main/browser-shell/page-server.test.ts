import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startPageServer } from '../../../main/browser-shell/page-server.ts';
import { scratchFolder } from '../../support/scratch.ts';

async function start(port = 0) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'index.html'), 'page');
  const opened: number[] = [];
  const server = await startPageServer({
    folder,
    port,
    channelOpened(number, channel) {
      opened.push(number);
      channel.listen({ message: (bytes) => channel.send(bytes), closed() {} });
    },
  });
  onTestFinished(() => server.close());
  const address = new URL(server.address);

  async function request(path: string, headers = {}) {
    const [response] = await once(
      get({ host: address.hostname, port: address.port, path, headers }),
      'response',
    );
    return response.resume();
  }
  const connect = (path: string, headers = {}) => new WebSocket(`ws://${address.host}${path}`, { headers });
  return { address, opened, request, connect };
}

test('each launch has its own long token, on the loopback interface', async () => {
  const [first, second] = [await start(), await start()];
  expect(first.address.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  expect(first.address.pathname).not.toBe(second.address.pathname);
});

test('the page may connect to its own channels and nothing else', async () => {
  const { address, request } = await start();
  const { statusCode, headers } = await request(address.pathname);
  expect(statusCode).toBe(200);
  expect(headers['content-security-policy'].split('; ')).toContain(
    `connect-src ws://${address.host}${address.pathname}channels/`,
  );
});

test('a channel carries bytes both ways', async () => {
  const { address, connect, opened } = await start();
  const socket = connect(`${address.pathname}channels/7`, { Origin: address.origin });
  await once(socket, 'open');
  socket.send(Uint8Array.of(1, 2, 3));
  expect([...(await once(socket, 'message'))[0]]).toEqual([1, 2, 3]);
  expect(opened).toEqual([7]);
});

test.each([
  ['no token', '/', {}],
  ['a wrong token', `/${'0'.repeat(32)}/`, {}],
  ['another Host', undefined, { Host: 'rebound.example' }],
  ['another Origin', undefined, { Origin: 'http://other.example' }],
  ['an opaque Origin', undefined, { Origin: 'null' }],
])('a request with %s gets neither files nor a channel', async (_kind, wrongBase, wrongHeaders) => {
  const { address, request, connect, opened } = await start();
  const base = wrongBase ?? address.pathname;
  const headers = { Origin: address.origin, ...wrongHeaders };
  expect((await request(base, headers)).statusCode).toBe(403);
  await expect(once(connect(`${base}channels/0`, headers), 'open')).rejects.toThrow('403');
  expect(opened).toEqual([]);
});

test('a channel needs an Origin and a number', async () => {
  const { address, connect } = await start();
  await expect(once(connect(`${address.pathname}channels/0`), 'open')).rejects.toThrow('403');
  const unnumbered = connect(`${address.pathname}channels/x`, { Origin: address.origin });
  await expect(once(unnumbered, 'open')).rejects.toThrow('403');
});

test('a port in use is named, with the way out', async () => {
  const { port } = (await start()).address;
  await expect(start(Number(port))).rejects.toThrow(new RegExp(`Port ${port} .*another program.*--port`));
});
