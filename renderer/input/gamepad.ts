import { signal } from '@preact/signals';
import type { Action } from './bindings.ts';

/** In the order of the standard mapping. Mods know them as `Pad0` and so on. */
export const PAD_BUTTONS = [
  ...['a', 'b', 'x', 'y', 'lb', 'rb', 'lt', 'rt', 'view', 'menu', 'ls', 'rs'],
  ...['up', 'down', 'left', 'right'],
] as const;
const STICK_DIRECTIONS = ['stickLeft', 'stickRight', 'stickUp', 'stickDown'] as const;

/** The left stick counts as four buttons. */
export type PadButton = (typeof PAD_BUTTONS)[number] | (typeof STICK_DIRECTIONS)[number];

export const PAD_BINDINGS: Partial<Record<Action, PadButton>> = {
  forward: 'stickUp',
  back: 'stickDown',
  left: 'stickLeft',
  right: 'stickRight',
  jump: 'a',
  sneak: 'b',
  sprint: 'ls',
  attack: 'rt',
  use: 'lt',
  pick: 'rs',
  inventory: 'y',
  handbook: 'x',
  drop: 'down',
  chat: 'right',
  players: 'left',
  map: 'up',
  perspective: 'view',
};

/** A stick lets go nearer to the middle than it takes hold, so that it does not flutter. */
const STICK = { takesHold: 0.5, letsGo: 0.35, deadZone: 0.15 };
const LONGEST_STEP_SECONDS = 0.25;

export interface PadListener {
  press(button: PadButton): void;
  release(button: PadButton): void;
  /** Every frame, with the right stick from -1 to 1, right and down. */
  step(x: number, y: number, seconds: number): void;
}

/** From a press on a gamepad until the next on the keyboard or mouse. */
export const usesGamepad = signal(false);

/** Squared, for fine aim near the middle. */
function curved(tilt = 0): number {
  const beyond = Math.max(0, Math.abs(tilt) - STICK.deadZone) / (1 - STICK.deadZone);
  return Math.sign(tilt) * beyond ** 2;
}

/** Turns the state of a gamepad into presses and releases, for the world or else for the menus. */
export class PadReader {
  /** Set while the world has the focus. */
  world: PadListener | undefined;
  readonly #menus: PadListener;
  /** A release goes to whoever had the press. */
  readonly #held = new Map<PadButton, PadListener>();

  constructor(menus: PadListener) {
    this.#menus = menus;
  }

  /** Reads on every frame, but only while a gamepad is connected. */
  follow(page: Window): void {
    let lastMs: number | undefined;
    const poll = (nowMs: number): void => {
      const pad = page.navigator.getGamepads().find((connected) => connected?.mapping === 'standard');
      const seconds = Math.min(Math.max(0, nowMs - (lastMs ?? nowMs)) / 1000, LONGEST_STEP_SECONDS);
      lastMs = pad ? nowMs : undefined;
      if (pad) page.requestAnimationFrame(poll);
      else usesGamepad.value = false;
      this.read(pad ?? { buttons: [], axes: [] }, seconds);
    };
    page.addEventListener('gamepadconnected', () => lastMs ?? poll(performance.now()));
    for (const type of ['keydown', 'mousedown'])
      page.addEventListener(type, ({ isTrusted }) => isTrusted && (usesGamepad.value = false), true);
  }

  read({ buttons, axes }: Pick<Gamepad, 'buttons' | 'axes'>, seconds: number): void {
    PAD_BUTTONS.forEach((button, index) => this.#set(button, buttons[index]?.pressed ?? false));
    STICK_DIRECTIONS.forEach((direction, index) => {
      const tilt = (axes[index >> 1] ?? 0) * (index & 1 ? 1 : -1);
      this.#set(direction, tilt > (this.#held.has(direction) ? STICK.letsGo : STICK.takesHold));
    });
    (this.world ?? this.#menus).step(curved(axes[2]), curved(axes[3]), seconds);
  }

  #set(button: PadButton, isDown: boolean): void {
    const holder = this.#held.get(button);
    if (isDown && !holder) {
      const listener = this.world ?? this.#menus;
      usesGamepad.value = true;
      this.#held.set(button, listener);
      listener.press(button);
    } else if (!isDown && holder) {
      this.#held.delete(button);
      holder.release(button);
    }
  }
}
