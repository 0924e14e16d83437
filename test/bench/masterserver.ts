import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { CLI, type Scenario, inScratchFolder } from './scenario.ts';

const SERVERS = 10_000;
const LISTS = 50;
/** Below the range from which the system picks ports for outgoing connections. */
const FIRST_PORT = 12_000;

const registration = (port: number) => ({
  port,
  name: `Server ${port}`,
  playstyle: { id: 'survival', langCode: 'preset-survival' },
  maxPlayers: 16,
  gameVersion: 'wildstead-0.1.0',
  Mods: Array.from({ length: port % 11 }, (_, index) => ({ id: `mod${index}`, version: '1.2.3' })),
  gameDescription: `<h1>Server ${port}</h1>${'<p>A quiet valley with room to build.</p>'.repeat(6)}`,
});

const percentile = (times: number[], share: number) =>
  times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * share)];

async function measure(base: string) {
  const [registers, heartbeats, lists, busyHeartbeats]: number[][] = [[], [], [], []];
  const timed = async (times: number[], action: string, body?: object) => {
    const start = performance.now();
    const response = await fetch(base + action, body && { method: 'POST', body: JSON.stringify(body) });
    const bytes = await response.arrayBuffer();
    times.push(performance.now() - start);
    return Buffer.from(bytes);
  };
  const call = async (times: number[], action: string, body?: object) => {
    const { status, data } = JSON.parse(String(await timed(times, action, body)));
    if (status !== 'ok') throw new Error(`${action} failed: ${data}`);
    return data;
  };

  const tokens: string[] = [];
  for (let port = FIRST_PORT; tokens.length < SERVERS; port++) {
    const game = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1');
    if (!(await once(game, 'listening').catch(() => false))) continue;
    tokens.push(await call(registers, 'register', registration(port)));
    game.close();
  }
  for (const token of tokens) await call(heartbeats, 'heartbeat', { token, players: 1 });
  for (const token of tokens.slice(0, LISTS)) {
    await call([], 'heartbeat', { token, players: 2 });
    const { length } = await call(lists, 'list');
    if (length !== SERVERS) throw new Error(`Only ${length} servers are listed.`);
  }

  let isReading = true;
  const reading = (async () => {
    for (let turn = 0; turn < LISTS; turn++) await timed([], 'list');
  })().finally(() => (isReading = false));
  for (let turn = 0; isReading; turn++)
    await call(busyHeartbeats, 'heartbeat', { token: tokens[turn % SERVERS], players: turn });
  await reading;

  return {
    registerMs: percentile(registers.slice(-1000), 0.5),
    registerP99Ms: percentile(registers.slice(-1000), 0.99),
    heartbeatMs: percentile(heartbeats, 0.5),
    heartbeatP99Ms: percentile(heartbeats, 0.99),
    busyHeartbeatP99Ms: percentile(busyHeartbeats, 0.99),
    listMs: percentile(lists, 0.5),
    slowestListMs: percentile(lists, 1),
    listMb: (await timed([], 'list')).length / 1e6,
  };
}

/** The real command, called over loopback. Each server has a port of its own, open while it registers. */
export const masterserver: Scenario = {
  figures: {
    registerMs: 'Register, last 1,000 of 10,000 servers, median (ms)',
    registerP99Ms: 'Register, 99th percentile (ms)',
    heartbeatMs: 'Heartbeat among 10,000 servers, median (ms)',
    heartbeatP99Ms: 'Heartbeat, 99th percentile (ms)',
    busyHeartbeatP99Ms: 'The same while the list is read without pause (ms)',
    listMs: 'List of 10,000 servers after a change, median (ms)',
    slowestListMs: 'List, slowest of 50 (ms)',
    listMb: 'List, before compression (MB)',
  },

  ours: () =>
    inScratchFolder(async (folder) => {
      const args = [CLI, 'masterserver', '--port', '0', '--json', '--data', folder];
      const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
      const ended = once(child, 'close');
      try {
        for await (const line of createInterface({ input: child.stdout }))
          return await measure(`http://127.0.0.1:${JSON.parse(line).port}/api/v1/servers/`);
        throw new Error('The masterserver did not start.');
      } finally {
        child.kill();
        await ended;
      }
    }),
};
