import { moveCapturedMouse } from './support/captured-mouse.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  closeInventory,
  createWorld,
  expectSlot,
  openInventory,
  say,
  slot,
  untilPlaying,
} from './support/player.ts';

const FLOOR = 231;
const EYE_HEIGHT = 1.65;
const RADIANS_PER_PIXEL = 0.0025;
/** In voxels: around a knife blade, and over a layer of a pot. */
const AROUND_BLADE = [
  ...Array.from({ length: 13 }, (_, step) => [2 + step, 5.6]),
  ...[
    [13, 7],
    [14, 8],
    [13, 9],
    [12, 9],
    [11, 9],
  ],
  ...Array.from({ length: 8 }, (_, step) => [10 - step, 10]),
  ...[
    [2, 9],
    [2, 8],
    [2, 7],
    [3, 6],
    [4, 6],
    [5, 6],
  ],
];
const OVER_POT = [5.5, 8.5, 10.5].flatMap((x) => [5.5, 8.5, 10.5].map((z) => [x, z]));

test('by mouse, a player knaps a knife, lights a fire, cooks, eats, forms and fires a pot, and looks it up', async ({
  game,
}) => {
  const page = await game.start({ settings: { viewDistance: 32 } });
  await createWorld(page);
  await say(page, '/fill -3 229 -3 3 230 3 cobblestone-granite');
  await say(page, '/setblock -1 230 0 air');
  await say(page, `/tp 0.5 ${FLOOR} 0.5 0 0`);
  for (const raw of ['flint', 'clay-blue 6', 'stick 7', 'drygrass 6', 'firewood 8', 'cattailroot'])
    await say(page, `/give ${raw}`);

  let turned = [0, 0];
  /** At a point, from the corner of the block in which the player stands. */
  async function aim(x, y, z) {
    const [east, up, south] = [x - 0.5, y - EYE_HEIGHT, z - 0.5];
    const wanted = [Math.atan2(east, south), Math.atan2(up, Math.hypot(east, south))].map((angle) =>
      Math.round(-angle / RADIANS_PER_PIXEL),
    );
    await moveCapturedMouse(page, wanted[0] - turned[0], wanted[1] - turned[1]);
    turned = wanted;
  }
  const carried = (code) => page.locator(`[data-slot^="hotbar"][data-code="game:${code}"]`);
  const target = (code) => page.locator(`[data-target^="game:${code}"]`);
  async function hold(code) {
    const place = await (code ? carried(code) : page.locator('[data-slot^="hotbar"][data-count="0"]'))
      .first()
      .getAttribute('data-slot');
    await page.keyboard.press(`Digit${(Number(place.split(':')[1]) + 1) % 10}`);
  }
  async function click() {
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
  }
  /** With that in hand, and waits until so many of it are left. */
  async function spend(code, left) {
    await hold(code);
    await click();
    await (left > 0
      ? expect(carried(code)).toHaveAttribute('data-count', `${left}`)
      : expect(carried(code)).toHaveCount(0));
  }
  async function holdButtonUntil(done) {
    await page.mouse.down({ button: 'right' });
    await done();
    await page.mouse.up({ button: 'right' });
  }
  async function shape(material, name, mouseButton, path, made) {
    await hold(material);
    await aim(0.5, 0, 1.5);
    await click();
    await button(page, name).click();
    await untilPlaying(page);
    await page.mouse.down({ button: mouseButton });
    // The hand moves at a person's pace, and goes over the piece again until it is done.
    for (let step = 0; (await carried(made).count()) === 0; step++) {
      const [x, y, z] = path[step % path.length];
      await aim(x / 16, y / 16, 1 + z / 16);
      await page.waitForTimeout(160);
    }
    await page.mouse.up({ button: mouseButton });
  }
  async function craft(name, made) {
    await openInventory(page);
    await page.getByRole('searchbox').fill(name);
    await page.locator('.recipes').getByRole('button', { name }).first().click();
    await slot(page, 'output:0').click({ modifiers: ['Shift'] });
    await closeInventory(page);
    await expect(carried(made)).toBeVisible();
  }

  await test.step('knap a knife', async () => {
    await shape(
      'flint',
      'Flint knife blade',
      'left',
      AROUND_BLADE.map(([x, z]) => [x, 1, z]),
      'knifeblade-flint',
    );
    await craft('Flint knife', 'knife-generic-flint');
  });

  await test.step('build a fire, light it, and put a root on it', async () => {
    await craft('Firestarter', 'firestarter');
    await aim(2.5, 0.02, 0.5);
    await spend('drygrass', 4);
    for (const left of [7, 6, 5, 4]) await spend('firewood', left);
    await hold('firestarter');
    await holdButtonUntil(() => expect(target('firepit-lit')).toBeVisible());
    await spend('cattailroot', 0);
  });

  await test.step('form a pot, and light a kiln over it', async () => {
    const layers = [1, 2, 3, 4, 5, 6].flatMap((y) =>
      OVER_POT.flatMap(([x, z]) => [
        [x, y, z],
        [x, y, z],
      ]),
    );
    await shape('clay-blue', 'Raw blue clay cooking pot', 'right', layers, 'claypot-blue-raw');
    await aim(-0.6, -0.98, 0.5);
    await page.keyboard.down('ShiftLeft');
    await spend('claypot-blue-raw', 0);
    await page.keyboard.up('ShiftLeft');
    for (const layer of ['drygrass', 'stick', 'firewood']) await spend(layer, 0);
    await hold('firestarter');
    await holdButtonUntil(() => expect(target('pitkiln-lit')).toBeVisible());
    await say(page, '/time set 13:00');
    await expect(target('groundstorage')).toBeVisible();
    await hold(null);
    await click();
    await expect(carried('claypot-blue-fired')).toBeVisible();
  });

  await test.step('eat the root', async () => {
    await aim(2.5, 0.02, 0.5);
    await hold(null);
    await click();
    await expectSlot(page, 'container:2', 1, 'game:vegetable-cookedcattailroot');
    await slot(page, 'container:2').click({ modifiers: ['Shift'] });
    await closeInventory(page);
    await aim(2.5, 3, 0.5);
    await hold('vegetable-cookedcattailroot');
    await holdButtonUntil(() => expect(carried('vegetable-cookedcattailroot')).toHaveCount(0));
  });

  await openInventory(page);
  await carried('claypot-blue-fired').hover();
  await page.keyboard.press('KeyH');
  await expect(page.locator('[data-page="blocks/game:claypot-blue-fired"]')).toContainText(
    'Firing in a pit kiln',
  );
});
