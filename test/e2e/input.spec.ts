import type { Page } from '@playwright/test';
import { THOROUGH } from '../support/thorough.ts';
import { expect, loseCapturedMouse, test } from './support/fixtures.ts';
import {
  button,
  chatLines,
  createWorld,
  expectSlot,
  isMouseLocked,
  position,
  resume,
  say,
  slot,
  standOnPlatform,
  stat,
  turn,
  untilPlaying,
} from './support/player.ts';

/** Makes the browser refuse pointer locks, as it does after Esc; injected keys never lead there. */
function refuseLocks(page: Page, refuse: boolean) {
  return page.evaluate((refuse) => {
    const canvas: Partial<HTMLElement> = document.querySelector<HTMLElement>('#view canvas')!;
    if (refuse) canvas.requestPointerLock = () => Promise.reject(new DOMException('', 'SecurityError'));
    else delete canvas.requestPointerLock;
  }, refuse);
}

/** Resolves once the game's clock has moved on. */
async function letTimePass(page: Page) {
  for (let minutes = 0; minutes < 2; minutes++) {
    const time = await stat(page, 'timeOfDay');
    await expect(page.locator('[data-stat=timeOfDay]')).not.toHaveText(time);
  }
}

test('the mouse and keys play the game, and let go when it is interrupted', THOROUGH, async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32, keys: { hotbar4: 'KeyR' } } });
  await createWorld(page, { playstyle: 'creative' });
  const selected = page.locator('[data-slot][aria-current=true]');

  await test.step('the wheel and rebound keys choose a hotbar slot', async () => {
    await page.keyboard.press('KeyR');
    await page.keyboard.press('Digit4');
    await expect(selected).toHaveAttribute('data-slot', 'hotbar:3');
    await expect(selected).toHaveText('R');
    await page.keyboard.press('Digit0');
    await page.mouse.wheel(0, 120);
    await expect(selected).toHaveAttribute('data-slot', 'hotbar:0');
  });

  await test.step('Q drops one and Ctrl+Q the stack; the middle button picks', async () => {
    await standOnPlatform(page);
    await say(page, '/give flint 5');
    await page.keyboard.press('KeyQ');
    await expectSlot(page, 'hotbar:0', 4);
    await page.keyboard.press('Control+KeyQ');
    await expectSlot(page, 'hotbar:0', 0);

    await turn(page, 0, -60);
    await expect(page.locator('[data-target]')).toHaveAttribute('data-target', 'game:cobblestone-granite');
    await page.mouse.down({ button: 'middle' });
    await page.mouse.up({ button: 'middle' });
    await expect(selected).toHaveAttribute('data-code', 'game:cobblestone-granite');
  });

  await test.step('a lone spike does not turn the view', async () => {
    const facing = await stat(page, 'facing');
    const opposite = { north: 'south', south: 'north', east: 'west', west: 'east' }[facing]!;
    await page.evaluate(() => {
      const stroke = [2, 628, -2].map(
        (movementX) => new MouseEvent('mousemove', { movementX, bubbles: true }),
      );
      for (const event of stroke) document.pointerLockElement!.dispatchEvent(event);
    });
    await turn(page, 180);
    await expect(page.locator('[data-stat=facing]')).toHaveText(opposite);
  });

  await test.step('losing the lock pauses, and a refused lock keeps the menu up', async () => {
    const start = await position(page);
    // Sneaking, the player cannot walk off the platform however long this takes.
    await page.keyboard.down('ShiftLeft');
    await page.keyboard.down('KeyW');
    await expect.poll(() => position(page)).not.toEqual(start);
    await loseCapturedMouse(page);
    await refuseLocks(page, true);
    await button(page, 'Resume').click();
    await expect(page.getByText('The mouse could not be captured')).toBeVisible();
    expect(await isMouseLocked(page)).toBe(false);
    await refuseLocks(page, false);
    await resume(page);
  });

  await test.step('the keys that were down have been let go', async () => {
    await letTimePass(page);
    const rest = await position(page);
    await letTimePass(page);
    expect(await position(page)).toEqual(rest);
    await page.keyboard.up('KeyW');
    await page.keyboard.up('ShiftLeft');
  });

  await test.step('F1 hides the HUD, and leaving the window pauses', async () => {
    await page.keyboard.press('F1');
    await expect(slot(page, 'hotbar:0')).toBeHidden();
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await expect(button(page, 'Resume')).toBeVisible();
  });
});

test('another layout, chat, death and respawn', THOROUGH, async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  await createWorld(page);
  const input = page.getByRole('textbox', { name: 'Chat message' });

  await test.step('keys work by their place, and are labelled and typed by the layout', async () => {
    const devTools = await page.context().newCDPSession(page);
    async function pressCyrillic(code: string, key: string) {
      await devTools.send('Input.dispatchKeyEvent', { type: 'keyDown', code, key, text: key });
      await devTools.send('Input.dispatchKeyEvent', { type: 'keyUp', code, key });
    }
    await pressCyrillic('KeyT', 'е');
    await pressCyrillic('KeyW', 'ц');
    await pressCyrillic('KeyE', 'у');
    await expect(input).toHaveValue('цу');
    await expect(page.locator('.checklists kbd').first()).toHaveText('Ц');
    await page.keyboard.press('Escape');
    await untilPlaying(page);
  });

  await test.step('markup stays text', async () => {
    const markup = '<img src=x onerror=alert(1)> <b>&amp;</b>';
    expect(await say(page, markup)).toContain(markup);
    await expect(chatLines(page).locator('*')).toHaveCount(0);
  });

  await test.step('the arrows recall, and Tab completes', async () => {
    await page.keyboard.press('Slash');
    await page.keyboard.type('kil');
    await page.keyboard.press('ArrowUp');
    await expect(input).toHaveValue(/^<img/);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Tab');
    await expect(input).toHaveValue(/^\/kill ?$/);
  });

  await test.step('the dead player respawns in full health', async () => {
    const health = page.getByRole('meter', { name: 'Health' });
    await page.keyboard.press('Enter');
    await expect(health).toHaveAttribute('aria-valuenow', '0');
    await button(page, 'Respawn').click();
    await untilPlaying(page);
    await expect(health).toHaveAttribute('aria-valuenow', (await health.getAttribute('aria-valuemax'))!);
  });
});
