import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { createWorld, say, slot } from './support/player.ts';

test('a player kills and butchers an animal, and tills, sows and reaps', THOROUGH, async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  await createWorld(page, { playstyle: 'survival' });
  const click = async (button) => {
    await page.mouse.down({ button });
    await page.mouse.up({ button });
  };
  // She stands in a pit, so that she cannot run from under the crosshair.
  await say(page, '/fill -4 229 -4 4 231 4 rock-granite');
  await say(page, '/fill 0 230 0 0 231 0 air');
  await say(page, '/tp 0.5 232 0.2 0 -82');
  await say(page, '/summon sheep-female 0.5 230 0.5');
  await say(page, '/give knife-generic-steel');
  await expect(page.locator('[data-target="game:sheep-female"]')).toBeVisible();

  await expect(async () => {
    await click('left');
    await expect(page.getByText('Butcher')).toBeVisible({ timeout: 200 });
  }).toPass({ intervals: [0] });
  await click('right');
  await expect(slot(page, 'hotbar:1')).toHaveAttribute('data-code', 'game:redmeat-raw');
  await expect(slot(page, 'hotbar:2')).toHaveAttribute('data-code', 'game:hide-raw-large');
  await expect(page.locator('[data-target="game:carcass-medium"]')).toBeVisible();

  const target = (code) => page.locator(`[data-target^="game:${code}"]`);
  await say(page, '/fill 2 231 2 3 231 3 soil-medium-none');
  await say(page, '/tp 2.5 232 2.2 0 -82');
  await say(page, '/give hoe-flint');
  await say(page, '/give seeds-turnip');
  const wield = async (code) => {
    const address = await page
      .locator(`[data-slot^=hotbar][data-code="game:${code}"]`)
      .getAttribute('data-slot');
    await page.keyboard.press(`Digit${Number(address.split(':')[1]) + 1}`);
  };
  await wield('hoe-flint');
  await expect(page.getByText('Till into farmland')).toBeVisible();
  await click('right');
  await expect(target('farmland')).toBeVisible();
  await wield('seeds-turnip');
  await expect(page.getByText('Sow')).toBeVisible();
  await click('right');
  await expect(target('crop-turnip-1')).toBeVisible();
  await expect(page.getByText('Held back by dry soil')).toBeVisible();

  await say(page, '/weather rain');
  await say(page, '/time add 10');
  await expect(target('crop-turnip-5')).toBeVisible();
  await expect(page.getByText('N 30%')).toBeVisible();
  await page.mouse.down();
  await expect(target('crop-turnip-5')).toBeHidden();
  await page.mouse.up();
  await expect(page.locator('[data-slot][data-code="game:vegetable-turnip"]')).toBeVisible();
});
