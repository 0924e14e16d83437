import { join } from 'node:path';
import { openWorld } from '../../main/server/open-world.ts';
import { columnsBetween } from '../../shared/voxel/coordinates.ts';
import { measureCreatures } from './creatures.ts';
import { measureCrowd } from './crowd.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { pregen } from './server.ts';
import { percentile } from './watched-world.ts';

/** In blocks: 15 × 15 and 48 × 48 columns. */
const SIDES = [480, 1536];

const SAVES = 41;
const ORIGIN = { x: 0, y: 250, z: 0, dimension: 0 };
const COLUMNS = columnsBetween(ORIGIN, ORIGIN, 64);

async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function open(dataDir: string) {
  const server = await openWorld({ dataDir, name: 'bench', log() {} });
  await Promise.all(COLUMNS.map((column) => server.world.columns.load(column)));
  // They stay loaded through the saves.
  void server.world.columns.withColumns(COLUMNS, () => new Promise(() => {}));
  return server;
}

/** Saves an edit in each column around 0, 0. */
function editAndSave({ world: { api }, saver }, round: number) {
  const block = api.content.block(round % 2 ? 'game:glass-plain' : 'game:rock-chalk');
  for (const { x, z } of COLUMNS) api.setBlock({ ...ORIGIN, x: x * 32, z: z * 32 }, block);
  return timed(() => saver.save());
}

/** The two worlds take turns, so that both meet the same machine and the same disk. */
async function measureWorlds(folder: string) {
  const worlds = [];
  for (const side of SIDES) {
    const dataDir = join(folder, String(side));
    worlds.push({ ...(await pregen(dataDir, side)), dataDir, openings: [], saves: [] });
  }
  for (let round = 0; round < 5; round++) {
    for (const world of worlds) {
      await world.server?.stop();
      world.openings.push(await timed(async () => (world.server = await open(world.dataDir))));
    }
  }
  for (let round = 0; round < SAVES; round++)
    for (const { server, saves } of worlds) saves.push(await editAndSave(server, round));
  for (const { server } of worlds) await server.stop();
  return worlds.map((world) => ({
    ...world,
    openMs: percentile(world.openings, 0.5),
    saveMs: percentile(world.saves, 0.5),
  }));
}

/** Ten times as much, as a ratio to the usual. The scenario `corpus` does the same for mods. */
export const scaling: Scenario = {
  figures: {
    areaTime: 'Ten times the area: time to generate and save',
    areaMemory: 'Its peak memory',
    opening: 'Opening that larger world',
    saving: 'Saving in it',
    creaturesTime: '500 creatures against 50: median tick',
    playersTime: '50 players against 5: median tick',
    playersMemory: "The server's memory with them",
  },

  async ours() {
    const [small, large] = await inScratchFolder(measureWorlds);
    const herd = (count) => inScratchFolder((dataDir) => measureCreatures(dataDir, count));
    const [few, many] = [await herd(50), await herd(500)];
    const [five, fifty] = [await measureCrowd(5), await measureCrowd(50)];
    return {
      areaTime: large.totalMs / small.totalMs,
      areaMemory: large.peakRssMb / small.peakRssMb,
      opening: large.openMs / small.openMs,
      saving: large.saveMs / small.saveMs,
      creaturesTime: many.medianMs / few.medianMs,
      playersTime: fifty.medianMs / five.medianMs,
      playersMemory: fifty.serverMb / five.serverMb,
    };
  },
};
