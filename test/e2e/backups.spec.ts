import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixtureFile } from '../fixtures/inventory.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { button, showWorlds } from './support/player.ts';

test(
  'from the world list, a world is backed up, exported, imported, repaired and restored',
  THOROUGH,
  async ({ game }) => {
    const saved = readFileSync(fixtureFile('db'));
    const page = await game.start({ files: { 'saves/Hôme.db': saved } });
    const status = page.getByRole('status');
    await showWorlds(page);
    await button(page, 'Backups Hôme').click();
    await button(page, 'Back up now').click();
    await expect(status).toHaveText('It is backed up.');
    await button(page, 'Export').click();
    await expect(status).toContainText(join('exports', 'Hôme.db'));
    await button(page, 'Back').click();

    writeFileSync(join(game.dataDir, 'saves', 'Hôme.db'), saved.subarray(0, 6000));
    const picker = page.locator('input[type=file]');
    await picker.setInputFiles({
      name: 'diary.db',
      mimeType: 'text/plain',
      buffer: Buffer.from('Dear diary'),
    });
    await expect(page.getByRole('alert')).toContainText(/diary\.db.*not a Wildstead world/);
    await picker.setInputFiles(join(game.dataDir, 'exports', 'Hôme.db'));
    await expect(button(page, 'Play Hôme imported')).toBeVisible();
    await expect(button(page, 'Play Hôme')).toBeHidden();

    await button(page, 'Backups Hôme').click();
    await button(page, 'Repair into a copy').click();
    await expect(status).toContainText('Hôme repaired');
    await button(page, 'Restore').click();
    await expect(page.getByRole('heading', { name: 'Before a restore' })).toBeVisible();
    await expect(button(page, 'Back up now')).toBeVisible();
    await button(page, 'Back').click();
    for (const name of ['Hôme', 'Hôme repaired']) await expect(button(page, `Play ${name}`)).toBeVisible();
    expect(readdirSync(join(game.dataDir, 'backups')).filter((file) => file.endsWith('.db'))).toHaveLength(2);
  },
);
