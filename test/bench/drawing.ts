import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright';
import { stat } from '../e2e/support/player.ts';

// What the scenarios that watch the game draw have in common.

/** The game ends each frame with one fence. */
export function countFrames(page: Page) {
  return page.evaluate(() => {
    const { fenceSync } = WebGL2RenderingContext.prototype;
    window.framesDrawn = 0;
    WebGL2RenderingContext.prototype.fenceSync = function (...parts) {
      window.framesDrawn++;
      return fenceSync.apply(this, parts);
    };
  });
}

/** Resolves after that many more frames, to the number drawn so far. */
export async function drawFrames(page: Page, count: number) {
  const goal = count + (await page.evaluate(() => window.framesDrawn));
  const drawn = await page.waitForFunction((goal) => window.framesDrawn >= goal && window.framesDrawn, goal);
  return drawn.jsonValue();
}

/** While it is off, the game does all its work but nothing is rasterised, as if the GPU took no time. */
export function setRasterising(page: Page, isOn: boolean) {
  return page.evaluate((isOn) => {
    const gl = document.querySelector('#view canvas').getContext('webgl2');
    for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'])
      if (isOn) Reflect.deleteProperty(gl, name);
      else gl[name] = () => {};
  }, isOn);
}

export async function untilAllMeshed(page: Page, viewDistance: number) {
  const least = Math.PI * (viewDistance / 32) ** 2;
  for (let last = 0, columns; ; last = columns) {
    await page.waitForTimeout(1000);
    columns = parseInt(await stat(page, 'columns'));
    if (columns >= least && columns === last && (await stat(page, 'meshesWaiting')) === '0') return;
  }
}

export async function processesOf(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo;
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Memory that several of them share is counted once. */
export function residentMb(processIds: number[]) {
  const kilobytes = (id) =>
    Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]);
  return sum(processIds.map(kilobytes)) / 1024;
}

export const needsLinux = () => (process.platform === 'linux' ? undefined : 'It reads memory from /proc.');

/** A double tap, in creative mode. */
export async function takeOff(page: Page) {
  for (let tap = 0; tap < 2; tap++) await page.keyboard.press('Space', { delay: 60 });
}
