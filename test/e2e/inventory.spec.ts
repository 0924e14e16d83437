import type { Page } from '@playwright/test';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  closeInventory,
  createWorld,
  expectSlot,
  openInventory,
  say,
  slot,
  standOnPlatform,
  turn,
  untilPlaying,
} from './support/player.ts';

// Plain mouse events: a locator's click first waits for several frames, which software draws slowly.
async function hover(page: Page, address: string) {
  const { x, y, width, height } = (await slot(page, address).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
}

async function click(page: Page, address: string, button: 'left' | 'right' = 'left', clickCount = 1) {
  await hover(page, address);
  await page.mouse.down({ button, clickCount });
  await page.mouse.up({ button, clickCount });
}

async function shiftClick(page: Page, address: string) {
  await page.keyboard.down('Shift');
  await click(page, address);
  await page.keyboard.up('Shift');
}

test('the inventory has the habits of the genre', async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  await createWorld(page);
  await standOnPlatform(page);
  await say(page, '/give flint 20');
  await openInventory(page);

  await test.step('a tooltip names the stack', async () => {
    await hover(page, 'hotbar:0');
    await expect(page.getByRole('tooltip')).toContainText('Flint');
  });

  await test.step('the right button takes half and puts down one', async () => {
    await click(page, 'hotbar:0', 'right');
    await expectSlot(page, 'cursor:0', 10, 'game:flint');
    await click(page, 'backpack:0', 'right');
    await expectSlot(page, 'backpack:0', 1);
  });

  await test.step('a drag shares the stack out, and shows how before the button is let go', async () => {
    await hover(page, 'backpack:1');
    await page.mouse.down();
    await hover(page, 'backpack:2');
    await expectSlot(page, 'backpack:1', 4);
    await hover(page, 'backpack:3');
    await page.mouse.up();
    for (const index of [1, 2, 3]) await expectSlot(page, `backpack:${index}`, 3);
    await expectSlot(page, 'cursor:0', 0);
  });

  await test.step('a double click gathers', async () => {
    await click(page, 'backpack:1');
    await click(page, 'backpack:1', 'left', 2);
    await expectSlot(page, 'cursor:0', 20);
    await click(page, 'backpack:9');
  });

  await test.step('a number key and a shift-click move a stack', async () => {
    await page.keyboard.press('Digit5');
    await expectSlot(page, 'hotbar:4', 20);
    await shiftClick(page, 'hotbar:4');
    await expectSlot(page, 'backpack:0', 20);
  });

  await test.step('a craftable recipe comes first, and a click lays it out', async () => {
    await closeInventory(page);
    await say(page, '/give stick 1');
    await say(page, '/give knifeblade-flint 1');
    await openInventory(page);
    await expect(page.locator('[data-recipe]').first()).toHaveAttribute('aria-disabled', 'false');
    await page.getByRole('searchbox').fill('flint knife');
    await page.locator('[data-recipe="game:knife-generic-flint"]').click();
    await shiftClick(page, 'output:0');
    await expectSlot(page, 'hotbar:0', 1, 'game:knife-generic-flint');
  });

  await test.step('a chest takes a shift-clicked stack', async () => {
    await page.keyboard.press('KeyE');
    await untilPlaying(page);
    await say(page, '/setblock ~ ~-1 ~ chest-north');
    await turn(page, 0, -89);
    await expect(page.locator('[data-target]')).toHaveAttribute('data-target', 'game:chest-north');
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await expect(slot(page, 'container:0')).toBeVisible();
    await shiftClick(page, 'hotbar:0');
    await expectSlot(page, 'container:0', 1, 'game:knife-generic-flint');
    await page.keyboard.press('Escape');
    await untilPlaying(page);
  });

  await test.step('Q over a slot drops one, and a click outside drops the held stack', async () => {
    await turn(page, 0, 89);
    await openInventory(page);
    const count = Number(await slot(page, 'backpack:0').getAttribute('data-count'));
    await hover(page, 'backpack:0');
    await page.keyboard.press('KeyQ');
    await expectSlot(page, 'backpack:0', count - 1);
    await click(page, 'backpack:0');
    await expect(slot(page, 'cursor:0')).toHaveAttribute('data-code', 'game:flint');
    await page.mouse.click(20, 20);
    await expectSlot(page, 'cursor:0', 0);
  });
});

test('the creative inventory finds, gives and destroys things', THOROUGH, async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  await createWorld(page, { playstyle: 'creative' });
  await expect(page.getByRole('meter')).toHaveCount(0);
  await openInventory(page);
  const catalogue = page.getByRole('group', { name: 'Blocks and items' });

  await test.step('only the rows in sight exist', async () => {
    const first = await catalogue.getByRole('button').first().getAttribute('data-code');
    await catalogue.hover();
    await page.mouse.wheel(0, 900);
    await expect(catalogue.locator(`[data-code="${first}"]`)).toHaveCount(0);
    expect(await catalogue.getByRole('button').count()).toBeLessThan(150);
  });

  await page.getByRole('searchbox').click();
  // The E must be typed, and not close the inventory.
  await page.keyboard.type('ROPE');
  const rope = catalogue.locator('[data-code="game:rope"]');
  await rope.click({ button: 'right' });
  await expectSlot(page, 'cursor:0', 1, 'game:rope');
  await page.keyboard.press('Digit3');
  await expect(slot(page, 'hotbar:2')).toHaveAttribute('data-code', 'game:rope');
  await button(page, 'Destroy').click();
  await expectSlot(page, 'cursor:0', 0);

  await page.getByRole('searchbox').fill('no such thing');
  await expect(catalogue).toHaveText('Nothing matches.');
  await page.getByRole('tab', { name: 'Inventory' }).click();
  await expect(slot(page, 'grid:0')).toBeVisible();
});
