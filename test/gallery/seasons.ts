import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import type { Page } from 'playwright';
import { launchGame } from '../e2e/support/launch.ts';
import { createWorld, say, stat } from '../e2e/support/player.ts';

const PLACE = { seed: '5', x: 86, y: 127, z: 85, yaw: 238, pitch: -1 };
const VIEW_DISTANCE = 224;
/** In the order of the year, since time only goes forwards. `cell` counts across the sheet and then down. */
const SCENES = [
  { name: 'summer', cell: 1, commands: ['/weather clear', '/time set summer', '/time set 10:00'] },
  { name: 'rain', cell: 4, commands: ['/weather rain'] },
  { name: 'autumn', cell: 2, commands: ['/weather clear', '/time set autumn', '/time set 09:30'] },
  { name: 'snow', cell: 5, commands: ['/time set winter', '/weather snow', '/time set 09:00'] },
  { name: 'winter', cell: 3, commands: ['/weather clear', '/time set 10:00'] },
  { name: 'spring', cell: 0, commands: ['/time set spring', '/time add 1', '/time set 09:30'] },
];
const CELL = { width: 640, height: 360 };
/** In the world's minutes: long enough for the sky to change and snow to settle. */
const SETTLING = 16;

program
  .description(
    'Plays the game as last built through a year, and photographs one place in each season and in rain and snow.',
  )
  .requiredOption('--out <folder>', 'where the six pictures go')
  .option('--sheet <file>', 'where the JPEG of all six goes', 'docs/images/seasons.jpg')
  .parse();
const { out, sheet } = program.opts();

async function minuteOf(page: Page) {
  const [hours, minutes] = (await stat(page, 'timeOfDay')).split(':').map(Number);
  return hours * 60 + minutes;
}

async function untilSettled(page: Page) {
  for (
    let [passed, last] = [0, await minuteOf(page)];
    passed < SETTLING || (await stat(page, 'meshesWaiting')) !== '0';
  ) {
    await page.waitForTimeout(500);
    const now = await minuteOf(page);
    passed += Math.max(0, Math.min(now - last, 3));
    last = now;
  }
  await page.keyboard.press('F3');
}

async function photograph(page: Page, path: string) {
  await untilSettled(page);
  await page.keyboard.press('F1');
  await page.waitForTimeout(2000);
  const picture = await page.screenshot({ path });
  await page.keyboard.press('F1');
  return picture.toString('base64');
}

async function drawSheet({ pictures, width, height }) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * width, height: 3 * height });
  const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
  for (const [cell, text] of pictures.entries()) {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]),
    );
    context.drawImage(image, (cell % 2) * width, (cell >> 1) * height, width, height);
  }
  return canvas.toDataURL('image/jpeg', 0.8).split(',')[1];
}

mkdirSync(out, { recursive: true });
const game = await launchGame({ settings: { viewDistance: VIEW_DISTANCE, frameLimit: 10 } });
try {
  const { page } = game;
  const { seed, x, y, z, yaw, pitch } = PLACE;
  await createWorld(page, { seed, playstyle: 'creative' });
  await say(page, `/setblock ${x} ${y - 1} ${z} cobblestone-granite`);
  await say(page, `/tp ${x + 0.5} ${y} ${z + 0.5} ${yaw} ${pitch}`);
  const pictures: string[] = [];
  for (const { name, cell, commands } of SCENES) {
    for (const command of commands) console.log(await say(page, command));
    pictures[cell] = await photograph(page, join(out, `${name}.png`));
  }
  writeFileSync(sheet, Buffer.from(await page.evaluate(drawSheet, { pictures, ...CELL }), 'base64'));
} finally {
  await game.close();
}
if (game.errors.length > 0) throw new Error(game.errors.join('\n'));
