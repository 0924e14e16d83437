import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { startMasterserver } from '../../../main/masterserver/masterserver.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const MINUTE = 60_000;

/** Listens until the test ends, and gives the port. */
export async function listening(server = createServer((socket) => socket.destroy()), host = '127.0.0.1') {
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void (server.close(), server.closeAllConnections?.()));
  return server.address().port;
}

export const registration = (port, changes = {}) => ({
  port,
  name: 'Birch Hollow',
  icon: '',
  playstyle: { id: 'surviveandbuild', langCode: 'preset-surviveandbuild' },
  maxPlayers: 16,
  gameVersion: 'wildstead-0.1.0',
  hasPassword: false,
  Mods: [{ id: 'lanterns', version: '1.0.2' }],
  serverUrl: null,
  gameDescription: '<h1>Welcome</h1>',
  whitelisted: true,
  ...changes,
});

/** A masterserver in this process, with a clock that the test moves. */
export async function startList(options = {}) {
  const clock = { ms: 1000 * MINUTE };
  const settings = { dataDir: scratchFolder(), now: () => clock.ms, ...options };
  let running = await startMasterserver(settings);
  onTestFinished(() => running.close());
  const { url, port } = running;
  const send = (path, body, headers = {}) =>
    fetch(url + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'Content-Type': 'application/json', Connection: 'close', ...headers },
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      duplex: 'half',
    });
  const call = async (action, body, headers) =>
    (await send(`/api/v1/servers/${action}`, body, headers)).json();
  return {
    url,
    port,
    clock,
    dataDir: settings.dataDir,
    send,
    call,
    servers: async () => (await call('list')).data,
    stop: () => running.close(),
    start: async (changes = {}) =>
      void (running = await startMasterserver({ ...settings, port, ...changes })),
  };
}
