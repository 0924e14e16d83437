import type { Browser, Page } from 'playwright';
import { FRAME_LIMIT } from '../../shared/protocol/settings.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { launchGame } from '../e2e/support/launch.ts';
import { createWorld, position, say, stat, turn } from '../e2e/support/player.ts';
import { countFrames, drawFrames, takeOff, needsLinux, processesOf, residentMb } from './drawing.ts';
import { setRasterising, sum, untilAllMeshed } from './drawing.ts';
import type { Scenario } from './scenario.ts';
import { percentile } from './watched-world.ts';

const VIEW_DISTANCE = 256;
const SECONDS = { standing: 5, flying: 25 };
const EDITS = 9;
const FRAME_EVENT = 'BeginMainThreadFrame';
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks'];

/** Processor time of all script on the page's thread from each frame to the next, with its garbage collection. */
async function scriptPerFrame(browser: Browser, page: Page, seconds: number) {
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'v8.execute', 'disabled-by-default-devtools.timeline.frame'],
  });
  await page.waitForTimeout(seconds * 1000);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find(({ name }) => name === FRAME_EVENT);
  const own = traceEvents
    .filter((event) => event.pid === pid && event.tid === tid)
    .sort((a, b) => a.ts - b.ts);
  const times = [0];
  let countedUntil = 0;
  for (const { name, ts, dur, tdur } of own) {
    if (name === FRAME_EVENT) times.push(0);
    if (!SCRIPT_EVENTS.includes(name) || ts < countedUntil || !tdur) continue;
    times[times.length - 1] += tdur / 1000;
    countedUntil = ts + dur;
  }
  return times.slice(1, -1);
}

/** Frames up to the first with a new mesh, that one included: from the click, and from the tick in which it edits. */
async function framesToShowEdit(page: Page) {
  await page.evaluate(() => {
    const gl = document.querySelector('#view canvas').getContext('webgl2');
    const { postMessage } = Worker.prototype;
    let clickedAt, editedAt;
    window.editFrames = undefined;
    addEventListener('pointerdown', () => (clickedAt = window.framesDrawn), { once: true, capture: true });
    // An edit asks for its mesh as soon as the running script is done, and so perhaps after that frame.
    Worker.prototype.postMessage = function (message, ...rest) {
      if (clickedAt !== undefined && message.kind === 'mesh') editedAt ??= window.framesDrawn - 1;
      postMessage.call(this, message, ...rest);
    };
    gl.bufferData = (...parts) => {
      WebGL2RenderingContext.prototype.bufferData.apply(gl, parts);
      if (editedAt === undefined || !(parts[1] instanceof Uint32Array)) return;
      delete gl.bufferData;
      Worker.prototype.postMessage = postMessage;
      window.editFrames = {
        click: window.framesDrawn + 1 - clickedAt,
        edit: window.framesDrawn + 1 - editedAt,
      };
    };
  });
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
  return (await page.waitForFunction(() => window.editFrames)).jsonValue();
}

/** Nothing is rasterised, so that frames come as often as with a GPU, and each has its true share of the work. */
export const smoothness: Scenario = {
  figures: {
    drawCalls: 'Draw calls at view distance 256, most of four ways',
    standingMs: 'Script in a frame, mean (processor ms)',
    flyingMs: 'Flying over new land, 99th percentile (processor ms)',
    flownBlocks: 'Distance flown (blocks)',
    flyingFps: 'Frames a second meanwhile',
    editFrames: 'Frames until a placed block shows, median',
    clickFrames: 'The same from the click, which waits for a tick',
    memoryMb: 'Browser, launcher and server together (MB)',
  },
  obstacle: needsLinux,

  async ours() {
    const browser = await launchChromium();
    const settings = { viewDistance: VIEW_DISTANCE, showsMinimap: true, frameLimit: FRAME_LIMIT.max };
    const game = await launchGame({ settings, isFrugal: true, browser: async () => browser });
    const { page } = game;
    try {
      await createWorld(page, { playstyle: 'creative' });
      await countFrames(page);
      await setRasterising(page, false);
      await untilAllMeshed(page, VIEW_DISTANCE);
      const calls = [];
      for (let way = 0; way < 4; way++) {
        await turn(page, 90);
        await drawFrames(page, 40);
        calls.push(Number(await stat(page, 'drawCalls')));
      }
      const ids = [
        game.process.pid,
        await game.serverPid(),
        ...(await processesOf(browser)).map(({ id }) => id),
      ];
      const memoryMb = residentMb(ids);
      await page.keyboard.press('F3');
      const standing = await scriptPerFrame(browser, page, SECONDS.standing);

      for (const command of [
        '/fill ~-4 190 ~-4 ~4 190 ~4 rock-granite',
        '/give rock-chalk',
        '/tp ~ 191 ~ 0 -35',
      ])
        await say(page, command);
      await untilAllMeshed(page, VIEW_DISTANCE);
      const edits = [];
      for (let edit = 0; edit < EDITS; edit++) {
        await turn(page, 360 / EDITS);
        await drawFrames(page, 20 + edit);
        edits.push(await framesToShowEdit(page));
      }

      const from = await position(page);
      await page.keyboard.press('F3');
      await say(page, '/tp ~ 250 ~ -90 -20');
      await takeOff(page);
      for (const key of ['ControlLeft', 'KeyW']) await page.keyboard.down(key);
      const flying = await scriptPerFrame(browser, page, SECONDS.flying);
      for (const key of ['ControlLeft', 'KeyW']) await page.keyboard.up(key);
      const to = await position(page);
      if (game.errors.length > 0) throw new Error(game.errors.join('\n'));
      return {
        drawCalls: Math.max(...calls),
        standingMs: sum(standing) / standing.length,
        flyingMs: percentile(flying, 0.99),
        flownBlocks: Math.hypot(to.x - from.x, to.z - from.z),
        flyingFps: flying.length / SECONDS.flying,
        editFrames: percentile(
          edits.map(({ edit }) => edit),
          0.5,
        ),
        clickFrames: percentile(
          edits.map(({ click }) => click),
          0.5,
        ),
        memoryMb,
      };
    } finally {
      await game.close();
      await browser.close();
    }
  },
};
