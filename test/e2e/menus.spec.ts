import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { button, describeWorld, openInventory, openWorld, pause, quitToTitle } from './support/player.ts';
import { closeInventory, createWorld, showWorlds } from './support/player.ts';

const card = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });

test('a world is created, cancelled while loading, played, renamed, duplicated and deleted', async ({
  game,
}) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  await showWorlds(page);
  await expect(page.getByText('No worlds yet')).toBeVisible();

  await describeWorld(page, { name: 'Долина', seed: '<b>7</b>', playstyle: 'creative' });
  // Ready beforehand, since the click could come too late on a fast machine.
  const cancel = page.getByRole('dialog', { name: 'Долина' }).getByRole('button', { name: 'Cancel' });
  await Promise.all([cancel.click({ force: true }), button(page, 'Create').click()]);
  await expect(card(page, 'Долина')).toContainText('Creative');
  await expect(card(page, 'Долина')).toContainText('Seed <b>7</b>');

  await openWorld(page, 'Долина');
  await quitToTitle(page);
  await showWorlds(page);
  await expect(card(page, 'Долина').getByRole('img')).toBeVisible();

  await button(page, 'Rename Долина').click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('Vale');
  await page.keyboard.press('Enter');
  await button(page, 'Duplicate Vale').click();
  await expect(page.getByRole('listitem')).toHaveCount(2);

  await describeWorld(page, { name: 'Vale' });
  await button(page, 'Create').click();
  await expect(page.getByRole('alert')).toContainText('Vale');
  await page.keyboard.press('Escape');

  await button(page, 'Delete Vale').click();
  await button(page, 'Cancel').click();
  await button(page, 'Delete Vale').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByRole('listitem')).toHaveCount(1);
  await expect(card(page, 'Vale')).toHaveCount(0);
});

test('settings and keys apply at once, show conflicts, and outlast the program', async ({ game }) => {
  let page = await game.start();
  await button(page, 'Settings').click();
  await page.getByRole('textbox', { name: 'Your name' }).fill('Åsa');
  await page.getByRole('slider', { name: 'Field of view' }).press('ArrowRight');
  const widthBefore = (await button(page, 'Done').boundingBox())!.width;
  await page.getByRole('slider', { name: 'GUI scale' }).press('End');
  await expect
    .poll(async () => (await button(page, 'Done').boundingBox())!.width)
    .toBeCloseTo(widthBefore * 1.5, 0);

  await page.getByRole('tab', { name: 'Keys' }).click();
  await button(page, 'Forward: W').click();
  await page.keyboard.press('Escape');
  await button(page, 'Forward: W').click();
  await page.keyboard.press('KeyE');
  await expect(page.locator('[data-action=inventory]')).toContainText('Also: Forward');
  await button(page, 'Reset Forward').click();
  await expect(page.locator('[data-conflict=true]')).toHaveCount(0);

  await button(page, 'Hotbar slot 2: 2').click();
  await page.mouse.down();
  await page.mouse.up();
  await expect(button(page, 'Hotbar slot 2: Left click')).toHaveText('Left click');

  const saved = () => readFileSync(join(game.dataDir, 'settings.json'), 'utf8');
  await expect.poll(saved).toContain('Mouse0');
  page = await game.restart();
  await button(page, 'Settings').click();
  await expect(page.getByRole('textbox', { name: 'Your name' })).toHaveValue('Åsa');
  await expect(page.getByRole('slider', { name: 'Field of view' })).toHaveValue('71');
  await page.getByRole('tab', { name: 'Keys' }).click();
  await expect(button(page, 'Hotbar slot 2: Left click')).toBeVisible();
  await button(page, 'Reset all keys').click();
  await expect(button(page, 'Hotbar slot 2: 2')).toBeVisible();
});

test('a window without WebGL 2 says so', async ({ game }) => {
  const page = await game.start();
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.reload();
  await expect(page.getByRole('dialog', { name: 'WebGL 2 is missing' })).toContainText('graphics driver');
});

/** The controls that a click cannot reach, even after scrolling the lists that they are in. */
function unreachableControls(page: Page) {
  return page.evaluate(() => {
    const controls = [...document.querySelectorAll<HTMLElement>('button, input:not([hidden])')];
    const missed = controls.filter((control) => {
      control.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = control.getBoundingClientRect();
      const corners = [0.15, 0.85].map((part) =>
        document.elementFromPoint(x + width * part, y + height * part),
      );
      return !corners.every((element) => control.contains(element));
    });
    return controls.length > 0
      ? missed.map((control) => control.ariaLabel ?? control.textContent)
      : ['no controls'];
  });
}

test(
  'at the largest GUI scale, every control is in reach at 1280×720 and at 4K',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start({ settings: { guiScale: 1.5, viewDistance: 32 } });
    // Lengths follow the window, so only the title's are checked at 4K, where software drawing crawls.
    await page.setViewportSize({ width: 3840, height: 2160 });
    const large = (await button(page, 'Play').boundingBox())!;
    expect(await unreachableControls(page)).toEqual([]);
    await page.setViewportSize({ width: 1280, height: 720 });
    await expect
      .poll(async () => (await button(page, 'Play').boundingBox())!.width)
      .toBeCloseTo(large.width / 3, 0);

    const check = async () => expect(await unreachableControls(page)).toEqual([]);
    await check();
    await button(page, 'Mods').click();
    await expect(page.getByRole('switch', { name: 'Zoom' })).toBeAttached();
    await check();
    await button(page, 'Back').click();
    await button(page, 'Settings').click();
    await check();
    await page.getByRole('tab', { name: 'Keys' }).click();
    await check();
    await button(page, 'Done').click();
    await describeWorld(page);
    await check();
    await button(page, 'Cancel').click();

    await createWorld(page, { playstyle: 'creative' });
    await openInventory(page);
    await check();
    await page.getByRole('tab', { name: 'Inventory' }).click();
    await check();
    await closeInventory(page);
    await pause(page);
    await check();
    await quitToTitle(page);
    await showWorlds(page);
    await expect(button(page, 'Play Test')).toBeEnabled();
    await check();
  },
);
