import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ASSETS_DIR } from '../../../main/install-paths.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startTestGame } from '../../support/test-game.ts';

test('a broken file of the base game is named, and the world is not touched', async () => {
  const game = await startTestGame();
  await game.close();
  const before = readFileSync(game.file);
  const assetsDir = scratchFolder();
  cpSync(join(ASSETS_DIR, 'game'), join(assetsDir, 'game'), { recursive: true });
  writeFileSync(join(assetsDir, 'game/blocktypes/broken.json'), '{\n code: "a"\n class: "b" }');

  await expect(game.open({ assetsDir })).rejects.toThrow('assets/game/blocktypes/broken.json:3');
  expect(readFileSync(game.file).equals(before)).toBe(true);
});

test('a broken file of a mod is named to the player, and costs only itself', async () => {
  const dataDir = scratchFolder();
  const blocks = join(dataDir, 'mods/m/assets/m/blocktypes');
  mkdirSync(blocks, { recursive: true });
  writeFileSync(join(dataDir, 'mods/m/modinfo.json'), '{ type: "content", name: "M", version: "1.0.0" }');
  writeFileSync(join(blocks, 'bad.json'), '{ code: ');
  writeFileSync(join(blocks, 'good.json'), '{ code: "good", texture: { base: "game:block/soil/peat" } }');
  const game = await startTestGame({ dataDir });
  const player = await game.join();

  expect(player.client.chat.value).toEqual([
    { kind: 'error', text: expect.stringContaining('assets/m/blocktypes/bad.json:1') },
  ]);
  await game.run('/setblock 0 250 0 m:good');
});
