import { expect } from '../e2e/support/fixtures.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { untilDrawnRed } from '../e2e/support/pictures.ts';
import { createWorld, say, standOnPlatform, stat } from '../e2e/support/player.ts';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { codeMod } from '../support/code-mod.ts';
import type { Scenario } from './scenario.ts';

const showing = (text: string) =>
  codeMod(
    'bench',
    `export default defineMod({
      startClient: (api) => api.showHud({ anchor: 'top', widgets: () => [{ kind: 'text', text: '${text}' }] }),
    });`,
  );

const pad = (texture: string) => ({
  'mods/bench/assets/bench/blocktypes/pad.json': `{ code: "pad", texture: { base: "game:block/${texture}" } }`,
});

/** The real game in Chromium, with software rendering and a view of 48 blocks. */
export const reload: Scenario = {
  figures: {
    codeMs: "From saving a mod's code to the change on screen (ms)",
    contentMs: "From saving a block's file to the block drawn anew (ms)",
  },

  async ours() {
    const game = await launchGame({ files: { ...showing('first'), ...pad('soil/peat') } });
    const { page } = game;
    const timed = async (files, untilShown: () => Promise<unknown>) => {
      const start = performance.now();
      writeFolder(game.dataDir, files);
      await untilShown();
      return performance.now() - start;
    };
    try {
      await createWorld(page);
      await standOnPlatform(page);
      await say(page, '/fill ~-1 230 ~ ~1 230 ~3 bench:pad');
      await say(page, '/tp ~ ~ ~ 0 -50');
      await untilDrawnRed(page, 700, 300, [0, 100]);
      await expect.poll(() => stat(page, 'meshesWaiting'), { timeout: 60_000 }).toMatch(/^0/);
      const codeMs = await timed(showing('second'), () =>
        page.waitForFunction(() => document.querySelector('.mod-hud')?.textContent === 'second', null, {
          polling: 20,
        }),
      );
      return {
        codeMs,
        contentMs: await timed(pad('stone/rock/chalk1'), () => untilDrawnRed(page, 700, 300, [130, 255])),
      };
    } finally {
      await game.close();
    }
  },
};
