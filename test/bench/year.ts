import { join } from 'node:path';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { meanTicks, percentile, watchedWorld } from './watched-world.ts';

const TICKS = { warmUp: 400, timed: 1200, perStep: 20 };
/** The year goes by in leaps with a second of play after each, at another hour each time. */
const DAYS_PER_STEP = 0.4;
const CROPS = ['spelt', 'turnip', 'flax', 'carrot'];
const KEPT = ['sheep', 'chicken', 'boar'].flatMap((kind) => [`${kind}-male`, `${kind}-female`]);

/** Wild land with its own animals, a sown field of 16 × 16 and a pen of twelve fed animals. */
async function homestead(dataDir: string) {
  const watched = await watchedWorld(dataDir, 64);
  const { server, world, groundAt } = watched;
  const center = world.spawnPoint;
  const corner = (side) => ({ ...center, x: center.x + side * 64, z: center.z + side * 64 });
  const { x, y, z } = await world.withArea(corner(-1), corner(1), () =>
    groundAt(Math.floor(center.x), Math.floor(center.z)),
  );
  const fill = async (x1, z1, x2, z2, y1, y2, code) => {
    const answer = await server.runCommand(
      `/fill ${x + x1} ${y + y1} ${z + z1} ${x + x2} ${y + y2} ${z + z2} ${code}`,
    );
    if (!answer.ok) throw new Error(answer.text);
  };
  await fill(-14, 2, 17, 17, 0, 40, 'air');
  await fill(-14, 2, 17, 17, -2, -1, 'soil-medium-normal');
  await fill(2, 2, 17, 17, -1, -1, 'farmland-dry-medium');
  for (const [row, crop] of CROPS.entries())
    await fill(2, 2 + row * 4, 17, 5 + row * 4, 0, 0, `crop-${crop}-1`);
  await fill(-14, 2, -2, 14, 0, 0, 'woodenfence-oak-ew-free');
  await fill(-13, 3, -3, 13, 0, 0, 'air');
  for (const [index, kind] of [...KEPT, ...KEPT].entries())
    world
      .spawnCreature(`game:${kind}`, { x: x - 10.5 + (index % 6), y, z: z + 6.5 + index / 3, dimension: 0 })
      .setData({ isKept: true, portions: 3 });
  return watched;
}

async function aged(folder: string, years: number) {
  const watched = await homestead(join(folder, String(years)));
  const { state } = watched.server.world;
  const end = state.days + years * 12 * watched.world.settings.daysPerMonth;
  while (state.days < end) {
    for (let tick = 0; tick < TICKS.perStep; tick++) await watched.tick();
    state.days = Math.min(end, state.days + DAYS_PER_STEP);
  }
  return watched;
}

async function measure(folder: string) {
  const worlds = [await aged(folder, 0), await aged(folder, 1), await aged(folder, 2)];

  // They take turns, so that all meet the same machine, at the same hour of the same date.
  const times = worlds.map(() => []);
  for (let tick = -TICKS.warmUp; tick < TICKS.timed; tick++) {
    for (const [index, watched] of worlds.entries()) {
      const { busyMs } = await watched.tick();
      if (tick >= 0) times[index].push(busyMs);
    }
  }
  const creatures = worlds.map(({ server }) => server.world.entities.creatures.size);
  const bare = await meanTicks(worlds);
  for (const { server } of worlds) await server.stop();
  const means = times.map((each) => each.reduce((sum, ms) => sum + ms) / each.length);
  return {
    ...Object.fromEntries(means.map((ms, age) => [`mean${age}`, ms])),
    ...Object.fromEntries(bare.map((ms, age) => [`bare${age}`, ms])),
    ...Object.fromEntries(times.map((each, age) => [`worst${age}`, percentile(each, 0.99)])),
    ...Object.fromEntries(creatures.map((count, age) => [`creatures${age}`, count])),
  };
}

const byAge = (key: string, label: string) =>
  Object.fromEntries(
    ['new', 'after a year', 'after two'].map((when, age) => [key + age, `${label}, ${when}`]),
  );

export const year: Scenario = {
  figures: {
    ...byAge('mean', 'Mean tick (processor ms)'),
    ...byAge('bare', 'The same without creatures'),
    ...byAge('worst', '99th-percentile tick'),
    ...byAge('creatures', 'Creatures loaded'),
  },
  ours: () => inScratchFolder(measure),
};
