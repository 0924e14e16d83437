import type { Page } from 'playwright';

// Injected mouse moves are absolute, and slow frames merge them, so under pointer lock they would turn the
// view by chance amounts. Tests mute them there and dispatch relative ones. Buttons, wheel and keys stay real.

/** No larger than a hand moves between two events. */
const STEP_PIXELS = 20;

/**
 * Headless Chromium's own pointer rests at 0, 0. In a window that covers that point, a pointer lock sets off
 * an endless flood of mouse moves, which starves the page.
 */
export async function moveWindowOffIdlePointer(page: Page) {
  const devTools = await page.context().newCDPSession(page);
  const { windowId } = await devTools.send('Browser.getWindowForTarget');
  await devTools.send('Browser.setWindowBounds', { windowId, bounds: { left: 100, top: 100 } });
  await devTools.detach();
}

/** Runs in the page, before its own scripts. */
export function muteMovesUnderLock() {
  const mute = (event: Event) => {
    if (event.isTrusted && document.pointerLockElement) event.stopImmediatePropagation();
  };
  window.addEventListener('mousemove', mute, { capture: true });
}

/** Looks around, as a captured mouse that moves by so many whole pixels. */
export async function moveCapturedMouse(page: Page, right: number, down: number) {
  await page.evaluate(
    ({ right, down, steps }) => {
      const target = document.pointerLockElement;
      if (!target) throw new Error('The mouse is not captured.');
      for (let step = 0; step < steps; step++) {
        const share = (total: number) =>
          Math.round((total * (step + 1)) / steps) - Math.round((total * step) / steps);
        const movement = { movementX: share(right), movementY: share(down) };
        target.dispatchEvent(new MouseEvent('mousemove', { bubbles: true, ...movement }));
      }
    },
    { right, down, steps: Math.ceil(Math.hypot(right, down) / STEP_PIXELS) },
  );
}

/** Ends the lock as Esc does. An injected Esc reaches the page instead of the browser. */
export async function loseCapturedMouse(page: Page) {
  await page.evaluate(() => document.exitPointerLock());
}
