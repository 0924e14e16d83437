import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { settings } from '../../shared/protocol/settings.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { button, describeWorld, openWorld, quitToTitle, untilPlaying } from '../e2e/support/player.ts';
import { CORPUS } from './corpus.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';

async function measure(dataDir: string) {
  const game = await launchGame({ settings: settings.parse({}), dataDir });
  const { page } = game;
  const untilDrawn = async (begin: () => Promise<unknown>) => {
    const start = performance.now();
    await begin();
    await untilPlaying(page);
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    return performance.now() - start;
  };
  try {
    await describeWorld(page);
    const createMs = await untilDrawn(() => button(page, 'Create').click());
    await quitToTitle(page);
    return { createMs, reopenMs: await untilDrawn(() => openWorld(page)) };
  } finally {
    await game.close();
  }
}

/** The real game with its default settings, in Chromium with software rendering, at 1280×720. */
export const playable: Scenario = {
  figures: {
    createMs: 'From Create to a playable view (ms)',
    reopenMs: 'From Play to a playable view of that world (ms)',
    corpusMs: 'The same with the whole corpus (ms)',
  },

  async ours() {
    const plain = await inScratchFolder(measure);
    if (!existsSync(CORPUS)) return plain;
    const { reopenMs } = await inScratchFolder((dataDir) => {
      cpSync(CORPUS, join(dataDir, 'mods'), { recursive: true });
      return measure(dataDir);
    });
    return { ...plain, corpusMs: reopenMs };
  },
};
