import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { colorAt, createWorld, say, standOnPlatform } from '../e2e/support/player.ts';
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
    const timed = async (files, isShown: () => Promise<boolean>) => {
      const start = performance.now();
      writeFolder(game.dataDir, files);
      while (!(await isShown()));
      return performance.now() - start;
    };
    const padIs = (isRed: (red: number) => boolean) => () =>
      colorAt(page, 700, 300).then(({ red, blue }) => isRed(red) && red > blue);
    try {
      await createWorld(page);
      await standOnPlatform(page);
      await say(page, '/fill ~-1 230 ~ ~1 230 ~3 bench:pad');
      await say(page, '/tp ~ ~ ~ 0 -50');
      await timed(
        {},
        padIs((red) => red < 100),
      );
      return {
        codeMs: await timed(showing('second'), () =>
          page
            .getByText('second')
            .waitFor()
            .then(() => true),
        ),
        contentMs: await timed(
          pad('stone/rock/chalk1'),
          padIs((red) => red > 130),
        ),
      };
    } finally {
      await game.close();
    }
  },
};
