import { keepWildlifeOut } from '../support/no-wildlife.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { percentile, watchedWorld } from './watched-world.ts';

const COUNT = 500;
const HALF_SIDE = 48;
const TICKS = { warmUp: 200, timed: 1200 };
const KINDS = ['hare', 'chicken', 'boar', 'sheep', 'deer'].flatMap((kind) => [
  `${kind}-male`,
  `${kind}-female`,
]);
const HUNTERS = ['wolf-male', 'lurker'];

function populate({ world, groundAt }, center, count) {
  const herd = [];
  while (herd.length < count) {
    const [x, z] = [center.x, center.z].map((middle) =>
      Math.floor(middle + (Math.random() * 2 - 1) * HALF_SIDE),
    );
    const { y } = groundAt(x, z);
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

export async function measureCreatures(dataDir: string, count = COUNT) {
  keepWildlifeOut(dataDir);
  const watched = await watchedWorld(dataDir, 96);
  const { server, world } = watched;
  const center = world.spawnPoint;
  const corner = (side) => ({ ...center, x: center.x + side * 80, z: center.z + side * 80 });
  const herd = await world.withArea(corner(-1), corner(1), () => populate(watched, center, count));
  // After dark, so that the hunters come for the player, and before the rest sleep.
  server.world.state.days = 20 / 24;

  const [ticks, busy] = [[], []];
  let moving = 0;
  for (let tick = -TICKS.warmUp; tick < TICKS.timed; tick++) {
    const { ms, busyMs } = await watched.tick();
    if (tick < 0) continue;
    ticks.push(ms);
    busy.push(busyMs);
    moving += herd.filter(({ velocity }) => Math.hypot(velocity.x, velocity.z) > 0.1).length;
  }
  const loaded = server.world.entities.creatures.size;
  await server.stop();
  return {
    medianMs: percentile(ticks, 0.5),
    p99Ms: percentile(ticks, 0.99),
    busyMedianMs: percentile(busy, 0.5),
    busyP99Ms: percentile(busy, 0.99),
    loaded,
    moving: moving / TICKS.timed,
  };
}

export const creatures: Scenario = {
  figures: {
    medianMs: 'Median tick with 500 creatures around a player (ms)',
    p99Ms: '99th-percentile tick (ms)',
    busyMedianMs: 'Median, in processor time of its thread (ms)',
    busyP99Ms: '99th percentile, likewise (ms)',
    loaded: 'Creatures at the end',
    moving: 'On the move in an average tick',
  },
  ours: () => inScratchFolder(measureCreatures),
};
