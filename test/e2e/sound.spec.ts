import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright';
import { place } from '../../assets/sound/gestures.ts';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { SOUND_FILES, SOUND_FOLDER } from '../support/base-sounds.ts';
import { expect, test } from './support/fixtures.ts';

const FILES = Object.fromEntries(
  SOUND_FILES.map((file) => [`game:sounds/${file}`, readFileSync(join(SOUND_FOLDER, file), 'base64')]),
);

/** Runs in the page. `peaks` holds the highest level that each speaker has had. */
function startAudio(files) {
  const scene = { x: 30_000_000, isBurning: false, peaks: [0, 0] };
  const meters = [];
  window.AudioContext = class extends AudioContext {
    get destination() {
      const splitter = this.createChannelSplitter(2);
      for (const side of [0, 1])
        splitter.connect((meters[side] = new AnalyserNode(this, { fftSize: 16384 })), side);
      return splitter;
    }
  };
  const blocks = [
    { material: 'air', sounds: {} },
    { material: 'wood', sounds: { place: 'm:torn', ambient: 'game:environment/fire' } },
  ];
  const assets = {
    has: (name) => name in files,
    names: (prefix) => Object.keys(files).filter((name) => name.startsWith(prefix)),
    read: async (name) => Uint8Array.from(atob(files[name]), (letter) => letter.charCodeAt(0)),
  };
  const voxels = { liquidAt: () => 0, solidAt: (x) => (scene.isBurning && x === scene.x + 4 ? 1 : 0) };
  const audio = new Bundle.GameAudio(
    { registry: { blocks, data: {} }, assets },
    { voxels: () => voxels, spaces: new Bundle.Spaces() },
    new Bundle.Subtitles(),
  );
  const at = (east) => ({ x: scene.x + east, y: 100, z: 0, dimension: 0 });
  const samples = new Float32Array(16384);
  setInterval(() => {
    audio.update({ position: at(0), yaw: 0, pitch: 0 });
    scene.peaks = meters.map((meter) => (meter.getFloatTimeDomainData(samples), Math.max(...samples)));
  }, 10);
  const place = (east) => audio.play({ type: 'block', action: 'place', blockId: 1, position: at(east) });
  Object.assign(window, { scene, place });
}

async function openPage(browser: Browser) {
  const page = await browser.newPage();
  const messages: string[] = [];
  page.on('console', (message) => messages.push(message.text()));
  page.on('pageerror', (error) => messages.push(error.message));
  const stdin = {
    contents: ['./game-audio.ts', './seamless.ts', './subtitles.ts', '../../shared/voxel/spaces.ts']
      .map((file) => `export * from '${file}';`)
      .join(''),
    resolveDir: join(INSTALL_DIR, 'renderer', 'audio'),
  };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: 'Bundle' });
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.mouse.click(1, 1);
  return { page, messages };
}

test.skip(({ shell }) => shell !== 'browser', 'These tests need no shell.');

test('every sound of the base game decodes below -1 dBFS, and the loops join without a jump', async ({
  sharedBrowser,
}) => {
  const { page } = await openPage(await sharedBrowser());
  const decoded = await page.evaluate(async (files) => {
    const context = new OfflineAudioContext(1, 1, 48_000);
    const measure = async ([name, text]) => {
      const buffer = await context.decodeAudioData(
        Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)).buffer,
      );
      const peak = buffer.getChannelData(0).reduce((most, sample) => Math.max(most, Math.abs(sample)));
      const loop = Bundle.seamless(buffer).getChannelData(0);
      const meanStep =
        loop.reduce((sum, sample, i) => sum + Math.abs(sample - loop.at(i - 1)), 0) / loop.length;
      return { name, jump: Math.abs(loop[0] - loop.at(-1)) / meanStep, peak: 20 * Math.log10(peak) };
    };
    return Promise.all(Object.entries(files).map(measure));
  }, FILES);
  await page.close();
  expect(decoded.filter(({ peak }) => peak > -1 || peak < -20)).toEqual([]);
  expect(decoded.filter(({ name, jump }) => name.includes('environment/') && jump > 4)).toEqual([]);
});

test('sounds come from their side, a broken file warns once, and ambience ends with its blocks', async ({
  sharedBrowser,
}) => {
  const { page, messages } = await openPage(await sharedBrowser());
  await page.evaluate(startAudio, { ...FILES, 'm:sounds/torn.ogg': btoa('OggS and no more') });
  const louderSide = () =>
    page.evaluate(() => {
      const [left, right] = scene.peaks;
      if (Math.max(left, right) < 0.002) return 'neither';
      return left > 1.5 * right ? 'left' : right > 1.5 * left ? 'right' : 'both';
    });

  await expect
    .poll(() => page.evaluate(() => place(-4)).then(louderSide), { intervals: [100] })
    .toBe('right');
  await page.evaluate(() => (scene.isBurning = true));
  await expect.poll(louderSide).toBe('left');
  await page.evaluate(() => (scene.isBurning = false));
  await expect.poll(louderSide).toBe('neither');
  await page.close();
  expect(messages).toEqual([expect.stringContaining('m:sounds/torn.ogg')]);
});
