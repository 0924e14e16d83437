import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PlayMode } from '../../../renderer/input/play-mode.ts';
import { PointerLock } from '../../../renderer/input/pointer-lock.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Chromium's rules, which automation bypasses: Esc ends a lock, and bars the next for 1,250 ms. */
class Browser extends EventTarget {
  pointerLockElement: unknown = null;
  hasRawInput = true;
  refuses = false;
  isRaw = false;
  #barredUntil = 0;

  readonly canvas = {
    ownerDocument: this,
    requestPointerLock: async ({ unadjustedMovement = false }) => {
      if (unadjustedMovement && !this.hasRawInput) throw new DOMException('', 'NotSupportedError');
      if (this.refuses || performance.now() < this.#barredUntil) throw new DOMException('', 'SecurityError');
      this.isRaw = unadjustedMovement;
      this.#lock(this.canvas);
    },
  };

  exitPointerLock() {
    this.#lock(null);
  }

  pressEscape() {
    this.#barredUntil = performance.now() + 1250;
    this.#lock(null);
  }

  #lock(element: unknown) {
    this.pointerLockElement = element;
    setTimeout(() => this.dispatchEvent(new Event('pointerlockchange')));
  }
}

const pass = (ms = 1) => vi.advanceTimersByTimeAsync(ms);

async function startPlaying(traits: Partial<Browser> = {}) {
  const browser = Object.assign(new Browser(), traits);
  const canvas = browser.canvas as unknown as HTMLElement;
  const mode: PlayMode = new PlayMode(
    new PointerLock(canvas, () => mode.interrupt(), new AbortController().signal),
  );
  void mode.play('ready');
  await pass(5000);
  return { browser, mode };
}

async function pausedWithEscape() {
  const playing = await startPlaying();
  playing.browser.pressEscape();
  await pass();
  return playing;
}

test.each([true, false])('the mouse locks, with raw movement if there is any (%s)', async (hasRawInput) => {
  const { browser, mode } = await startPlaying({ hasRawInput });
  expect(browser.pointerLockElement).toBe(browser.canvas);
  expect(browser.isRaw).toBe(hasRawInput);
  expect(mode.isPaused).toBe(false);
});

test('a world that loads without a lock waits, paused, for a click', async () => {
  const { mode } = await startPlaying({ refuses: true });
  expect(mode.focus.value).toBe('ready');
  expect(mode.isPaused).toBe(true);
});

test('Esc pauses, and an early Resume takes effect after the cooldown', async () => {
  const { mode } = await pausedWithEscape();
  void mode.resume();
  await pass(1000);
  expect([mode.focus.value, mode.resuming.value]).toEqual(['pause', 'waiting']);
  await pass(500);
  expect(mode.focus.value).toBe('world');
});

test('a refused lock keeps the menu up, and a later Resume works', async () => {
  const { browser, mode } = await pausedWithEscape();
  browser.refuses = true;
  void mode.resume();
  await pass(5000);
  expect([mode.focus.value, mode.resuming.value]).toEqual(['pause', 'refused']);

  browser.refuses = false;
  await mode.resume();
  expect(mode.focus.value).toBe('world');
});

test('leaving the window calls off a waiting Resume', async () => {
  const { browser, mode } = await pausedWithEscape();
  void mode.resume();
  await pass(500);
  mode.interrupt();
  await pass(5000);
  expect(browser.pointerLockElement).toBeNull();
  expect(mode.focus.value).toBe('pause');
});

test('the inventory frees the mouse without pausing, and closing it goes straight back', async () => {
  const { browser, mode } = await startPlaying();
  mode.open('inventory');
  await pass();
  expect([browser.pointerLockElement, mode.isPaused]).toEqual([null, false]);

  void mode.play();
  expect(mode.focus.value).toBe('world');
  await pass();
  expect(browser.pointerLockElement).toBe(browser.canvas);
});
