import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { THOROUGH } from '../support/thorough.ts';
import { isRunning } from './support/child-processes.ts';
import { expect, test } from './support/fixtures.ts';
import { button, createWorld, openWorld, say, showWorlds, untilPlaying } from './support/player.ts';

const PLACE = '/setblock 0 200 0 game:rock-granite';
const LOOK = '/getblock 0 200 0';

test('the game starts at the title screen, and Quit ends the program', async ({ game }) => {
  const page = await game.start();
  await expect(page.getByRole('heading', { name: 'Wildstead' })).toBeVisible();
  const ended = once(game.process, 'exit');
  await button(page, 'Quit').click({ noWaitAfter: true });
  expect(await ended).toEqual([0, null]);
});

test(
  'when the server dies the window says so, and the world reopens as last saved',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start();
    await createWorld(page, { playstyle: 'creative' });
    await say(page, PLACE);
    await say(page, '/save');

    process.kill((await game.serverPid())!, 'SIGKILL');
    await expect(page.getByRole('alert')).toContainText('server ended unexpectedly');
    await button(page, 'Reopen world').click();
    await untilPlaying(page);
    expect(await say(page, LOOK)).toContain('game:rock-granite');
  },
);

test('reloading the page saves the world', THOROUGH, async ({ game }) => {
  const page = await game.start();
  await createWorld(page, { playstyle: 'creative' });
  await say(page, PLACE);

  await page.reload();
  await openWorld(page);
  expect(await say(page, LOOK)).toContain('game:rock-granite');
});

for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
  test(
    `the world is saved when the program gets ${signal} in the middle of play`,
    THOROUGH,
    async ({ game, shell }) => {
      test.skip(process.platform === 'win32', 'Windows has no signals.');
      test.skip(shell === 'electron' && signal === 'SIGKILL', 'A utility process dies with Electron.');
      const page = await game.start();
      await createWorld(page, { playstyle: 'creative' });
      await say(page, PLACE);

      const server = (await game.serverPid())!;
      const ended = once(game.process, 'exit');
      game.process.kill(signal);
      expect(await ended).toEqual(signal === 'SIGTERM' ? [0, null] : [null, signal]);
      await expect.poll(() => isRunning(server)).toBe(false);

      await openWorld(await game.restart());
      expect(await say(game.page, LOOK)).toContain('game:rock-granite');
    },
  );
}

test('a broken settings file is named and left untouched', async ({ game }) => {
  const broken = '{ "viewDistance": 64,\n  "fieldOfView" 90 }';
  const file = join(game.dataDir, 'settings.json');
  const page = await game.start({ files: { 'settings.json': broken } });
  await expect(page.getByRole('alert')).toContainText(file);
  await expect(page.getByRole('alert')).toContainText('line 2');
  await button(page, 'Continue').click();
  await expect(button(page, 'Play')).toBeVisible();
  await game.stop();
  expect(readFileSync(file, 'utf8')).toBe(broken);
});

test('a broken save is named and left untouched', async ({ game }) => {
  const broken = 'These are not the bytes of a world. '.repeat(200);
  const file = join(game.dataDir, 'saves', 'Ruin.db');
  const page = await game.start({ files: { 'saves/Ruin.db': broken } });
  await showWorlds(page);
  await expect(page.getByRole('listitem', { name: 'Ruin' })).toContainText(file);
  await expect(button(page, 'Play Ruin')).toHaveCount(0);
  await game.stop();
  expect(readFileSync(file, 'utf8')).toBe(broken);
});
