import { openWorld } from '../../main/server/open-world.ts';
import { columnsBetween } from '../../shared/voxel/coordinates.ts';
import { measureCreatures } from './creatures.ts';
import { measureCrowd } from './crowd.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { pregen } from './server.ts';
import { percentile } from './watched-world.ts';

/** In blocks: 15 × 15 and 48 × 48 columns. */
const SIDES = [480, 1536];

/** Opens the world up to the land around 0, 0, and saves an edit in each of those columns. */
async function reopen(dataDir: string) {
  const start = performance.now();
  const server = await openWorld({ dataDir, name: 'bench', log() {} });
  const origin = { x: 0, y: 250, z: 0, dimension: 0 };
  const columns = columnsBetween(origin, origin, 64);
  const figures = await server.world.columns.withColumns(columns, () => {
    const openMs = performance.now() - start;
    const saves = Array.from({ length: 15 }, (_, round) => {
      for (const { x, z } of columns)
        server.world.api.setBlock(
          { ...origin, x: x * 32 + round, z: z * 32 },
          server.world.api.content.block('game:glass-plain'),
        );
      const saveStart = performance.now();
      server.saver.save();
      return performance.now() - saveStart;
    });
    return { openMs, saveMs: percentile(saves, 0.5) };
  });
  await server.stop();
  return figures;
}

const world = (side: number) =>
  inScratchFolder(async (dataDir) => {
    const made = await pregen(dataDir, side);
    // The first opening compiles the code.
    await reopen(dataDir);
    return { ...made, ...(await reopen(dataDir)) };
  });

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
    const [small, large] = [await world(SIDES[0]), await world(SIDES[1])];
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
