import { expect as expectSoon } from '@playwright/test';
import type { Page } from 'playwright';
import { GameUnderTest } from '../e2e/support/launch.ts';
import {
  button,
  chatLines,
  closeInventory,
  openInventory,
  openWorld,
  slot,
  untilPlaying,
} from '../e2e/support/player.ts';
import { BUILDINGS } from './buildings.ts';
import {
  type Viewpoint,
  countFrames,
  perchAt,
  run,
  shootLandscape,
  shootScreen,
  shrinkView,
  standAt,
} from './camera.ts';
import { WORLD, startDedicatedServer } from './dedicated-server.ts';
import { PATIENCE_MS } from './photograph.ts';

const SETTINGS = {
  graphics: 'fancy',
  farDistance: 2048,
  frameLimit: 10,
  showsChecklists: false,
} as const;

const ON_JETTY: Viewpoint = [193, 133.5, 48.5, 20, 0];
const SMITHS_KIT = ['hammer-iron', 'torch-basic-lit-up', 'charcoal 8', 'ingot-copper'];
const WORN = [
  'backpack',
  'clothes-upperbody-linen-shirt',
  'clothes-lowerbody-linen-trousers',
  'clothes-foot-leather-boots',
  'clothes-head-reed-hat',
  'armor-body-lamellar-copper',
];
const CARRIED = [
  ...['axe-felling-copper', 'spear-generic-copper', 'shovel-copper', 'saw-copper', 'bread-spelt-perfect 5'],
  ...['lantern-copper-up', 'pickaxehead-copper', 'stick 23', 'flint 9', 'clay-blue 31', 'firewood 16'],
  ...['log-placed-oak-ud 12', 'fruit-redapple 7', 'fruit-blueberry 18', 'ingot-tinbronze 3', 'drygrass 20'],
];

const expect = expectSoon.configure({ timeout: PATIENCE_MS });
const target = (page: Page, code: string) => page.locator(`[data-target^="game:${code}"]`);
const carried = (page: Page, code: string) => page.locator(`[data-slot][data-code="game:${code}"]`).first();
const give = (page: Page, stacks: string[]) => run(page, ...stacks.map((stack) => `/give ${stack}`));

async function hold(page: Page, code: string) {
  const address = await carried(page, code).getAttribute('data-slot');
  await page.keyboard.press(`Digit${(Number(address.split(':')[1]) + 1) % 10}`);
}

async function use(page: Page) {
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
}

async function heatIngot(page: Page) {
  const forge = target(page, 'forge');
  await expect(forge).toBeVisible();
  await hold(page, 'charcoal');
  await use(page);
  await expect(carried(page, 'charcoal')).toHaveAttribute('data-count', '7');
  await hold(page, 'torch-basic-lit-up');
  await page.mouse.down({ button: 'right' });
  await expect(target(page, 'forge-lit')).toBeVisible();
  await page.mouse.up({ button: 'right' });
  await hold(page, 'ingot-copper');
  await use(page);
  await expect(forge).toContainText(/(9\d\d|1,?\d\d\d)\s°C/);
  await use(page);
  await hold(page, 'ingot-copper');
}

/** Each leaves the player in the world, with nothing open. */
export const NEAR_SCENES = {
  async forest(page: Page) {
    await run(page, '/fill 324 129 -75 324 130 -75 air');
    await perchAt(page, [324, 129, -75, 80, 5]);
    return shootLandscape(page, '06:27');
  },

  async homestead(page: Page) {
    await perchAt(page, [185, 135, 55, 158, -2]);
    return shootLandscape(page, '22:00');
  },

  async smithing(page: Page) {
    await standAt(page, [201.5, 133, 39.9, 180, -35]);
    await run(page, '/gamemode survival', '/time set 17:00');
    await give(page, SMITHS_KIT);
    await heatIngot(page);
    await run(page, '/tp 202.7 133 40.9 188 -34');
    await expect(target(page, 'anvil')).toBeVisible();
    await use(page);
    await button(page, 'Copper pickaxe head').click();
    await untilPlaying(page);
    await hold(page, 'hammer-iron');
    await expect(target(page, 'anvil')).toContainText('28 to hammer');
    await page.mouse.down();
    await expect(target(page, 'anvil')).not.toContainText('28 to hammer');
    await page.mouse.up();
    await run(page, '/tp ~ ~ ~ 188 -38');
    const picture = await shootScreen(page);
    await run(page, '/gamemode creative');
    return picture;
  },

  async inventory(page: Page) {
    await standAt(page, ON_JETTY);
    await run(page, '/gamemode survival', '/time set 10:00');
    await give(page, [...CARRIED, ...WORN]);
    await openInventory(page);
    for (const code of WORN) await carried(page, code).click({ modifiers: ['Shift'] });
    await page.getByRole('searchbox').fill('Copper pickaxe');
    await page.locator('.recipes').getByRole('button', { name: 'Copper pickaxe' }).first().click();
    await expect(slot(page, 'output:0')).toHaveAttribute('data-code', 'game:pickaxe-copper');
    await page.getByRole('searchbox').fill('');
    await page.mouse.move(0, 0);
    const picture = await shootScreen(page);
    await closeInventory(page);
    await run(page, '/gamemode creative');
    return picture;
  },

  async handbook(page: Page) {
    await standAt(page, ON_JETTY);
    await run(page, '/time set 11:00');
    await page.keyboard.press('KeyH');
    const book = page.getByRole('dialog', { name: 'Handbook' });
    await book.getByRole('searchbox').fill('copper pickaxe head');
    await book
      .getByRole('button', { name: /pickaxe head/ })
      .first()
      .click();
    await book.getByRole('searchbox').fill('copper head');
    await page.mouse.move(0, 0);
    const picture = await shootScreen(page);
    await closeInventory(page);
    return picture;
  },

  async cave(page: Page) {
    await standAt(page, [466.5, 16, 81.5, 165, 4]);
    return shootLandscape(page, '12:00');
  },
};

/** These need a longer view, which makes every frame slow. Time only goes forwards, so autumn comes last. */
export const WIDE_SCENES = {
  async ship(page: Page) {
    await standAt(page, [400.5, 114, 138.2, 180, -30]);
    await expect(target(page, 'helm')).toBeVisible();
    await use(page);
    await expect(chatLines(page).last()).toContainText('is afloat');
    await perchAt(page, [421, 114, 114, 303, 5]);
    return shootLandscape(page, '07:30');
  },

  async vista(page: Page) {
    await run(page, '/time set autumn');
    await perchAt(page, [226, 178, 112, 204, -14]);
    return shootLandscape(page, '09:00');
  },
};

export async function inWorld(viewDistance: number, shoot: (page: Page) => Promise<void>) {
  const game = new GameUnderTest();
  try {
    const builder = await startDedicatedServer(game.dataDir, { playstyle: 'creative' });
    await builder.run(['/weather clear', '/time set summer', ...BUILDINGS]).finally(() => builder.stop());
    const page = await game.start({ settings: { ...SETTINGS, viewDistance } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.evaluate(countFrames);
    await Promise.all([openWorld(page, WORLD.name), shrinkView(page)]);
    await shoot(page);
  } finally {
    await game.close();
  }
  if (game.errors.length > 0) throw new Error(game.errors.join('\n'));
}
