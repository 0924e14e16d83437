import { signal } from '@preact/signals';
import { BUTTON_CODES, type Button } from '../../shared/api/buttons.ts';
import type { ClientEvents, Cursor, Hotkey, Input } from '../../shared/api/client-api.ts';
import type { EventHub } from '../../shared/modding/event-hub.ts';
import { ButtonStates } from './button-states.ts';

const BUTTONS_BY_CODE = new Map([...BUTTON_CODES].map(([button, code]) => [code, button]));

export interface HotkeyEntry {
  /** `<mod id>:<id>`, as the settings store it. */
  action: string;
  name: string;
  defaultCode: string;
}

/** What the window knows and a game does not. */
export interface InputSource {
  /** The physical code that the player has an action bound to, if it has one. */
  codeOf(action: string): string | undefined;
  pointer(): Pick<Cursor, 'screen' | 'scaled'>;
  /** Called before each tick, to report the gamepad. */
  poll(): void;
  /** The game must let go of this button. */
  suppressed(code: string): void;
}

function codeOfButton(button: Button): string {
  const code = BUTTON_CODES.get(button);
  if (code === undefined)
    throw new TypeError(`There is no button "${button}". The names are in Button, such as Button.LeftShift.`);
  return code;
}

/** Shows mods the buttons before the game sees them. */
export class ModInput {
  readonly hotkeys = signal<readonly HotkeyEntry[]>([]);
  source: InputSource | undefined;
  readonly #states = new ButtonStates();
  readonly #events: EventHub<ClientEvents>;

  constructor(events: EventHub<ClientEvents>) {
    this.#events = events;
  }

  /** False if a mod keeps it from the game. */
  press(code: string): boolean {
    const button = BUTTONS_BY_CODE.get(code);
    if (this.#states.press(code) && button) this.#events.emit('buttonPressed', { button });
    return !this.#states.isSuppressed(code);
  }

  release(code: string): void {
    this.#states.release(code);
  }

  releaseAll(): void {
    this.#states.releaseAll();
  }

  tick(): void {
    this.source?.poll();
    for (const code of this.#states.advance()) {
      const button = BUTTONS_BY_CODE.get(code);
      if (button) this.#events.emit('buttonReleased', { button });
    }
  }

  apiFor(modId: string, aim: () => Omit<Cursor, 'screen' | 'scaled'>): Input {
    const states = this.#states;
    const isDown = (code: string): boolean => ['pressed', 'held'].includes(states.stateOf(code));
    const corner = { x: 0, y: 0 };
    return {
      stateOf: (button) => states.stateOf(codeOfButton(button)),
      isDown: (button) => isDown(codeOfButton(button)),
      isSuppressed: (button) => states.isSuppressed(codeOfButton(button)),
      suppress: (button) => {
        // The player must always be able to reach the menu.
        if (button !== 'Escape' && states.suppress(codeOfButton(button)))
          this.source?.suppressed(codeOfButton(button));
      },
      isUseToolButton: (button) => this.source?.codeOf('attack') === codeOfButton(button),
      isActionButton: (button) => this.source?.codeOf('use') === codeOfButton(button),
      cursor: () => ({ ...(this.source?.pointer() ?? { screen: corner, scaled: corner }), ...aim() }),
      registerHotkey: ({ id, name, button }): Hotkey => {
        const entry = { action: `${modId}:${id}`, name: String(name), defaultCode: codeOfButton(button) };
        this.hotkeys.value = [...this.hotkeys.peek().filter(({ action }) => action !== entry.action), entry];
        const code = (): string => this.source?.codeOf(entry.action) ?? entry.defaultCode;
        return {
          get button() {
            return BUTTONS_BY_CODE.get(code());
          },
          get state() {
            return states.stateOf(code());
          },
          get isDown() {
            return isDown(code());
          },
        };
      },
    };
  }
}
