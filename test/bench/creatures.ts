import { setImmediate } from 'node:timers/promises';
import { WorldFiles } from '../../main/savegame/world-files.ts';
import { openWorld } from '../../main/server/open-world.ts';
import { channelPair } from '../../shared/protocol/channel.ts';
import { TICK_MS } from '../../shared/rules/time.ts';
import { keepWildlifeOut } from '../support/no-wildlife.ts';
import { TestPlayer } from '../support/test-player.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';

const COUNT = 500;
const HALF_SIDE = 48;
const TICKS = { warmUp: 200, timed: 1200 };
const KINDS = ['hare', 'chicken', 'boar', 'sheep', 'deer'].flatMap((kind) => [
  `${kind}-male`,
  `${kind}-female`,
]);
const HUNTERS = ['wolf-male', 'lurker'];

function populate(world, center) {
  const herd = [];
  while (herd.length < COUNT) {
    const [x, z] = [center.x, center.z].map((middle) =>
      Math.floor(middle + (Math.random() * 2 - 1) * HALF_SIDE),
    );
    let y = 255;
    const isGround = (block) => block.collisionBoxes.length > 0 && block.material !== 'leaves';
    while (!isGround(world.blockAt({ x, y: y - 1, z, dimension: 0 }))) y--;
    const kinds = herd.length % 9 === 0 ? HUNTERS : KINDS;
    const creature = world.spawnCreature(`game:${kinds[herd.length % kinds.length]}`, {
      x: x + 0.5,
      y,
      z: z + 0.5,
      dimension: 0,
    });
    // None may die or despawn, and lighten the load.
    creature.setData({ health: 1e9, isKept: true });
    herd.push(creature);
  }
  return herd;
}

async function measure(dataDir: string) {
  keepWildlifeOut(dataDir);
  new WorldFiles(dataDir).create({ name: 'bench', seed: '1', playstyle: 'survival' });
  const server = await openWorld({ dataDir, name: 'bench', log() {} });
  const game = {
    nowMs: 0,
    waitFor: async (holds) => {
      while (!holds()) await setImmediate();
    },
  };
  const [clientEnd, serverEnd] = channelPair();
  server.connect(serverEnd, { isOwner: true, uid: 'key' });
  const player = await TestPlayer.join(game, clientEnd, 'Ash', 96);
  await game.waitFor(() => player.client.world.isLoadedAround(player.motion, 16));
  const world = server.world.api;
  const center = world.spawnPoint;
  const corner = (side) => ({ ...center, x: center.x + side * 80, z: center.z + side * 80 });
  const herd = await world.withArea(corner(-1), corner(1), () => populate(world, center));
  // After dark, so that the hunters come for the player, and before the rest sleep.
  server.world.state.days = 20 / 24;

  const [ticks, busy] = [[], []];
  let moving = 0;
  for (let tick = -TICKS.warmUp; tick < TICKS.timed; tick++) {
    server.players.sessions()[0].player.api.setMeter('health', { value: 20, max: 20 });
    game.nowMs += TICK_MS;
    player.client.tick();
    await setImmediate();
    const [start, used] = [performance.now(), process.threadCpuUsage()];
    server.tick();
    const { user, system } = process.threadCpuUsage(used);
    if (tick >= 0) ticks.push(performance.now() - start);
    if (tick >= 0) busy.push((user + system) / 1000);
    if (tick >= 0) moving += herd.filter(({ velocity }) => Math.hypot(velocity.x, velocity.z) > 0.1).length;
    await setImmediate();
  }
  const loaded = server.world.entities.creatures.size;
  await server.stop();
  for (const times of [ticks, busy]) times.sort((a, b) => a - b);
  return {
    medianMs: ticks[TICKS.timed / 2],
    p99Ms: ticks[Math.floor(TICKS.timed * 0.99)],
    busyP99Ms: busy[Math.floor(TICKS.timed * 0.99)],
    loaded,
    moving: moving / TICKS.timed,
  };
}

export const creatures: Scenario = {
  figures: {
    medianMs: 'Median tick with 500 creatures around a player (ms)',
    p99Ms: '99th-percentile tick (ms)',
    busyP99Ms: 'The same, in processor time of its thread (ms)',
    loaded: 'Creatures at the end',
    moving: 'On the move in an average tick',
  },
  ours: () => inScratchFolder(measure),
};
