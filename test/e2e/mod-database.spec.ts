import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { modZip, startModDatabase } from '../support/mock-mod-database.ts';
import { expect, test } from './support/fixtures.ts';
import { button } from './support/player.ts';

const DESCRIPTION = `<h2>Light for long nights</h2><p>Lamps that burn <b>olive oil</b>.</p>
  <script>document.title = 'ran'</script><img src="/spy.png" onerror="document.title = 'ran'" alt="A lamp">
  <ul><li>Type &lt;script&gt;light()&lt;/script&gt; <a href="https://example.org/lamps">as shown</a></li></ul>`;

const MODS = [
  {
    name: 'Oil Lamps',
    logo: readFileSync('assets/game/textures/block/candle.png'),
    releases: [
      { version: '1.0.0', needs: { wicks: '' } },
      { version: '2.0.0-rc.1', changelog: '<p>Brighter.</p>' },
    ],
    fields: {
      summary: 'Light for long nights',
      text: DESCRIPTION,
      tags: ['Lighting', 'Furniture'],
      homepageurl: 'https://example.org/',
    },
  },
  { name: 'Wicks', releases: [{ version: '1.2.0' }], fields: { summary: 'A library for things that burn' } },
  {
    name: 'Baskets',
    releases: [{ version: '1.1.0', changelog: '<ul><li>Lids.</li></ul>' }, { version: '1.0.0' }],
  },
];

test('mods are found, read about, installed with what they need, and updated', async ({ game }) => {
  const database = await startModDatabase(MODS);
  try {
    const page = await game.start({
      files: { 'mods/Baskets.zip': modZip('Baskets', { version: '1.0.0' }) },
    });
    const notice = (text) => page.getByRole('status').filter({ hasText: text });
    await button(page, 'Settings').click();
    await page.getByRole('textbox', { name: 'Mod database' }).fill(`${database.address}/`);
    await button(page, 'Done').click();
    await button(page, 'Mods').click();
    await expect(page.getByRole('switch', { name: 'Baskets' })).toBeChecked();
    expect(database.requests).toEqual([]);

    const list = database.holdOnce('/api/mods');
    await page.getByRole('tab', { name: 'Browse' }).click();
    (await list).cut();
    await expect(notice('Your installed mods and your worlds work without it.')).toBeVisible();
    await button(page, 'Try again').click();
    await expect(button(page, 'Wicks')).toBeVisible();
    await page.getByRole('searchbox').pressSequentially('lamp');
    await expect(button(page, 'Wicks')).toBeHidden();

    await button(page, 'Oil Lamps').click();
    const about = page.getByRole('region', { name: 'Oil Lamps' });
    await expect(about).toContainText('Type <script>light()</script> as shown');
    await expect(about.locator('script, img, a')).toHaveCount(0);
    await expect(about.getByRole('img', { name: 'Screenshot of Oil Lamps' })).toBeVisible();
    expect(await page.title()).not.toBe('ran');

    void database.holdOnce('/files/Wicks 1.2.0.zip');
    await button(page, 'Install 1.0.0').click();
    await expect(page.getByRole('progressbar')).toContainText('Downloading Wicks 1.2.0:');
    await button(page, 'Cancel').click();
    await expect(notice('was cancelled')).toBeVisible();
    await button(page, 'Install 1.0.0').click();
    await expect(notice('Installed Oil Lamps 1.0.0, and what it needs: Wicks 1.2.0.')).toBeVisible();
    await expect(button(page, 'Oil Lamps')).toContainText('Installed');

    await button(page, 'Check for updates').click();
    await button(page, 'Update Baskets').click();
    await expect(page.getByRole('region', { name: 'Updates' })).toContainText('Updated');
    await button(page, 'Check for updates').click();
    await expect(notice('Your mods are up to date.')).toBeVisible();
    expect(readdirSync(join(game.dataDir, 'mods')).sort()).toEqual([
      'Baskets 1.1.0.zip',
      'Baskets.zip',
      'Oil Lamps 1.0.0.zip',
      'Wicks 1.2.0.zip',
    ]);
  } finally {
    await database.close();
  }
});
