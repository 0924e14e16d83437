import type { Browser, Page } from 'playwright';
import { settings } from '../../shared/protocol/settings.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { button, createWorld, pause, resume, say, stat, turn } from '../e2e/support/player.ts';
import { countFrames, drawFrames, needsLinux, processesOf, residentMb, sum } from './drawing.ts';
import type { Scenario } from './scenario.ts';

const FAR_DISTANCE = 2048;
const ROUNDS = 2;
const DIRECTIONS = 4;
const FRAMES = { forFogToLift: 16, afterTurning: 3, timed: 6 };

async function setFarDistance(page: Page, distance: number) {
  await pause(page);
  await button(page, 'Settings').click();
  await page.getByRole('tab', { name: 'Graphics' }).click();
  await page.getByRole('slider', { name: 'Far horizon' }).fill(String(distance));
  await button(page, 'Done').click();
  await resume(page);
  do await drawFrames(page, FRAMES.afterTurning);
  while ((await stat(page, 'meshesWaiting')) !== '0');
  await say(page, '/time set noon');
  await drawFrames(page, FRAMES.forFogToLift);
}

/** Processor time of all the browser's processes, which in software includes the drawing. */
async function meanFrameMs(page: Page, browser: Browser) {
  const spentMs = async () => 1000 * sum((await processesOf(browser)).map(({ cpuTime }) => cpuTime));
  let [ms, frames] = [0, 0];
  for (let direction = 0; direction < DIRECTIONS; direction++) {
    await turn(page, 360 / DIRECTIONS);
    frames -= await drawFrames(page, FRAMES.afterTurning);
    ms -= await spentMs();
    frames += await drawFrames(page, FRAMES.timed);
    ms += await spentMs();
  }
  return ms / frames;
}

/**
 * The real game on the fast preset, where the horizon's share is greatest, at the default view distance.
 * The eye is on a lookout above the trees at the spawn. The horizon is switched off and on by turns.
 */
export const horizon: Scenario = {
  figures: {
    withoutMs: 'A frame without the horizon, processor time (ms)',
    withMs: 'A frame with a horizon of 2,048 blocks (ms)',
    addedPercent: 'Frame time that the horizon adds (%)',
    addedMb: 'Memory that it adds, browser and server (MB)',
  },

  obstacle: needsLinux,

  async ours() {
    const browser = await launchChromium();
    const { viewDistance } = settings.parse({});
    const game = await launchGame({ settings: { viewDistance }, browser: async () => browser });
    const { page } = game;
    const memoryMb = async () =>
      residentMb([await game.serverPid(), ...(await processesOf(browser)).map(({ id }) => id)]);
    try {
      await createWorld(page, { playstyle: 'creative' });
      for (const command of ['/weather clear', '/setblock ~ 165 ~ glass-plain', '/tp ~ 166 ~ 0 -8'])
        await say(page, command);
      await countFrames(page);
      const [off, on] = [[], []];
      for (let round = 0; round < 2 * ROUNDS; round++) {
        const isOn = round % 2 === 1;
        await setFarDistance(page, isOn ? FAR_DISTANCE : 0);
        (isOn ? on : off).push({ ms: await meanFrameMs(page, browser), mb: await memoryMb() });
      }
      if (game.errors.length > 0) throw new Error(game.errors.join('\n'));
      const [withoutMs, withMs] = [off, on].map((rounds) => sum(rounds.map(({ ms }) => ms)) / ROUNDS);
      // Against the time before there was any horizon, since freed memory may stay resident.
      const addedMb = Math.max(...on.map(({ mb }) => mb)) - off[0].mb;
      return { withoutMs, withMs, addedPercent: 100 * (withMs / withoutMs - 1), addedMb };
    } finally {
      await game.close();
      await browser.close();
    }
  },
};
