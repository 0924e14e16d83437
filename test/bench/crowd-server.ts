import { once } from 'node:events';
import { host } from '../../main/hosting/host.ts';
import { DEFAULT_CONFIG } from '../../main/hosting/server-config.ts';
import { WorldFiles } from '../../main/savegame/world-files.ts';
import { runServer } from '../../main/server/run-server.ts';
import { blockOf, offset } from '../../shared/voxel/coordinates.ts';
import { openWorld } from '../../main/server/open-world.ts';

// The server's side of the crowd benchmark: a real hosted world, in a process of its own, whose ticks are timed.

const [dataDir] = process.argv.slice(2);
new WorldFiles(dataDir).create({ name: 'crowd', seed: '1', playstyle: 'survival' });
const server = await openWorld({ dataDir, name: 'crowd', log() {} });
const hosting = await host(server, dataDir, 'crowd', {
  ...DEFAULT_CONFIG,
  host: '127.0.0.1',
  port: 0,
  maxPlayers: 100,
});

let ticks: number[] = [];
let edits = 0;
const tick = server.tick.bind(server);
server.tick = () => {
  const start = performance.now();
  tick();
  // After the writes that the tick has put off.
  process.nextTick(() => ticks.push(performance.now() - start));
};
server.events.on('playerJoined', ({ player }) => {
  const angle = server.players.sessions().length * 2.4;
  const [x, z] = [Math.sin(angle), Math.cos(angle)].map(
    (part) => part * server.players.sessions().length * 2,
  );
  const spot = offset(player.position, x, 0, z);
  player.give({ kind: 'block', code: 'game:soil-low-none', count: 64 });
  void server.world.api.withArea(spot, spot, () => {
    let y = 250;
    while (server.world.api.blockAt(blockOf({ ...spot, y })).collisionBoxes.length === 0) y--;
    player.teleport({ ...spot, y: y + 1 });
  });
});
for (const event of ['playerPlacedBlock', 'playerBrokeBlock'] as const)
  server.events.on(event, () => edits++);

process.on('message', () => {
  process.send!({ ticks, edits, players: server.players.sessions().length, rss: process.memoryUsage.rss() });
  [ticks, edits] = [[], 0];
});
process.send!({ port: hosting.port });
await runServer(server, once(process, 'disconnect'));
await hosting.close();
