import { examples } from '../support/code-mod.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import {
  chatLines,
  closeInventory,
  createWorld,
  expectSlot,
  openWorld,
  position,
  quitToTitle,
  say,
  slot,
  stat,
  turn,
} from './support/player.ts';

async function use(page) {
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
}

async function useOn(page, code) {
  await expect(page.locator(`[data-target^="${code}"]`)).toBeVisible();
  await use(page);
}

async function holdUntil(page, key, holds) {
  await page.keyboard.down(key);
  await expect.poll(holds, { intervals: [50] }).toBeTruthy();
  await page.keyboard.up(key);
}

test('a raft is built, launched, steered, walked on, reopened aboard and set down with its chest', async ({
  game,
}) => {
  const page = await game.start();
  await createWorld(page, { playstyle: 'creative' });
  for (const command of [
    '/weather mild',
    '/fill -40 228 -40 40 229 40 rock-granite',
    '/fill -39 229 -39 39 229 39 water-still-7',
    '/fill -2 229 -2 2 229 2 planks-oak-ud',
    // However slow the frames, these keep a walker in line with the chest.
    '/fill -1 230 -2 -1 230 2 planks-oak-ud',
    '/fill 1 230 -2 1 230 2 planks-oak-ud',
    '/setblock 0 230 -2 chest-south',
    '/give helm-north',
    '/give stick 7',
    '/tp 0.5 230 0.5 0 -36',
  ])
    await say(page, command);
  await useOn(page, 'game:planks');
  await expect(page.locator('[data-target^="game:helm"]')).toBeVisible();
  await turn(page, 180);
  await useOn(page, 'game:chest');
  await slot(page, 'hotbar:1').click({ modifiers: ['Shift'] });
  await expectSlot(page, 'container:0', 7, 'game:stick');
  await closeInventory(page);

  await turn(page, 180);
  await useOn(page, 'game:helm');
  await expect(chatLines(page).last()).toContainText('A boat of 37 blocks is afloat');
  await expect(page.getByText('Take or leave the wheel')).toBeVisible();
  await use(page);
  await expect(chatLines(page).last()).toContainText('left and right steer');
  // Let go with the rudder over, it sails in circles.
  await page.keyboard.down('KeyA');
  await holdUntil(page, 'KeyW', () => position(page).then(({ x, z }) => Math.hypot(x, z) > 4));
  await use(page);
  await expect(chatLines(page).last()).toContainText('holds its course');
  await page.keyboard.up('KeyA');

  await test.step('the deck carries a walker round, and the chest opens under way', async () => {
    await turn(page, 180, -24);
    await holdUntil(page, 'KeyW', () => page.locator('[data-target^="game:chest"]').count());
    await use(page);
    await expectSlot(page, 'container:0', 7, 'game:stick');
    await closeInventory(page);
    await expect.poll(() => stat(page, 'facing')).toContain('east');
  });

  await quitToTitle(page);
  await openWorld(page);
  await expect(page.locator('[data-target^="game:chest"]')).toBeVisible();
  await turn(page, 180, 42);
  await page.keyboard.down('ShiftLeft');
  await useOn(page, 'game:helm');
  await expect(chatLines(page).last()).toHaveText('The ship is part of the world again.');
  await page.keyboard.up('ShiftLeft');
  await expect.poll(async () => (await position(page)).y).toBe(230);
  expect(await say(page, '/getblock ~ ~-1 ~')).toBe('game:planks-oak-ud');
  const { x, z } = await position(page);
  // It has snapped to the grid, so the chest is beside the player, on the side that the helm is not.
  for (const [east, south] of [
    [0, -1],
    [0, 1],
    [-1, 0],
    [1, 0],
  ]) {
    if ((await say(page, `/getblock ~${east} ~ ~${south}`)).includes('chest'))
      await say(page, `/tp ${x} 230 ${z} ${(Math.atan2(east, south) * 180) / Math.PI} -60`);
  }
  await useOn(page, 'game:chest');
  await expectSlot(page, 'container:0', 7, 'game:stick');
});

/** Of the portal that the player has just come out of, walking south. */
async function farEnd(page) {
  const { x, y, z } = await position(page);
  for (let back = 0; back < 32; back++) {
    for (const up of [0, -1, 1]) {
      const cell = { x, y: Math.round(y) + up, z: Math.floor(z) - back + 0.5 };
      if ((await say(page, `/getblock ${cell.x} ${cell.y} ${cell.z}`)).endsWith('portal')) return cell;
    }
  }
  throw new Error('There is no portal behind the player.');
}

test(
  'a portal leads to a realm of low gravity, and both worlds outlast a restart',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start({ files: examples('crystalrealm') });
    await createWorld(page, { playstyle: 'creative' });
    for (const command of [
      '/fill -3 230 -3 3 230 3 cobblestone-granite',
      '/fill 0 231 3 0 232 3 cobblestone-granite',
      '/setblock 0 231 2 crystalrealm:portal',
      '/give glass-plain',
      '/tp 0.5 231 0.5 0 -50',
    ])
      await say(page, command);
    const arrivesIn = (name) => async () => (await chatLines(page).last().textContent()) === name;
    // Sneaking, so that however slow the frames are, the walker does not step off an island.
    await page.keyboard.down('ShiftLeft');
    await holdUntil(page, 'KeyW', arrivesIn('The Crystal Realm'));
    await page.keyboard.up('ShiftLeft');
    await expect.poll(async () => (await position(page)).y).toBeLessThan(200);
    const arrival = await farEnd(page);

    await say(page, '/fill ~-3 150 ~-3 ~3 150 ~3 crystalrealm:moss');
    await say(page, '/tp ~ 151 ~ 0 -45');
    await holdUntil(page, 'Space', async () => (await position(page)).y > 153.5);
    await expect.poll(async () => (await position(page)).y).toBe(151);
    await useOn(page, 'crystalrealm:moss');
    await expect(page.locator('[data-target="game:glass-plain"]')).toBeVisible();
    const { x, z } = await position(page);

    await say(page, `/tp ${arrival.x} ${arrival.y} ${arrival.z}`);
    await expect.poll(arrivesIn('The overworld')).toBe(true);
    await say(page, '/tp 0.5 231 0.5 0 -30');
    await quitToTitle(page);
    await openWorld(page);
    await expect(page.locator('[data-target="crystalrealm:portal"]')).toBeVisible();
    await say(page, '/dimension crystalrealm:realm');
    await say(page, `/tp ${x} 151 ${z} 0 -45`);
    await expect(page.locator('[data-target="game:glass-plain"]')).toBeVisible();
  },
);
