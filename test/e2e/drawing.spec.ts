import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  createWorld,
  openWorld,
  pause,
  quitToTitle,
  resume,
  say,
  standOnPlatform,
  stat,
} from './support/player.ts';

/** The next picture that the game draws, without the interface. */
function nextPicture(page: Page): Promise<string> {
  return page.evaluate(() => {
    const canvas = document.querySelector<HTMLCanvasElement>('#view canvas')!;
    const gl = canvas.getContext('webgl2')!;
    const picture = new Promise<string>((resolve) => {
      // A canvas can be read only in the task that drew it.
      gl.drawElements = (...parameters) => {
        Reflect.deleteProperty(gl, 'drawElements');
        gl.drawElements(...parameters);
        queueMicrotask(() => resolve(canvas.toDataURL()));
      };
    });
    // The debugger holds it only weakly, and may lose it just as it resolves.
    return Object.assign(window, { picture }).picture;
  });
}

function decoded(picture: string) {
  const { width, height, data } = PNG.sync.read(Buffer.from(picture.split(',')[1], 'base64'));
  const brightness =
    data.reduce((sum, value, at) => (at % 4 < 3 ? sum + value : sum), 0) / (width * height * 3);
  return { width, height, brightness };
}

test(
  'the picture follows the hour and the window, and comes back after a GPU reset',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start();
    await page.setViewportSize({ width: 800, height: 500 });
    await createWorld(page);
    const look = async () => decoded(await nextPicture(page));

    await say(page, '/weather mild');
    await say(page, '/time set 00:00');
    await expect.poll(async () => (await look()).brightness).toBeLessThan(50);
    await say(page, '/time set 12:00');
    await expect.poll(async () => (await look()).brightness).toBeGreaterThan(70);

    await pause(page);
    await page.setViewportSize({ width: 640, height: 360 });
    const ratio = await page.evaluate(() => devicePixelRatio);
    await expect.poll(look).toMatchObject({ width: 640 * ratio, height: 360 * ratio });

    // Tried again, because terrain that is still arriving changes the picture too.
    await expect(async () => {
      const before = await nextPicture(page);
      await page.evaluate(async () => {
        const canvas = document.querySelector<HTMLCanvasElement>('#view canvas')!;
        const gpu = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
        canvas.addEventListener('webglcontextlost', () => setTimeout(() => gpu.restoreContext()), {
          once: true,
        });
        gpu.loseContext();
        await new Promise((resolve) =>
          canvas.addEventListener('webglcontextrestored', resolve, { once: true }),
        );
      });
      const after = await nextPicture(page);
      expect(decoded(after).brightness).toBeGreaterThan(70);
      expect(after === before).toBe(true);
    }).toPass();
  },
);

async function rightClick(page: Page) {
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
}

test(
  'a door is drawn as it was placed, swings open, and is still open when the world is reopened',
  THOROUGH,
  async ({ game }) => {
    const page = await game.start({ settings: { viewDistance: 32 } });
    await page.setViewportSize({ width: 640, height: 360 });
    await createWorld(page);
    await standOnPlatform(page);
    await say(page, '/time set noon');
    await say(page, '/give door-solid-redwood');
    /** Whether there is wood in the middle of the picture, rather than sky. */
    const seesDoor = async () => {
      const { width, height, data } = PNG.sync.read(
        Buffer.from((await nextPicture(page)).split(',')[1], 'base64'),
      );
      const [red, , blue] = data.subarray((width / 2 + (height / 2) * width) * 4);
      return red > blue;
    };

    await say(page, '/tp ~ ~ ~ 90 -38');
    await rightClick(page);
    await say(page, '/tp ~ ~ ~ 90 2');
    await expect.poll(seesDoor).toBe(true);

    await rightClick(page);
    await expect.poll(seesDoor).toBe(false);

    await quitToTitle(page);
    await openWorld(page);
    await expect.poll(seesDoor).toBe(false);
    // The open leaf lies along the left of the doorway.
    await say(page, '/tp ~ ~ ~ 102.5 2');
    await expect.poll(seesDoor).toBe(true);
  },
);

test('a roof high above casts a shadow on every preset but fast', THOROUGH, async ({ game }) => {
  const page = await game.start();
  await createWorld(page, { playstyle: 'creative' });
  await standOnPlatform(page);
  await say(page, '/weather clear');
  await say(page, '/time set summer');
  await say(page, '/time set 12:00');
  // South of the player, so that the sky straight overhead stays open.
  await say(page, '/fill ~-8 250 ~4 ~8 250 ~16 cobblestone-granite');
  await say(page, '/tp ~ 231 ~ 0 -89');
  const brightness = async () => decoded(await nextPicture(page)).brightness;
  await expect.poll(brightness).toBeGreaterThan(70);
  await expect.poll(() => stat(page, 'meshesWaiting')).toBe('0');
  const sunlit = await brightness();

  for (const name of ['Balanced', 'Fancy', 'Fast']) {
    await pause(page);
    await button(page, 'Settings').click();
    await page.getByRole('tab', { name: 'Graphics' }).click();
    await page.getByRole('radio', { name }).check();
    await page.getByRole('slider', { name: 'Far horizon' }).press('Home');
    await button(page, 'Done').click();
    await resume(page);
    await expect.poll(async () => (await brightness()) > 0.85 * sunlit).toBe(name === 'Fast');
    expect(await brightness()).toBeGreaterThan(0.4 * sunlit);
  }
});

test('a scene is drawn alike at the origin and a million blocks out', THOROUGH, async ({ game }) => {
  const page = await game.start();
  await createWorld(page, { playstyle: 'creative' });

  /** A closed room with a lamp, so that neither the land nor the hour shows. */
  async function roomAt(at: number) {
    await say(page, `/fill ${at - 5} 229 ${at - 5} ${at + 5} 236 ${at + 5} cobblestone-granite`);
    await say(page, `/fill ${at - 4} 230 ${at - 4} ${at + 4} 235 ${at + 4} air`);
    await say(page, `/fill ${at - 2} 230 ${at + 3} ${at + 2} 230 ${at + 3} woodenfence-oak-ew-free`);
    await say(page, `/setblock ${at} 230 ${at - 1} lantern-copper-up`);
    await say(page, `/tp ${at + 0.37} 230 ${at + 0.21} 10 -10`);
  }
  const pixels = async () =>
    PNG.sync.read(Buffer.from((await nextPicture(page)).split(',')[1], 'base64')).data;
  const shareUnlike = (a: Buffer, b: Buffer) =>
    a.filter((value, at) => Math.abs(value - b[at]) > 12).length / a.length;

  await roomAt(0);
  let origin = await pixels();
  await expect.poll(() => stat(page, 'target')).toContain('cobblestone');
  await expect.poll(() => stat(page, 'meshesWaiting')).toBe('0');
  // The lamp and the hand never quite rest.
  await expect
    .poll(async () => shareUnlike(origin, (origin = await pixels())), { intervals: [2000] })
    .toBeLessThan(0.004);
  for (const at of [1_000_000, -1_000_000]) {
    await roomAt(at);
    await expect.poll(() => stat(page, 'position')).toContain(`${at + 0.37}`);
    await expect.poll(async () => shareUnlike(origin, await pixels())).toBeLessThan(0.01);
  }
  await say(page, '/tp ~0.02 ~ ~ 10 -10');
  await expect.poll(async () => shareUnlike(origin, await pixels())).toBeGreaterThan(0.01);
});
