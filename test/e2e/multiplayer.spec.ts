import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { entryPath } from '../../main/install-paths.ts';
import { RemoteWorld } from '../../main/launcher/servers/remote-world.ts';
import { probeServer } from '../../main/network/probe.ts';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { codeMod } from '../support/code-mod.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { GameUnderTest } from './support/launch.ts';
import {
  button,
  chatLines,
  closeInventory,
  createWorld,
  expectSlot,
  pause,
  position,
  quitToTitle,
  say,
  slot,
  untilPlaying,
} from './support/player.ts';

const HOSTILE = '<img src=x onerror="document.title=1">';
const SMALL = { width: 800, height: 450 };

/** Runs `wildstead ARGS --json` until the test ends it. */
async function startCommand(dataDir, ...args) {
  const child = spawn(process.execPath, [
    entryPath('cli'),
    ...args,
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--json',
    '--data',
    dataDir,
  ]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const next = async () => JSON.parse((await lines.next()).value);
  child.stderr.resume();
  return {
    port: (await next()).port,
    ask: (line) => (child.stdin.write(`${line}\n`), next()),
    [Symbol.asyncDispose]: () => (child.kill(), once(child, 'close')),
  };
}

async function use(page) {
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
}

async function joinByAddress(page, address) {
  await button(page, 'Multiplayer').click();
  await button(page, 'Direct connect…').click();
  await page.getByLabel('Address').fill(address);
  await page.keyboard.press('Enter');
  await untilPlaying(page);
}

test('two friends find a modded server in the list, and play together', async ({
  game,
  shell,
  sharedBrowser,
}) => {
  const hostDir = writeFolder(join(game.dataDir, 'host'), {
    'server.json': JSON.stringify({
      name: 'Gem Valley',
      description: `<h1>Welcome</h1>${HOSTILE}`,
      password: 'sesame',
      defaultRole: 'builder',
    }),
    ...codeMod('gems', `export default defineMod({ startClient: (api) => api.tell('Gems are here.') });`, {
      files: {
        'assets/gems/blocktypes/gem.json':
          '{ code: "gem", texture: { base: "game:block/metal/sheet/gold1" } }',
      },
    }),
  });
  await using list = await startCommand(hostDir, 'masterserver');
  const masterserver = `http://127.0.0.1:${list.port}`;
  await using server = await startCommand(
    hostDir,
    'server',
    '--world',
    'Valley',
    '--seed',
    '1',
    '--masterserver',
    masterserver,
  );
  await server.ask('/fill -8 230 -8 8 230 8 cobblestone-granite');
  await server.ask('/setblock 2 231 2 chest-north');
  // However slow the frames, this keeps a walker in the picture.
  await server.ask('/fill -3 231 0 -3 232 0 cobblestone-granite');
  await expect
    .poll(() => fetch(`${masterserver}/api/v1/servers/list`).then((answer) => answer.text()))
    .toContain('Gem Valley');

  async function joinServer(page, isFirstTime = true) {
    await button(page, 'Multiplayer').click();
    await page.getByText('Gem Valley').first().click();
    await expect(page.getByRole('heading', { name: 'Welcome' })).toBeVisible();
    await button(page, 'Join').click();
    await page.getByLabel('Password').fill('sesame');
    await button(page, 'Continue').click();
    if (isFirstTime) await button(page, 'Run these mods').click();
    await expect(chatLines(page)).toContainText(['Gems are here.']);
    await untilPlaying(page);
  }
  const other = new GameUnderTest({ shell, browser: sharedBrowser, isFrugal: true });
  await using _other = { [Symbol.asyncDispose]: () => other.close() };
  const [ash, birch] = await Promise.all(
    [
      [game, 'Ash'],
      [other, '<b>Birch</b>'],
    ].map(async ([window, playerName]) => {
      const page = await window.start({
        settings: { playerName, viewDistance: 32, serverLists: [masterserver] },
      });
      await page.setViewportSize(SMALL);
      await joinServer(page);
      return page;
    }),
  );

  await say(ash, '/tp 0.5 231 0.5 0 0');
  await say(birch, '/tp 0.5 231 5.5 180 0');
  const tag = birch.locator('.name-tag[data-player="Ash"]');
  const tagX = async () => ((await tag.isVisible()) && (await tag.boundingBox())?.x) || NaN;
  await expect.poll(tagX).toBeGreaterThan(SMALL.width / 2 - 60);

  await ash.keyboard.down('KeyD');
  await expect.poll(tagX, { intervals: [50] }).toBeLessThan(SMALL.width / 2 - 80);
  await ash.keyboard.up('KeyD');
  await expect(ash.locator('.name-tag')).toHaveText('<b>Birch</b>');

  await say(ash, HOSTILE);
  await expect(chatLines(birch).last()).toHaveText(`Ash: ${HOSTILE}`);
  await birch.keyboard.down('Tab');
  await expect(birch.getByRole('region', { name: 'Players' })).toContainText('<b>Birch</b>');
  await birch.keyboard.up('Tab');

  await say(ash, '/give gems:gem 3');
  await say(ash, '/tp 0.5 231 0.5 0 -40');
  await use(ash);
  await say(birch, '/tp 0.5 231 5.5 180 -22');
  await expect(birch.locator('[data-target="gems:gem"]')).toBeVisible();

  for (const [page, place] of [
    [ash, '2.5 231 0.5 0 -32'],
    [birch, '2.5 231 4.5 180 -32'],
  ]) {
    await say(page, `/tp ${place}`);
    await expect(page.locator('[data-target^="game:chest"]')).toBeVisible();
    await use(page);
    await slot(page, 'container:0').waitFor();
  }
  await slot(ash, 'hotbar:0').click({ modifiers: ['Shift'] });
  await expectSlot(birch, 'container:0', 2, 'gems:gem');
  await slot(birch, 'container:0').click({ modifiers: ['Shift'] });
  await expectSlot(ash, 'container:0', 0);
  for (const page of [ash, birch]) await closeInventory(page);

  const before = await position(birch);
  await pause(birch);
  await button(birch, 'Disconnect').click();
  await expect(chatLines(ash).last()).toHaveText('<b>Birch</b> left.');
  await birch.evaluate(() => {
    new MutationObserver(
      () => (window.hasDownloaded ||= document.body.textContent.includes('Downloading')),
    ).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await joinServer(birch, false);
  expect(await birch.evaluate(() => window.hasDownloaded)).toBe(false);
  await expectSlot(birch, 'hotbar:0', 2, 'gems:gem');
  expect(await position(birch)).toEqual(before);
  expect([await ash.title(), await birch.title(), other.errors]).toEqual(['Wildstead', 'Wildstead', []]);
});

test('a single-player world is opened to friends from the pause menu', THOROUGH, async ({ game }) => {
  const page = await game.start({
    settings: { viewDistance: 32 },
    files: { 'server.json': '{ host: "127.0.0.1", port: 0 }' },
  });
  await createWorld(page);
  await pause(page);
  await button(page, 'Open to friends').click();
  await expect(page.getByLabel('Port')).toHaveValue('0');
  await page.getByLabel('Password').fill('sesame');
  await button(page, 'Open the world').click();
  await expect(page.getByRole('dialog')).toContainText('local network only');

  const address = await page.locator('.address').textContent();
  const friend = new RemoteWorld(join(game.dataDir, 'friend'));
  expect(await friend.contact({ address, name: 'Birch', password: 'sesame' }, () => {})).toMatchObject({
    outcome: 'ready',
  });
  friend.close();
  await button(page, 'Back').click();
  await quitToTitle(page);
  await expect(probeServer(address)).rejects.toThrow('refused the connection');
});

const FERRY = `export default defineMod({
  startServer(api) {
    const run = () => {
      const cells = [-1, 0, 1].flatMap((x) => [0, 1, 2].map((z) => ({ x: x - 6, y: 230, z, dimension: 0 })));
      api.world.launchStructure(cells).setVelocity({ x: 1, y: 0, z: 0 });
      return 'Cast off.';
    };
    api.registerCommand(defineCommand({ name: 'ferry', description: '', arguments: {}, run }));
  },
});`;

test(
  'a friend on the shore sees a ship glide past with its passenger',
  THOROUGH,
  async ({ game, shell, sharedBrowser }) => {
    const hostDir = writeFolder(join(game.dataDir, 'host'), {
      'server.json': '{ defaultRole: "builder" }',
      ...codeMod('ferry', FERRY),
    });
    await using server = await startCommand(hostDir, 'server', '--world', 'Harbour', '--seed', '1');
    await server.ask('/fill -7 230 0 -5 230 2 planks-oak-ud');
    await server.ask('/fill -1 230 11 1 230 13 cobblestone-granite');
    const other = new GameUnderTest({ shell, browser: sharedBrowser, isFrugal: true });
    await using _other = { [Symbol.asyncDispose]: () => other.close() };
    const [birch, ash] = await Promise.all(
      [
        [game, { playerName: 'Birch', frameLimit: 60 }],
        [other, { playerName: 'Ash' }],
      ].map(async ([window, settings]) => {
        const page = await window.start({ settings });
        await page.setViewportSize(SMALL);
        await joinByAddress(page, `127.0.0.1:${server.port}`);
        return page;
      }),
    );
    await say(ash, '/tp -5.5 231 1.5 0 0');
    await say(birch, '/tp 0.5 231 12.5 180 0');
    await expect(birch.locator('.name-tag')).toBeVisible();

    await server.ask('/ferry');
    // Where each frame puts the passenger's name, from a fifth of the way across the view to its middle.
    const path = await birch.locator('.name-tag').evaluate(
      (tag) =>
        new Promise((resolve) => {
          const samples = [];
          new MutationObserver(() => {
            const x = Number(/translate\((.+?)vh/.exec(tag.style.transform)[1]);
            if (x > -30) samples.push(x);
            if (x > 0) resolve(samples);
          }).observe(tag, { attributes: true });
        }),
    );
    expect(path.length).toBeGreaterThan(10);
    expect(path.filter((x, index) => x <= path[index - 1])).toEqual([]);
    expect(other.errors).toEqual([]);
  },
);
