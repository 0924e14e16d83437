import { launchGame } from '../e2e/support/launch.ts';
import { createWorld } from '../e2e/support/player.ts';
import { countFrames, drawFrames, setRasterising, sum, untilAllMeshed } from './drawing.ts';
import { type Scenario, runPeer } from './scenario.ts';

const SEEDS = ['1', '2', '3'];
const VIEW_DISTANCE = 192;
const SECONDS = 8;

async function framesPerSecond(seed: string) {
  const game = await launchGame({ settings: { viewDistance: VIEW_DISTANCE, showsMinimap: true } });
  const { page } = game;
  try {
    await createWorld(page, { seed });
    await countFrames(page);
    await setRasterising(page, false);
    await untilAllMeshed(page, VIEW_DISTANCE);
    await page.keyboard.press('F3');
    await setRasterising(page, true);
    const [first, start] = [await drawFrames(page, 5), performance.now()];
    await page.waitForTimeout(SECONDS * 1000);
    return (((await drawFrames(page, 1)) - first) * 1000) / (performance.now() - start);
  } finally {
    await game.close();
  }
}

/** Standing at the spawn and looking level, on the fast preset at 1280×720, with all the land loaded. */
export const frames: Scenario = {
  figures: { fps: 'Frames a second, mean of three seeds' },
  async ours() {
    const rates = [];
    for (const seed of SEEDS) rates.push(await framesPerSecond(seed));
    return { fps: sum(rates) / SEEDS.length };
  },
  peer: () => runPeer('luanti-client'),
};
