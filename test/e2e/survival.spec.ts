import { expect, test } from './support/fixtures.ts';
import {
  closeInventory,
  createWorld,
  expectSlot,
  openInventory,
  openWorld,
  position,
  quitToTitle,
  say,
  slot,
  standOnPlatform,
  turn,
} from './support/player.ts';

const LOG = 'game:log-placed-oak-ud';
const PLANK = 'game:plank-oak';

test('a newcomer gathers, crafts, builds, quits, and finds everything as they left it', async ({ game }) => {
  test.slow();
  let page = await game.start({ settings: { viewDistance: 32 } });
  await createWorld(page, { name: 'Homestead', playstyle: 'survival' });

  // A trunk on level ground, so that the test does not depend on the landscape. No item is given.
  const start = await position(page);
  const [x, y, z] = [Math.floor(start.x), 231, Math.floor(start.z)];
  await standOnPlatform(page);
  await say(page, `/fill ${x} ${y} ${z + 4} ${x} ${y + 2} ${z + 4} log-grown-oak-ud`);
  await say(page, `/tp ${x + 0.5} ${y} ${z + 0.5} 0 0`);

  await test.step('walk up to the trunk', async () => {
    await page.keyboard.down('KeyW');
    await expect.poll(async () => (await position(page)).z).toBeCloseTo(z + 3.7, 1);
    await page.keyboard.up('KeyW');
  });

  await test.step('fell it by hand, and pick up the logs', async () => {
    // Each log's drop lands within reach: the bottom one first, then straight ahead, then above.
    for (const [index, pitch] of [-70, 70, 60].entries()) {
      await turn(page, 0, pitch);
      await page.mouse.down();
      await expectSlot(page, 'hotbar:0', index + 1, LOG);
      await page.mouse.up();
    }
  });

  await test.step('make planks, and a chest of them', async () => {
    await openInventory(page);
    await slot(page, 'hotbar:0').click();
    await slot(page, 'grid:4').click();
    await expectSlot(page, 'output:0', 4, PLANK);
    await slot(page, 'output:0').click({ modifiers: ['Shift'] });
    await expectSlot(page, 'hotbar:0', 12, PLANK);

    await slot(page, 'hotbar:0').click();
    for (const cell of [0, 1, 2, 3, 5, 6, 7, 8]) await slot(page, `grid:${cell}`).click({ button: 'right' });
    await slot(page, 'hotbar:0').click();
    await slot(page, 'output:0').click();
    await slot(page, 'hotbar:1').click();
    await expectSlot(page, 'hotbar:1', 1, 'game:chest-north');
    await closeInventory(page);
  });

  await test.step('place the chest, and put half of the planks in it', async () => {
    await page.keyboard.press('Digit2');
    await turn(page, 0, -100);
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await expectSlot(page, 'hotbar:1', 0);
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await slot(page, 'hotbar:0').click({ button: 'right' });
    await slot(page, 'container:7').click();
    await expectSlot(page, 'container:7', 2, PLANK);
    await closeInventory(page);
  });

  const left = await position(page);
  await quitToTitle(page);
  page = await game.restart();
  await openWorld(page, 'Homestead');

  expect(await position(page)).toEqual(left);
  await expectSlot(page, 'hotbar:0', 2, PLANK);
  expect(await say(page, `/getblock ${x} ${y} ${z + 4}`)).toBe('game:air');
  expect(await say(page, `/getblock ${x} ${y} ${z + 5}`)).toBe('game:chest-south');
  // The player still looks at the chest.
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
  await expectSlot(page, 'container:7', 2, PLANK);
});
