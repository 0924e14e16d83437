import { settings } from '../../shared/protocol/settings.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { button, describeWorld, openWorld, quitToTitle, untilPlaying } from '../e2e/support/player.ts';
import type { Scenario } from './scenario.ts';

/** The real game with its default settings, in Chromium with software rendering, at 1280×720. */
export const playable: Scenario = {
  figures: {
    createMs: 'From Create to a playable view (ms)',
    reopenMs: 'From Play to a playable view of that world (ms)',
  },

  async ours() {
    const game = await launchGame({ settings: settings.parse({}) });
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
  },
};
