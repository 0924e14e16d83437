import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { codeMod, examples } from '../support/code-mod.ts';
import { ESCAPER, escapesIn } from '../support/escapes.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  chatLines,
  closeInventory,
  colorAt,
  createWorld,
  expectSlot,
  pause,
  position,
  resume,
  say,
  slot,
  standOnPlatform,
  untilPlaying,
} from './support/player.ts';

const settings = { viewDistance: 32 };

test('the trampoline, zoom and brewing examples are played', async ({ game }) => {
  const page = await game.start({ settings, files: examples('trampoline', 'zoom', 'brewing') });
  await createWorld(page);
  await standOnPlatform(page);
  await say(page, '/time set noon');

  await test.step('zoom follows its hotkey, takes the click, and is in the controls menu', async () => {
    const showsSky = () => colorAt(page, 1200, 500).then(({ red, blue }) => blue > red + 20);
    await expect.poll(showsSky).toBe(false);
    await page.keyboard.down('KeyZ');
    await expect.poll(showsSky).toBe(true);
    await expect(page.locator('.mod-hud')).toContainText('×4');
    await page.mouse.down();
    await page.mouse.up();
    await expect(page.locator('.mod-hud')).toContainText('×8');
    await page.keyboard.up('KeyZ');
    await expect(page.locator('.mod-hud')).toBeHidden();

    await pause(page);
    await button(page, 'Settings').click();
    await page.getByRole('tab', { name: 'Keys' }).click();
    await page.getByRole('button', { name: /Zoom/ }).first().click();
    await page.keyboard.press('KeyV');
    await button(page, 'Done').click();
    await resume(page);
    await page.keyboard.down('KeyV');
    await expect(page.locator('.mod-hud')).toContainText('×8');
    await page.keyboard.up('KeyV');
  });

  await test.step('the kettle brews through its dialog', async () => {
    await say(page, '/setblock ~ ~ ~2 brewing:kettle');
    await say(page, '/give flower-catmint-free');
    await say(page, '/give drygrass 2');
    await say(page, '/tp ~ ~ ~ 0 -33');
    await expect(page.locator('[data-target="brewing:kettle"]')).toBeVisible();
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await expect(button(page, 'Brew')).toBeDisabled();
    for (const address of ['hotbar:0', 'container:0', 'hotbar:1', 'container:1'])
      await slot(page, address).click();
    await button(page, 'Brew').click();
    await expectSlot(page, 'container:2', 1, 'brewing:tea');
    await closeInventory(page);
  });

  await test.step('a fall on the trampoline throws the player back up, unhurt', async () => {
    await say(page, '/fill ~-1 230 ~-1 ~1 230 ~1 trampoline:trampoline');
    await say(page, '/tp ~ 255 ~ 0 -80');
    const height = async () => (await position(page)).y;
    const often = { intervals: [20] };
    await expect.poll(height, often).toBeGreaterThan(235);
    let lowest = Infinity;
    await expect
      .poll(async () => {
        const y = await height();
        return y - (lowest = Math.min(lowest, y));
      }, often)
      .toBeGreaterThan(3);
    await expect(page.getByRole('meter', { name: 'Health' })).toHaveAttribute('aria-valuenow', '20');
    await expect(page.locator('[data-mod=zoom]')).toContainText('ms');
  });
});

test('in the page too, a mod reaches nothing that it was not handed', async ({ game }) => {
  const page = await game.start({ settings, files: ESCAPER });
  await createWorld(page);
  await page.keyboard.press('KeyT');
  await expect.poll(async () => escapesIn(await chatLines(page).allTextContents(), 'client')).toEqual([]);
});

test('saving a mod changes the running game, and a broken edit changes nothing', async ({ game }) => {
  const version = (text, texture) =>
    codeMod(
      'm',
      `export default defineMod({
        startClient: (api) => api.showHud({ anchor: 'top', widgets: () => [{ kind: 'text', text: ${text} }] }),
      });`,
      {
        files: {
          'assets/m/blocktypes/pad.json': `{ code: "pad", texture: { base: "game:block/${texture}" } }`,
          'assets/m/lang/en.json': `{ "block-pad": "Pad of ${texture}" }`,
        },
      },
    );
  const page = await game.start({ settings, files: version('"one"', 'soil/peat') });
  await createWorld(page);
  await standOnPlatform(page);
  await say(page, '/fill ~-1 230 ~ ~1 230 ~3 m:pad');
  await say(page, '/tp ~ ~ ~ 0 -50');
  await expect(page.locator('[data-target="m:pad"]')).toContainText('Pad of soil/peat');
  const isChalk = () => colorAt(page, 700, 300).then(({ red, blue }) => red > 130 && red > blue);

  await expect.poll(isChalk).toBe(false);
  writeFolder(game.dataDir, version('"two"', 'stone/rock/chalk1'));
  await expect(page.locator('.mod-hud')).toHaveText('two');
  await expect(page.locator('[data-target="m:pad"]')).toContainText('Pad of stone');
  await expect.poll(isChalk).toBe(true);

  writeFolder(game.dataDir, version('= three', 'soil/peat'));
  await expect(chatLines(page).last()).toContainText('main.ts:2');
  await expect(page.locator('.mod-hud')).toHaveText('two');
  await untilPlaying(page);
});

const MISDEEDS = [
  ['loops on the server', 'startServer', 'for (;;);'],
  ['loops in the page', 'startClient', 'for (;;) try { for (;;); } catch {}'],
  [
    'eats memory in the page',
    'startClient',
    'api.on("tick", () => { for (let i = 0; i < 4; i++) hoard.push(new Uint8Array(2 ** 24)); });',
  ],
];

for (const [misdeed, phase, code] of MISDEEDS) {
  test(`a mod that ${misdeed} is named, and the world reopens without it`, THOROUGH, async ({ game }) => {
    const main = `const hoard = []; export default defineMod({ ${phase}(api) {
      const go = () => { ${code} };
      if (api.side === 'client') api.on('buttonPressed', ({ button }) => button === Button.K && go());
      else api.registerCommand(defineCommand({ name: 'go', description: '', arguments: {}, run: go }));
    } });`;
    const page = await game.start({ settings, files: codeMod('wild', main) });
    await createWorld(page);
    await say(page, '/give flint 3');
    await say(page, '/save');

    if (phase === 'startClient') await page.keyboard.press('KeyK');
    else {
      await page.keyboard.press('KeyT');
      await page.getByRole('textbox', { name: 'Chat message' }).fill('/go');
      await page.keyboard.press('Enter');
    }
    await expect(page.getByRole('alert')).toContainText('The mod "wild" was stopped');
    await expect(page.getByRole('alert')).toContainText(misdeed.includes('memory') ? 'GB' : 'seconds');
    await button(page, 'Reopen without wild').click();
    await expect(page.getByRole('alert')).toBeHidden();
    await untilPlaying(page);
    await expectSlot(page, 'hotbar:0', 3, 'game:flint');
    expect(await say(page, '/go')).toMatch(/no command/i);
  });
}
