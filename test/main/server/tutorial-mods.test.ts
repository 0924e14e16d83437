import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const CORPUS = process.env.WILDSTEAD_CORPUS ?? join(INSTALL_DIR, '..', 'shared', 'corpus');
const TUTORIALS = [
  'simpleitem',
  'simpleblock',
  'simplerecipe',
  'itemvariants',
  'blockvariants',
  'complexgridrecipes',
  'furtherrecipes',
  'simpleworldgen',
];
if (!existsSync(CORPUS)) console.warn(`The tutorial mods are not played: there is no folder ${CORPUS}.`);

test.skipIf(!existsSync(CORPUS))('the tutorial mods do in the game what their files say', async () => {
  const dataDir = scratchFolder();
  for (const mod of TUTORIALS) cpSync(join(CORPUS, mod), join(dataDir, 'mods', mod), { recursive: true });
  const game = await startTestGame({ dataDir });
  expect(game.logged).toEqual([]);
  const player = await game.joinOnFloor();
  const { api } = game.server.players.sessions()[0].player;

  /** Lays out a grid, takes the output, and returns all that the player then has. */
  async function craft(...cells) {
    api.takeEverything();
    for (const [index, code] of cells.entries()) {
      if (!code) continue;
      await player.say(`/give ${code}`);
      player.act('swapWithHotbar', 'grid', index, { hotbarIndex: 0 });
    }
    player.act('quickMove', 'output', 0);
    player.local.act({ type: 'close' });
    await game.tick();
    return player.slots.hotbar.filter(Boolean);
  }
  const left = (code, used) => ({
    code,
    attributes: { durability: game.world.content.item(code).durability - used },
  });

  expect(await craft('clearquartz', '', '', 'stick', '', '', 'stick')).toMatchObject([
    { code: 'simplerecipe:simplewand' },
  ]);
  expect(await craft('', 'hammer-copper', '', ...Array(6).fill('ingot-gold'))).toMatchObject([
    { code: 'simplerecipe:simplegoldblock' },
    left('game:hammer-copper', 1),
  ]);
  expect(await craft('door-solid-birch', '', '', '', '', 'saw-copper')).toMatchObject([
    { code: 'game:door-sleek-windowed-birch' },
    { code: 'game:plank-birch', count: 2 },
    left('game:saw-copper', 10),
  ]);

  for (const code of ['simpleitem:simplewand', 'itemvariants:advancedwand-green']) {
    expect(await player.say(`/give ${code}`)).toBe(`Gave you 1 × ${code}.`);
  }
  for (const code of ['simpleblock:simplegoldblock', 'blockvariants:advancedshinyblock-iron-used']) {
    api.takeEverything();
    await player.say(`/give ${code}`);
    await player.use(0.5, FLOOR, 1.5);
    await game.tick(5);
    expect(await player.mine(0, FLOOR, 1)).toBe(3.5 * 20);
    await game.tick(30);
    expect(player.slots.hotbar[0]).toEqual({ kind: 'block', code, count: 1 });
  }
});
