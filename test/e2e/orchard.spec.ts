import { examples } from '../support/code-mod.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { button, createWorld, expectSlot, say, standOnPlatform, turn } from './support/player.ts';

test(
  'the orchard example’s machine is loaded and emptied, and a trader buys what it made',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start({ settings: { viewDistance: 32 }, files: examples('orchard') });
    async function use() {
      await page.mouse.down({ button: 'right' });
      await page.mouse.up({ button: 'right' });
    }
    await createWorld(page);
    await standOnPlatform(page);
    await say(page, '/setblock ~ ~1 ~2 orchard:jellypan');
    await say(page, '/summon trader-grocer ~-2 ~ ~');
    await say(page, '/give orchard:quince 3');
    await say(page, '/give firewood');

    await expect(page.locator('[data-target="orchard:jellypan"]')).toBeVisible();
    await use();
    await expect(page.getByText('Making: Quince jelly')).toBeVisible();
    await expectSlot(page, 'hotbar:0', 0);
    await expectSlot(page, 'hotbar:1', 0);

    // The batch takes an hour, which is a minute of play.
    await say(page, '/time add 0.042');
    await expect(page.getByText('Ready: Quince jelly')).toBeVisible();
    await use();
    await expectSlot(page, 'hotbar:0', 1, 'orchard:jelly');

    await turn(page, 90);
    await expect(page.getByText('Trade', { exact: true })).toBeVisible();
    await use();
    await button(page, 'Sell').click();
    await button(page, 'Quince jelly').click();
    await expect(page.getByText('You sold 1 × Quince jelly for 4 gears.')).toBeVisible();
    await button(page, 'Close').click();
    await expectSlot(page, 'hotbar:0', 4, 'game:gear-rusty');
  },
);
