import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { TICK_MS } from '../../shared/rules/time.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { meanTicks, watchedWorld } from './watched-world.ts';

/** Hollow, with a deck every six blocks. */
const SHIP = { x: 23, y: 19, z: 64, decks: 6 };
const BLOCKS = 10_000;
const KEEL = 190;

async function launchShip({ world }) {
  const origin = {
    x: Math.floor(world.spawnPoint.x),
    y: KEEL,
    z: Math.floor(world.spawnPoint.z),
    dimension: 0,
  };
  const cells = [];
  for (let y = 0; y < SHIP.y + SHIP.decks; y++) {
    for (let z = 0; z < SHIP.z; z++) {
      for (let x = 0; x < SHIP.x; x++) {
        if (y % SHIP.decks === 0 || x % (SHIP.x - 1) === 0 || z % (SHIP.z - 1) === 0)
          cells.push({ ...origin, x: origin.x + x - 11, y: KEEL + y, z: origin.z + z - 32 });
      }
    }
  }
  cells.length = BLOCKS;
  return world.withArea(cells[0], { ...cells[0], x: cells[0].x + SHIP.x, z: cells[0].z + SHIP.z }, () => {
    for (const cell of cells) world.setBlock(cell, world.content.block('game:planks-oak-ud'));
    return world.launchStructure(cells);
  });
}

/** By the clock, at the server's own pace, into land that is loaded. */
async function fillMillion({ server, world, tick }) {
  const [x, z] = [world.spawnPoint.x, world.spawnPoint.z].map((along) => Math.floor(along) - 50);
  await server.runCommand(`/we start ${x} 80 ${z}`);
  await server.runCommand(`/we end ${x + 99} 179 ${z + 99}`);
  let [answer, longestTickMs] = [undefined, 0];
  const start = performance.now();
  void server.runCommand('/we fill rock-granite').then((given) => (answer = given));
  for (let ticks = 1; !answer; ticks++) {
    const before = process.threadCpuUsage();
    server.tick();
    await setTimeout(0);
    const { user, system } = process.threadCpuUsage(before);
    longestTickMs = Math.max(longestTickMs, (user + system) / 1000);
    await setTimeout(Math.max(0, start + ticks * TICK_MS - performance.now()));
  }
  await tick();
  if (!answer.ok) throw new Error(answer.text);
  return { fillMs: performance.now() - start, longestTickMs };
}

export const structures: Scenario = {
  figures: {
    shipMs: 'What a turning ship of 10,000 blocks adds to a tick (ms)',
    fillMs: 'Filling 1,000,000 blocks, with their light (ms)',
    longestTickMs: 'The longest tick meanwhile, with its client (ms)',
  },
  ours: () =>
    inScratchFolder(async (folder) => {
      const worlds = [
        await watchedWorld(join(folder, 'bare'), 96),
        await watchedWorld(join(folder, 'ship'), 96),
      ];
      const ship = await launchShip(worlds[1]);
      const [withoutMs, withMs] = await meanTicks(worlds, () => {
        ship.setVelocity({ x: 3 * Math.sin(ship.angles.yaw), y: 0, z: 3 * Math.cos(ship.angles.yaw) });
        ship.setSpin({ yaw: 0.3 });
      });
      if (ship.angles.yaw < 10) throw new Error('The ship was stopped.');
      const fill = await fillMillion(worlds[0]);
      for (const { server } of worlds) await server.stop();
      return { shipMs: withMs - withoutMs, ...fill };
    }),
};
