import { once } from 'node:events';
import { host } from '../../main/hosting/host.ts';
import { DEFAULT_CONFIG } from '../../main/hosting/server-config.ts';
import { WorldFiles } from '../../main/savegame/world-files.ts';
import { openWorld } from '../../main/server/open-world.ts';
import { runServer } from '../../main/server/run-server.ts';
import { blockOf, offset } from '../../shared/voxel/coordinates.ts';

// The server's side of the soak: a real hosted world with its wildlife and weather, and a yard that is kept busy.

const HALF_SIDE = 14;
const LINES = 12;
const HERD = 30;
const KINDS = ['hare', 'chicken', 'boar', 'sheep', 'deer']
  .flatMap((kind) => [`${kind}-male`, `${kind}-female`])
  .concat('wolf-male');
const UPKEEP_MS = 10_000;

const [dataDir] = process.argv.slice(2);
const complaints: string[] = [];
const counts = { edits: 0, joins: 0, made: 0 };
const ROUTINE = /^Bot \w+ (joined\.|left\.|typed )|^Backed up to /;
const log = (line: string) => void (ROUTINE.test(line) || complaints.push(line));

new WorldFiles(dataDir).create({ name: 'soak', seed: '1', playstyle: 'survival' });
const server = await openWorld({ dataDir, name: 'soak', log, terrainThreads: 1 });
const hosting = await host(server, dataDir, 'soak', {
  ...DEFAULT_CONFIG,
  ...{ host: '127.0.0.1', port: 0, defaultRole: 'admin', backupMinutes: 10 },
});
const world = server.world.api;
const item = (path: string, count: number) => ({ kind: 'item', code: `game:${path}`, count }) as const;

/** Levels the ground, and builds lines of compost bins and a windmill that turns a quern. */
async function buildYard(center) {
  async function fill(from, to, code) {
    const corners = [from, to].flatMap(([x, y, z]) => [center.x + x, center.y + y, center.z + z]);
    const { ok, text } = await server.runCommand(`/fill ${corners.join(' ')} ${code}`);
    if (!ok) throw new Error(text);
  }
  /** From the ground up. Gives the lowest cell. */
  async function stack(x, z, codes) {
    for (const [y, code] of codes.entries()) await fill([x, y, z], [x, y, z], code);
    return offset(center, x, 0, z);
  }
  await fill([-HALF_SIDE, 0, -HALF_SIDE], [HALF_SIDE, 40, HALF_SIDE], 'air');
  await fill([-HALF_SIDE, -3, -HALF_SIDE], [HALF_SIDE, -1, HALF_SIDE], 'soil-medium-normal');
  await fill([-12, -1, 9], [12, -1, 12], 'farmland-dry-medium');
  await fill([-12, 0, 9], [12, 0, 12], 'crop-turnip-1');
  const lines = [];
  for (let line = 0; line < LINES; line++)
    lines.push(
      await stack(2 * line - LINES, -12, ['chest-north', 'hopper', 'compostbin', 'hopper', 'chest-north']),
    );
  const quern = await stack(12, 0, [
    'quern-granite',
    ...new Array(18).fill('woodenaxle-ud'),
    'angledgears-s',
  ]);
  await fill([12, 19, -1], [12, 19, -1], 'windmillrotor-south');
  world.setData(offset(quern, 0, 19, -1), { sailLength: 4 });
  return { lines, quern };
}

/** Supplies the machines, takes what they have made, and makes up for the creatures that have gone. */
function keepBusy(center, { lines, quern }) {
  for (const foot of lines) {
    const top = offset(foot, 0, 4, 0);
    world.setSlots(top, world.slotsAt(top)!.with(0, item('rot', 8)));
    counts.made += world.slotsAt(foot)!.reduce((sum, stack) => sum + (stack?.count ?? 0), 0);
    world.setSlots(
      foot,
      world.slotsAt(foot)!.map(() => null),
    );
  }
  counts.made += world.slotsAt(quern)?.[1]?.count ?? 0;
  world.setSlots(quern, [item('grain-spelt', 16), null]);
  const near = world.entitiesNear(center, 96).filter(({ kind }) => kind === 'creature');
  for (let count = near.length; count < HERD; count++) {
    const kind = KINDS[Math.floor(world.random() * KINDS.length)];
    world.spawnCreature(`game:${kind}`, offset(center, world.random() * 16 - 8, 0, world.random() * 16 - 8));
  }
}

let upkeep;
server.events.on('playerJoined', async () => {
  if (counts.joins++ > 0) return;
  const center = blockOf(world.spawnPoint!);
  const yard = await buildYard(center);
  const corners = [-HALF_SIDE, HALF_SIDE].map((side) => offset(center, side, 0, side));
  upkeep = setInterval(() => world.withArea(corners[0], corners[1], () => keepBusy(center, yard)), UPKEEP_MS);
  process.send!({ center });
});
for (const event of ['playerPlacedBlock', 'playerBrokeBlock'] as const)
  server.events.on(event, () => counts.edits++);

process.on('message', () => {
  globalThis.gc!();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  process.send!({
    ...counts,
    complaints: complaints.splice(0),
    creatures: server.world.entities.creatures.size,
    tickMs: server.timings.tickMs,
    heldMb: (heapUsed + arrayBuffers) / 1e6,
    residentMb: rss / 1e6,
  });
});
process.send!({ port: hosting.port });
await runServer(
  server,
  once(process, 'disconnect').then(() => clearInterval(upkeep)),
);
await hosting.close();
