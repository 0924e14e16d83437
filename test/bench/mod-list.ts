import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { findMods } from '../../main/mods/find-mods.ts';
import { readFolder } from '../../main/mods/read-folder.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { button } from '../e2e/support/player.ts';
import { zipOf } from '../main/mods/mod-on-disk.ts';
import { CORPUS } from './corpus.ts';
import type { Scenario } from './scenario.ts';

const COPIES = 8;

/** The corpus as zips, and further copies of it under other ids. */
function zippedCorpus(copies: number) {
  const zips: Record<string, Uint8Array> = {};
  for (const folder of findMods(CORPUS).filter((path) => statSync(path).isDirectory())) {
    const files = Object.fromEntries(readFolder(folder).map((file) => [file.path, file.read()]));
    for (let copy = 0; copy < copies; copy++) {
      const name = `${basename(folder)}${copy}`;
      const renamed = copy > 0 && { 'modinfo.json': JSON.stringify({ type: 'content', name }) };
      zips[`mods/${name}.zip`] = zipOf({ ...files, ...renamed });
    }
  }
  return zips;
}

/** The first time after the program starts, when nothing has been read yet. */
async function openListMs(files: Record<string, Uint8Array>) {
  const game = await launchGame({ files });
  const { page } = game;
  try {
    const mods = await button(page, 'Mods').boundingBox();
    const start = performance.now();
    await page.mouse.click(mods!.x + 9, mods!.y + 9);
    await page.waitForFunction(
      (count) => document.querySelectorAll('li[data-mod]').length > count,
      Object.keys(files).length,
    );
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return performance.now() - start;
  } finally {
    await game.close();
  }
}

export const modList: Scenario = {
  figures: {
    corpusMs: 'Open the mod list, 25 zipped mods (ms)',
    manyMs: 'Open the mod list, 200 zipped mods (ms)',
  },
  obstacle: () => (existsSync(CORPUS) ? undefined : `There is no folder ${CORPUS}.`),
  ours: async () => ({
    corpusMs: await openListMs(zippedCorpus(1)),
    manyMs: await openListMs(zippedCorpus(COPIES)),
  }),
};
