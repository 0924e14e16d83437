import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { scheduleBackups } from '../../../main/hosting/scheduled-backups.ts';
import { dial, parseAddress } from '../../../main/network/dial.ts';
import { socketChannel } from '../../../main/network/socket-channel.ts';
import { WorldFiles } from '../../../main/savegame/world-files.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('a client that stops reading is cut off, and one that reads gets everything', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  await once(server, 'listening');
  async function connect() {
    const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
    onTestFinished(() => client.terminate());
    const [[socket, request]] = await Promise.all([once(server, 'connection'), once(client, 'open')]);
    return { client, socket, channel: socketChannel(socket, request.socket, 2 ** 20) };
  }
  const [stalled, reading] = [await connect(), await connect()];
  stalled.client.pause();

  const message = new Uint8Array(2 ** 18);
  for (let sent = 0; sent < 1000 && stalled.socket.readyState === WebSocket.OPEN; sent++) {
    for (const { channel } of [stalled, reading]) channel.send(message);
    expect((await once(reading.client, 'message'))[0].length).toBe(message.length);
    await setImmediate();
  }
  expect([stalled, reading].map(({ socket }) => socket.readyState === WebSocket.OPEN)).toEqual([false, true]);
});

test('the schedule backs a world up once after play, and not again while nobody comes', async () => {
  const dataDir = scratchFolder();
  const files = new WorldFiles(dataDir);
  files.create({ name: 'Home', seed: '1', playstyle: 'survival' });
  const logged = [];
  let rounds = 0;
  const server = { log: (line) => logged.push(line), players: { sessions: () => (rounds++, []) } };
  const schedule = scheduleBackups(server, files, 'Home', { backupMinutes: 0.0001, backupsKept: 5 });
  schedule.notePlay();
  await expect.poll(() => rounds, { timeout: 60_000 }).toBeGreaterThan(2);
  await schedule.stop();
  expect(logged).toEqual([expect.stringContaining('Backed up to')]);
  expect(readdirSync(join(dataDir, 'backups'))).toHaveLength(1);
});

test('a server that does not answer in time is explained, with what its host must do', async () => {
  // On loopback something always answers, so the time runs out first.
  const timer = vi.spyOn(globalThis, 'setTimeout').mockImplementationOnce(queueMicrotask);
  const dialled = dial(parseAddress('127.0.0.1:9'));
  timer.mockRestore();
  await expect(dialled).rejects.toThrow(/127.0.0.1:9 did not answer.*forward the port/);
});
