import type { InputSource, ModInput } from '../mods/mod-input.ts';
import type { Bindings } from './bindings.ts';
import { PAD_BUTTONS } from './gamepad.ts';

export interface ModDevices {
  input: ModInput;
  settings: {
    readonly bindings: Bindings;
    readonly value: { keys: Record<string, string>; guiScale: number };
  };
  isInWorld(): boolean;
  /** The game must let go of this button. */
  suppressed(code: string): void;
}

/** Tells mods of the gamepad, the pointer and the bindings, until `signal` aborts. */
export function connectModDevices(
  { input, settings, isInWorld, suppressed }: ModDevices,
  signal: AbortSignal,
): void {
  let mouse = { x: 0, y: 0 };
  window.addEventListener('mousemove', ({ clientX, clientY }) => (mouse = { x: clientX, y: clientY }), {
    signal,
  });

  const source: InputSource = {
    codeOf: (action) => ({ ...settings.value.keys, ...settings.bindings })[action],
    suppressed,
    pointer() {
      const { x, y } = document.pointerLockElement ? { x: innerWidth / 2, y: innerHeight / 2 } : mouse;
      const { guiScale } = settings.value;
      return { screen: { x, y }, scaled: { x: x / guiScale, y: y / guiScale } };
    },
    poll() {
      const pad = navigator.getGamepads().find((connected) => connected?.mapping === 'standard');
      for (let index = 0; index < PAD_BUTTONS.length; index++) {
        input[isInWorld() && pad?.buttons[index]?.pressed ? 'press' : 'release'](`Pad${index}`);
      }
    },
  };
  input.source = source;
}
