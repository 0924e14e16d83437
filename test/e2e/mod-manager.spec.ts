import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeFolder, zipOf } from '../main/mods/mod-on-disk.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  closeInventory,
  createWorld,
  expectSlot,
  quitToTitle,
  say,
  showWorlds,
  slot,
  standOnPlatform,
  untilPlaying,
} from './support/player.ts';

const info = (name, rest = {}) => JSON.stringify({ type: 'content', name, version: '1.0.0', ...rest });

const GEMS = zipOf({
  'modinfo.json': info('Gems'),
  'assets/gems/blocktypes/gem.json': '{ code: "gem", texture: { base: "game:block/metal/sheet/gold1" } }',
  'assets/gems/itemtypes/shard.json':
    '{ code: "shard", maxStackSize: 8, texture: { base: "game:item/resource/resin" } }',
  'assets/gems/lang/en.json': '{ "block-gem": "Gem block", "item-shard": "Gem shard" }',
});

const modSwitch = (page, name) => page.getByRole('switch', { name, exact: true });

async function use(page) {
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
}

test('a mod is installed, played, taken out and put back, and nothing is lost', async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  const lookAtGem = () => say(page, '/tp ~ ~ ~ 0 -50');
  const lookAtChest = () => say(page, '/tp ~ ~ ~ 180 -50');

  async function reopenWithGems(isOn) {
    await quitToTitle(page);
    await button(page, 'Mods').click();
    await modSwitch(page, 'Gems').click();
    await expect(modSwitch(page, 'Gems')).toBeChecked({ checked: isOn });
    await button(page, 'Back').click();
    await showWorlds(page);
    await button(page, 'Play Test').click();
    await expect(button(page, 'Back up and use current mods')).toBeVisible();
    await expect(page.getByRole('dialog')).toContainText('Gems');
    await button(page, 'Back up and use current mods').click();
    await untilPlaying(page);
  }

  async function expectGemAndShard(gemName, shardName) {
    await lookAtGem();
    await expect(page.locator('[data-target="gems:gem"]')).toContainText(gemName);
    await lookAtChest();
    await expect(page.locator('[data-target^="game:chest"]')).toBeVisible();
    await use(page);
    await expectSlot(page, 'container:0', 5, 'gems:shard');
    await slot(page, 'container:0').hover();
    await expect(page.getByRole('tooltip')).toContainText(shardName);
  }

  await button(page, 'Mods').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Install a zip').click();
  await (await chooser).setFiles({ name: 'Gems 1.0.zip', mimeType: 'application/zip', buffer: GEMS });
  await expect(modSwitch(page, 'Gems')).toBeChecked();
  await button(page, 'Back').click();

  await createWorld(page);
  await standOnPlatform(page);
  for (const what of ['gems:gem', 'chest-north', 'gems:shard 5']) await say(page, `/give ${what}`);
  await lookAtGem();
  await use(page);
  await expectSlot(page, 'hotbar:0', 0);
  await page.keyboard.press('Digit2');
  await lookAtChest();
  await use(page);
  await expect(page.locator('[data-target^="game:chest"]')).toBeVisible();
  await use(page);
  await slot(page, 'container:0').waitFor();
  await slot(page, 'hotbar:2').click({ modifiers: ['Shift'] });
  await expectSlot(page, 'container:0', 5, 'gems:shard');
  await closeInventory(page);

  await reopenWithGems(false);
  await expectGemAndShard('gems:gem', 'gems:shard');
  await closeInventory(page);
  await say(page, '/give flint');

  await reopenWithGems(true);
  await expectSlot(page, 'hotbar:0', 1, 'game:flint');
  await expectGemAndShard('Gem block', 'Gem shard');
});

test(
  'the list takes dropped files, follows the folder, and switches mods with what they need',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start();
    await button(page, 'Mods').waitFor();
    const files = await page.evaluateHandle(
      (zip) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['hello'], 'notes.zip'));
        transfer.items.add(new File([new Uint8Array(zip)], 'gems.zip'));
        return transfer;
      },
      [...GEMS],
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer: files });
    await expect(page.getByRole('alert')).toContainText('notes.zip was not installed');
    await expect(page.getByRole('status')).toHaveText('Installed Gems.');

    const name = '<b>Rings</b>';
    writeFolder(game.dataDir, {
      'mods/rings/modinfo.json': info(name, { modid: 'rings', dependencies: { gems: '' } }),
    });
    await expect(modSwitch(page, name)).toBeChecked();
    await modSwitch(page, 'Gems').click();
    await expect(page.getByRole('dialog', { name: 'Disable Gems' })).toContainText(
      `${name} cannot load without Gems`,
    );
    await button(page, 'Only this').click();
    await button(page, 'Problems 1').click();
    await expect(page.locator('li[data-mod]')).toContainText(['needs gems']);
    await button(page, 'Disable all').click();
    await button(page, 'All 8').click();
    await page.getByRole('searchbox').fill('rings');
    await modSwitch(page, name).click();
    await button(page, 'Enable them too').click();
    await expect(button(page, 'On 2')).toBeVisible();

    await page.getByRole('tab', { name: 'Profiles' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Shiny');
    await button(page, 'Save').click();
    await expect(page.getByRole('listitem', { name: 'Shiny' })).toContainText('In use');

    await page.getByRole('tab', { name: 'Installed' }).click();
    await button(page, `Details of ${name}`).click();
    await button(page, 'Uninstall…').click();
    await button(page, 'Uninstall').click();
    await expect(button(page, 'All 7')).toBeVisible();

    await button(page, 'New mod').click();
    await page.getByRole('textbox', { name: 'Name' }).fill('First try');
    await button(page, 'Make it').click();
    await expect(modSwitch(page, 'First try')).toBeChecked();
    await expect(page.locator('[data-code="firsttry:tiles"]')).toBeVisible();
    await button(page, 'Check').click();
    await expect(page.getByRole('status')).toHaveText('Checked. Errors: 0. Warnings: 0.');
    await button(page, 'Pack').click();
    await expect(page.getByRole('status')).toContainText('Packed into');
    expect(readdirSync(join(game.dataDir, 'exports'))).toEqual([expect.stringMatching(/^firsttry_.*\.zip$/)]);
  },
);
