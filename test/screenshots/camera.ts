import type { Page } from 'playwright';
import { say, stat } from '../e2e/support/player.ts';
import { photograph } from './photograph.ts';

/** Where the feet are, and the angles of `/tp`. */
export type Viewpoint = [x: number, y: number, z: number, yaw: number, pitch: number];

const FRAMES = { betweenLooks: 3, forFogToLift: 6, atFullSize: 2 };

/** The game ends each frame with one fence. */
export function countFrames() {
  const { fenceSync } = WebGL2RenderingContext.prototype;
  window.framesDrawn = 0;
  WebGL2RenderingContext.prototype.fenceSync = function (...parts) {
    window.framesDrawn++;
    return fenceSync.apply(this, parts);
  };
}

async function drawFrames(page: Page, count: number) {
  const goal = count + (await page.evaluate(() => window.framesDrawn));
  await page.waitForFunction((goal) => window.framesDrawn >= goal, goal, { polling: 50 });
}

const sizeView = (page: Page, size: { width: string; height: string }) =>
  page.locator('#view canvas').evaluate(({ style }, size) => void Object.assign(style, size), size);

/** Between pictures the world is drawn tiny, which makes frames quick in software. */
export const shrinkView = (page: Page) => sizeView(page, { width: '160px', height: '90px' });

export async function run(page: Page, ...commands: string[]) {
  for (const command of commands) await say(page, command);
}

/** Until no more land arrives, and all of it is meshed, near and far. */
async function untilLandIsDrawn(page: Page) {
  for (let [calmLooks, columns] = [0, '']; calmLooks < 2;) {
    await drawFrames(page, FRAMES.betweenLooks);
    const before = columns;
    columns = await stat(page, 'columns');
    calmLooks = columns === before && (await stat(page, 'meshesWaiting')) === '0' ? calmLooks + 1 : 0;
  }
  await page.keyboard.press('F3');
}

export async function standAt(page: Page, viewpoint: Viewpoint) {
  await say(page, `/tp ${viewpoint.join(' ')}`);
  await untilLandIsDrawn(page);
}

/** On a block of glass, which is below the picture's edge. */
export async function perchAt(page: Page, [x, y, z, yaw, pitch]: Viewpoint) {
  await say(page, `/setblock ${x} ${y - 1} ${z} glass-plain`);
  await standAt(page, [x + 0.5, y, z + 0.5, yaw, pitch]);
}

/** With the hand, the HUD and whatever is open. */
export async function shootScreen(page: Page) {
  await drawFrames(page, FRAMES.forFogToLift);
  await sizeView(page, { width: '', height: '' });
  await drawFrames(page, FRAMES.atFullSize);
  const picture = await photograph(page);
  await shrinkView(page);
  return picture;
}

/** The world alone. The hour is set last, since it passes while land loads. */
export async function shootLandscape(page: Page, hour: string) {
  await say(page, `/time set ${hour}`);
  await page.keyboard.press('F1');
  const picture = await shootScreen(page);
  await page.keyboard.press('F1');
  return picture;
}
