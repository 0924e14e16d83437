import { test as base, expect } from '@playwright/test';
import type { Browser } from 'playwright';
import { installedElectron } from '../../../main/cli/electron-binary.ts';
import { launchChromium } from './chromium.ts';
import { GameUnderTest, type ShellName } from './launch.ts';

export { expect };
// Under pointer lock, `page.mouse.move` is muted and Esc does not end the lock: use these.
export { loseCapturedMouse, moveCapturedMouse } from './captured-mouse.ts';

/** `game` is not started yet: `const page = await game.start({ settings, files })`. */
export const test = base.extend<
  { game: GameUnderTest },
  { shell: ShellName; sharedBrowser: () => Promise<Browser> }
>({
  shell: ['browser', { option: true, scope: 'worker' }],

  sharedBrowser: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      let browser: Promise<Browser> | undefined;
      await use(() => (browser ??= launchChromium()));
      await (await browser)?.close();
    },
    { scope: 'worker' },
  ],

  game: async ({ shell, sharedBrowser }, use, testInfo) => {
    testInfo.skip(shell === 'electron' && !installedElectron(), "Electron's binary is not installed.");
    const game = new GameUnderTest({ shell, browser: sharedBrowser, isFrugal: true });
    await use(game);

    if (testInfo.status !== testInfo.expectedStatus || game.errors.length > 0) {
      await testInfo.attach('log', { body: game.log });
      const path = testInfo.outputPath('failure.png');
      // The page may be the very thing that broke.
      if (game.isRunning) await game.page.screenshot({ path, timeout: 20_000 }).catch(() => {});
    }
    await game.close();
    expect(game.errors, 'errors that the page logged').toEqual([]);
  },
});
