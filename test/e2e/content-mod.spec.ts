import { strToU8, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  closeInventory,
  colorAt,
  createWorld,
  expectSlot,
  openInventory,
  say,
  slot,
  standOnPlatform,
  untilPlaying,
} from './support/player.ts';

/** Cyan above and violet below, as nothing in the base game is. */
function bandedTexture() {
  const png = new PNG({ width: 24, height: 24 });
  for (let pixel = 0; pixel < 24 * 24; pixel++)
    png.data.set(pixel < 24 * 12 ? [0, 255, 255, 255] : [160, 0, 255, 255], pixel * 4);
  return PNG.sync.write(png);
}

const FILES = {
  'modinfo.json': '{ Type: "content", Name: "Gem Blocks", Version: "1.0.0", Dependencies: { game: "" } }',
  'assets/gemblocks/blocktypes/gem.json': `{
    code: "gem", variantgroups: [{ code: "cut", states: ["banded"] }],
    drawtype: "Cube", resistance: 0.5, textures: { all: { base: "block/{cut}" } },
    drops: [{ type: "item", code: "game:bone", quantity: { avg: 3 } },], // as modders write it
  }`,
  'assets/gemblocks/recipes/grid/gem.json': `{
    ingredientPattern: "F", width: 1, height: 1,
    ingredients: { F: { type: "item", code: "game:flint", quantity: 2 } }, output: { code: "gem-banded" },
  }`,
  'assets/gemblocks/lang/en.json': JSON.stringify({
    'block-gem-*': 'Banded gem',
    'blockdesc-gem-*': 'Very <strong>rare</strong>.<script>alert(1)</script>',
  }),
};

const MOD = zipSync({
  ...Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`GemBlocks/${path}`, strToU8(text)])),
  'GemBlocks/assets/gemblocks/textures/block/banded.png': bandedTexture(),
});

async function hueAt(page, x, y) {
  const { red, green, blue } = await colorAt(page, x, y);
  if (blue < 60 || Math.min(red, green) > blue / 4) return 'other';
  return green > red ? 'cyan' : 'violet';
}

test("a zipped mod's block is crafted, placed, drawn and mined as its files say", async ({ game }) => {
  const page = await game.start({ settings: { viewDistance: 32 }, files: { 'mods/Gem Blocks.zip': MOD } });
  await createWorld(page);
  await standOnPlatform(page);
  await say(page, '/tp ~ ~ ~ 0 -50');
  await say(page, '/time set noon');
  await say(page, '/give flint 2');
  await say(page, '.edi');

  await openInventory(page);
  for (const address of ['hotbar:0', 'grid:0', 'output:0', 'hotbar:0']) await slot(page, address).click();
  await expectSlot(page, 'hotbar:0', 1, 'gemblocks:gem-banded');
  await expect(page.getByRole('tooltip')).toHaveText(
    'Banded gemVery rare.Code of this block: gemblocks:gem-bandedH Handbook',
  );
  await expect(page.getByRole('tooltip').locator('strong')).toHaveText('rare');
  await closeInventory(page);

  await test.step('.tfedit gives the JSON of what it shows', async () => {
    await page.keyboard.press('KeyT');
    await page.getByRole('textbox', { name: 'Chat message' }).fill('.tfedit');
    await page.keyboard.press('Enter');
    await page.getByRole('slider', { name: 'Rotation z' }).press('ArrowRight');
    await expect(page.getByRole('status', { name: 'JSON' })).toContainText(
      '"rotation":{"x":-22.6,"y":-45.3,"z":1}',
    );
    await button(page, 'Done').click();
    await untilPlaying(page);
  });

  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
  await expectSlot(page, 'hotbar:0', 0);
  await say(page, '/tp ~ ~ ~-1 0 -37');
  await expect
    .poll(async () => [await hueAt(page, 660, 310), await hueAt(page, 660, 430)])
    .toEqual(['cyan', 'violet']);

  await page.mouse.down();
  await expect(page.locator('[data-target="gemblocks:gem-banded"]')).toBeHidden();
  await page.mouse.up();
  await say(page, '/tp ~ ~ ~2');
  await expectSlot(page, 'hotbar:0', 3, 'game:bone');
});
