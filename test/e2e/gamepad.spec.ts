import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { plugInGamepad } from './support/gamepad.ts';
import {
  button,
  expectSlot,
  isMouseLocked,
  say,
  slot,
  standOnPlatform,
  untilPlaying,
} from './support/player.ts';

test(
  'a gamepad makes a world and plays it, and the keyboard alone moves stacks',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start({ settings: { showsSubtitles: true, volume: 0 } });
    const focusIs = (focus) => expect(page.locator('[data-focus]')).toHaveAttribute('data-focus', focus);
    await expect(button(page, 'Play')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(button(page, 'Multiplayer')).toBeFocused();

    const pad = await plugInGamepad(page);
    /** Steers to a control by the way that it lies. */
    async function reach(target) {
      for (let step = 0; step < 40; step++) {
        const way = await target.evaluate((element, step) => {
          if (element === document.activeElement) return null;
          const [to, from] = [element, document.activeElement].map((one) => one.getBoundingClientRect());
          const vertical = to.top >= from.bottom ? 'down' : to.bottom <= from.top ? 'up' : undefined;
          const sideways = to.left >= from.right ? 'right' : to.right <= from.left ? 'left' : undefined;
          // In turns, so as not to walk down a long list that lies beside it.
          return (step % 2 ? (sideways ?? vertical) : (vertical ?? sideways)) ?? 'down';
        }, step);
        if (!way) return;
        await pad.tap(way);
      }
      await expect(target).toBeFocused({ timeout: 1 });
    }

    await pad.tap('down', 'down', 'a', 'rb', 'rb');
    const volume = page.getByRole('slider', { name: 'Volume' });
    await reach(volume);
    await pad.tap('right', 'right');
    await expect(volume).toHaveValue('0.1');
    await pad.tap('left', 'left', 'b');
    await expect(button(page, 'Play')).toBeFocused();
    await pad.tap('a');
    await expect(page.getByText('No worlds yet')).toBeVisible();
    await reach(button(page, 'New world'));
    await pad.tap('a');

    const seed = page.getByRole('textbox', { name: 'Seed' });
    await reach(seed);
    await pad.tap('a');
    await expect(button(page, 'q')).toBeFocused();
    await pad.tap('up', 'a');
    await page.screenshot({ path: test.info().outputPath('keyboard.png') });
    await pad.tap('b');
    await expect(seed).toBeFocused();
    await expect(seed).toHaveValue('1');
    await reach(button(page, 'Create'));
    await pad.tap('a');
    await focusIs('world');
    expect(await isMouseLocked(page)).toBe(false);

    await page.mouse.click(640, 360);
    await untilPlaying(page);
    await standOnPlatform(page);
    await say(page, '/give soil-medium-none 8');
    await page.keyboard.press('F3');
    const stat = (name) => page.locator(`[data-stat="${name}"]`);
    await expect(stat('position')).toContainText('231.00');
    const start = await stat('position').textContent();
    await pad.tilt(0, -1, 0, 0);
    await expect(stat('position')).not.toHaveText(start);
    await pad.tilt(0, 0, 0, 0.6);
    await expect(page.locator('[data-target]')).toBeVisible();
    await pad.tilt(0, 0, 0, 0);
    await page.keyboard.press('F3');
    await pad.tap('lt');
    await expectSlot(page, 'hotbar:0', 7);
    await pad.hold('rt');
    await expect(page.getByRole('list', { name: 'Subtitles' })).toContainText('Earth thuds');
    await page.screenshot({ path: test.info().outputPath('play.png') });
    await pad.hold('rt', false);
    await pad.tap('rb');
    await expect(slot(page, 'hotbar:1')).toHaveAttribute('aria-current', 'true');

    await say(page, '/give flint 8');
    await pad.tap('y');
    await focusIs('inventory');
    const flint = page.locator('[data-inventory=hotbar] [data-slot="hotbar:1"]');
    await reach(flint);
    await expect(page.getByRole('tooltip')).toContainText('Flint');
    await page.screenshot({ path: test.info().outputPath('inventory.png') });
    await pad.tap('x', 'right', 'a');
    await expectSlot(page, 'hotbar:2', 4, 'game:flint');
    await pad.tap('y');
    await expectSlot(page, 'backpack:0', 4, 'game:flint');
    for (const key of ['ArrowLeft', 'Control+Space', 'ArrowRight', 'Space']) await page.keyboard.press(key);
    await expectSlot(page, 'hotbar:2', 2, 'game:flint');

    await pad.tap('b');
    for (const [opener, focus] of [
      ['x', 'handbook'],
      ['up', 'map'],
      ['right', 'chat'],
      ['menu', 'pause'],
    ] as const) {
      await focusIs('world');
      await pad.tap(opener);
      await focusIs(focus);
      await pad.tap('b');
    }
    await focusIs('world');
    await pad.tap('right');
    await expect(page.getByRole('textbox', { name: 'Chat message' })).toBeFocused();
    await pad.tap('a');
    await expect(button(page, 'q')).toBeFocused();
    await pad.tap('a');
    await reach(button(page, 'Done'));
    await pad.tap('a');
    await expect(page.getByRole('log')).toContainText(/Wanderer.* q$/);
  },
);
