import type { Page } from 'playwright';
import { PAD_BUTTONS } from '../../../renderer/input/gamepad.ts';

type Button = (typeof PAD_BUTTONS)[number];

/** Plugs in a stand-in for a gamepad. Each change lasts until the game has read it. */
export async function plugInGamepad(page: Page) {
  await page.evaluate((count) => {
    const buttons = Array.from({ length: count }, () => ({ pressed: false }));
    const pad = { mapping: 'standard', buttons, axes: [0, 0, 0, 0] };
    Object.assign(navigator, { getGamepads: () => [null, pad] });
    window.dispatchEvent(new Event('gamepadconnected'));
  }, PAD_BUTTONS.length);

  const change = (changes: { button?: number; pressed?: boolean; axes?: number[] }[]) =>
    page.evaluate(async (changes) => {
      const pad = navigator.getGamepads()[1];
      for (const { button, pressed, axes } of changes) {
        if (axes) Object.assign(pad, { axes });
        else Object.assign(pad.buttons[button], { pressed });
        await new Promise(requestAnimationFrame);
      }
    }, changes);
  const set = (name: Button, pressed: boolean) => ({ button: PAD_BUTTONS.indexOf(name), pressed });
  return {
    tap: (...names: Button[]) => change(names.flatMap((name) => [set(name, true), set(name, false)])),
    hold: (name: Button, isDown = true) => change([set(name, isDown)]),
    /** Left stick x and y, then right stick x and y. */
    tilt: (...axes: number[]) => change([{ axes }]),
  };
}
