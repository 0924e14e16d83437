import { launchGame } from '../e2e/support/launch.ts';
import { createWorld, openWorld, quitToTitle, say } from '../e2e/support/player.ts';
import { needsLinux, residentMb, setRasterising, takeOff, untilAllMeshed } from './drawing.ts';
import type { Scenario } from './scenario.ts';

const VIEW_DISTANCE = 64;
const ROUNDS = 10;
/** Five of them are a round of the journey. */
const LEAP_BLOCKS = 200;
const HELD = {
  heap: 'Heap of the page',
  buffers: 'GPU buffers',
  textures: 'GPU textures',
  workers: 'Workers',
};

/** Counts what the contexts that are still alive hold. */
function countGpuObjects() {
  const { prototype } = WebGL2RenderingContext;
  const contexts = new Map();
  for (const kind of ['Buffer', 'Texture']) {
    const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
    prototype[`create${kind}`] = function () {
      if (!contexts.has(this)) contexts.set(this, { Buffer: new Set(), Texture: new Set() });
      const made = create.call(this);
      contexts.get(this)[kind].add(made);
      return made;
    };
    prototype[`delete${kind}`] = function (made) {
      contexts.get(this)?.[kind].delete(made);
      remove.call(this, made);
    };
  }
  window.gpuObjects = (kind) => {
    for (const gl of contexts.keys()) if (gl.isContextLost()) contexts.delete(gl);
    return [...contexts.values()].reduce((total, held) => total + held[kind].size, 0);
  };
}

/** Each round ends on the same spot, facing the same way. The figures are the tenth round's, as ratios to the first's. */
export const leaks: Scenario = {
  figures: {
    ...Object.fromEntries(
      Object.entries(HELD).map(([key, label]) => [`entries-${key}`, `${label}, after 10 re-entries`]),
    ),
    ...Object.fromEntries(
      Object.entries(HELD).map(([key, label]) => [`journey-${key}`, `${label}, after 10 km`]),
    ),
    'journey-server': "The server's resident memory, after 10 km",
  },
  obstacle: needsLinux,

  async ours() {
    const game = await launchGame({
      settings: { viewDistance: VIEW_DISTANCE, showsMinimap: true },
      isFrugal: true,
    });
    const { page } = game;
    const session = await page.context().newCDPSession(page);
    async function held() {
      await untilAllMeshed(page, VIEW_DISTANCE);
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      const [buffers, textures] = await page.evaluate(() => ['Buffer', 'Texture'].map(window.gpuObjects));
      const server = residentMb([await game.serverPid()]);
      return {
        heap: usedSize + backingStorageSize,
        buffers,
        textures,
        workers: page.workers().length,
        server,
      };
    }
    async function growthOver(name, playRound) {
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++) {
        await playRound(round);
        rounds.push(await held());
      }
      return Object.fromEntries(
        Object.keys(rounds[0]).map((key) => [`${name}-${key}`, rounds.at(-1)[key] / rounds[0][key]]),
      );
    }
    try {
      await page.evaluate(countGpuObjects);
      await createWorld(page, { playstyle: 'creative' });
      for (const command of ['/setblock 0 200 0 glass-plain', '/tp 0.5 201 0.5 0 -30'])
        await say(page, command);
      const entries = await growthOver('entries', async () => {
        await quitToTitle(page);
        await openWorld(page);
        await setRasterising(page, false);
      });
      await takeOff(page);
      const journey = await growthOver('journey', async (round) => {
        for (let leap = 1; leap <= 5; leap++) {
          await say(page, `/tp ${(round * 5 + leap) * LEAP_BLOCKS} 201 0.5 0 -30`);
          await untilAllMeshed(page, VIEW_DISTANCE);
        }
        await say(page, '/tp 0.5 201 0.5 0 -30');
      });
      if (game.errors.length > 0) throw new Error(game.errors.join('\n'));
      return { ...entries, ...journey };
    } finally {
      await game.close();
    }
  },
};
