import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { dial, parseAddress } from '../../main/network/dial.ts';
import { Identity } from '../../main/network/identity.ts';
import { logIn } from '../../main/network/log-in.ts';
import { Endpoint } from '../../shared/protocol/endpoint.ts';
import {
  COLUMN_FLOW,
  PROTOCOL_VERSION,
  clientMessages,
  serverMessages,
} from '../../shared/protocol/game-messages.ts';
import { TICK_MS } from '../../shared/rules/time.ts';
import { blockOf, offset } from '../../shared/voxel/coordinates.ts';
import { neighbor } from '../../shared/voxel/faces.ts';
import { viewArea } from '../../shared/voxel/view-area.ts';
import type { Scenario } from './scenario.ts';

const BOTS = 50;
const VIEW_DISTANCE = 128;
const SECONDS = 30;
/** In ticks: a bot walks, then builds a block beside itself, then mines it. */
const ROUND = { build: 60, mine: 70, length: 130 };

/** It speaks the real protocol over TLS, but keeps no terrain, so that it leaves the cores to the server. */
async function startBot(port: number, number: number) {
  const { socket } = await dial(parseAddress(`127.0.0.1:${port}`));
  const name = `Bot ${number}`;
  const { channel } = await logIn(socket, { identity: new Identity(), name, password: '' });
  const endpoint = new Endpoint(channel, clientMessages, serverMessages);
  const welcomed = Promise.withResolvers();
  let [motion, columns, sequence, age, target] = [undefined, 0, 0, number * 7, undefined];
  const handlers = {
    ...Object.fromEntries(Object.keys(serverMessages).map((message) => [message, () => {}])),
    welcome: ({ update }) => welcomed.resolve((motion = update.motion)),
    update: (update) => (motion = update.motion),
    column: () => ++columns % COLUMN_FLOW.batch === 0 && endpoint.send('columnsReceived', COLUMN_FLOW.batch),
    disconnect: (reason) => reason.includes('stopped') || console.error(`${name}: ${reason}`),
  };
  endpoint.listen({ handlers, failed: welcomed.reject, closed() {} });
  endpoint.send('hello', { protocol: PROTOCOL_VERSION, name });
  await welcomed.promise;
  endpoint.send('setViewDistance', VIEW_DISTANCE);

  function tick() {
    const moment = ++age % ROUND.length;
    const isWalking = moment < ROUND.build - 10;
    const yaw = (number + Math.floor(age / ROUND.length) * 0.4) % (2 * Math.PI);
    const input = {
      forward: Number(isWalking),
      right: 0,
      jump: isWalking,
      sneak: false,
      sprint: false,
      fly: false,
      yaw,
      pitch: 0,
    };
    endpoint.send('input', {
      sequence: ++sequence,
      input,
      holding: moment >= ROUND.mine ? 'attack' : undefined,
    });
    if (moment === ROUND.build) {
      const ground = blockOf(offset(motion, -2 * Math.sin(yaw), -0.5, -2 * Math.cos(yaw)));
      target = neighbor(ground, 'up');
      endpoint.send('useBlock', {
        sequence: ++sequence,
        hit: { position: ground, face: 'up', point: { x: 0.5, y: 1, z: 0.5 } },
      });
    }
    if (target && moment === ROUND.mine) endpoint.send('startHolding', target);
    if (target && moment === ROUND.length - 1)
      endpoint.send('breakBlock', { sequence: ++sequence, position: target, face: 'up' });
  }
  return { socket, tick, columns: () => columns };
}

export async function measureCrowd(botCount: number) {
  const dataDir = mkdtempSync(join(tmpdir(), 'wildstead-crowd-'));
  const child = fork(join(import.meta.dirname, 'crowd-server.ts'), [dataDir]);
  const [{ port }] = await once(child, 'message');
  const report = async () => (child.send('report'), (await once(child, 'message'))[0]);
  const bots = [];
  const traffic = (counter) => bots.reduce((sum, { socket }) => sum + socket[counter], 0) / botCount / 1000;
  let clock;
  try {
    const empty = await report();
    for (let number = 0; number < botCount; number++) bots.push(await startBot(port, number));
    const wanted = viewArea({ x: 0, z: 0, dimension: 0 }, VIEW_DISTANCE).length;
    while (bots.some((bot) => bot.columns() < wanted)) await setTimeout(100);

    await report();
    const [down, up] = [traffic('bytesRead'), traffic('bytesWritten')];
    clock = setInterval(() => bots.forEach((bot) => bot.tick()), TICK_MS);
    await setTimeout(SECONDS * 1000);
    const { ticks, edits, players, rss } = await report();
    if (players !== botCount) throw new Error(`Only ${players} bots are still playing.`);
    ticks.sort((a, b) => a - b);
    return {
      medianMs: ticks[ticks.length >> 1],
      worstMs: ticks[Math.floor(ticks.length * 0.99)],
      edits,
      serverMb: rss / 1e6,
      joinKb: down,
      downKb: (traffic('bytesRead') - down) / SECONDS,
      upKb: (traffic('bytesWritten') - up) / SECONDS,
      memoryMb: (rss - empty.rss) / botCount / 1e6,
    };
  } finally {
    clearInterval(clock);
    child.disconnect();
    await once(child, 'exit');
    for (const { socket } of bots) socket.destroy();
    rmSync(dataDir, { recursive: true });
  }
}

/** Bots stand within 100 blocks of the spawn. Once each has its terrain, they walk, build and mine. */
export const crowd: Scenario = {
  figures: {
    medianMs: `Tick with ${BOTS} players, median (ms)`,
    worstMs: `Tick with ${BOTS} players, 99th percentile (ms)`,
    edits: 'Blocks that they placed or mined',
    joinKb: 'Terrain sent to each on joining (kB)',
    downKb: 'Sent to each player (kB/s)',
    upKb: 'Received from each player (kB/s)',
    memoryMb: 'Server memory for each player (MB)',
  },

  ours: () => measureCrowd(BOTS),
};
