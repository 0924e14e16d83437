import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listed, startServerList } from '../support/mock-server-list.ts';
import { expect, test } from './support/fixtures.ts';
import { button } from './support/player.ts';

const NAME = `<img src=x onerror="document.title='ran'">`;
const DESCRIPTION = `<h1>Rules</h1><script>document.title = 'ran'</script><img src=x onerror="document.title = 'ran'">
  Type &lt;script&gt; <a href="javascript:document.title='ran'">here</a> or <a href="https://example.org/">there</a>`;

test('a list is added and browsed, script in it stays text, and favourites outlast it', async ({ game }) => {
  const list = await startServerList(
    [listed(NAME, 1, { gameDescription: DESCRIPTION }), listed('Old Hearth', 2, { gameVersion: '1.20.3' })],
    '99.0.0',
  );
  try {
    const page = await game.start();
    await button(page, 'Multiplayer').click();
    await expect(page.getByText('wildstead masterserver')).toBeVisible();
    await button(page, 'Add a list…').click();
    await page.getByRole('textbox', { name: 'Address' }).fill(list.address);
    await button(page, 'Done').click();
    await expect(page.getByText('Wildstead 99.0.0 is out')).toBeVisible();

    await button(page, 'Old Hearth').click();
    await expect(page.getByRole('region')).toContainText('This is a Vintage Story server');
    await expect(button(page, 'Join')).toBeDisabled();

    await button(page, NAME).click();
    const pane = page.getByRole('region', { name: NAME });
    await expect(pane).toContainText('Type <script> here or there (example.org)');
    await expect(pane.getByRole('link')).toHaveText(['there']);
    await expect(page.getByRole('dialog').locator('script, img, a')).toHaveCount(0);
    await expect(button(page, NAME)).toContainText('Unreachable');
    expect(await page.title()).not.toBe('ran');

    await button(page, 'Favourite').click();
    await expect.poll(() => readFileSync(join(game.dataDir, 'settings.json'), 'utf8')).toContain('onerror');
    list.close();
    await page.reload();
    await button(page, 'Multiplayer').click();
    await page.getByRole('tab', { name: 'Favourites' }).click();
    await button(page, NAME).click();
    await expect(button(page, 'Join')).toBeEnabled();
  } finally {
    list.close();
  }
});
