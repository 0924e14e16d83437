import type { ButtonState } from '../../shared/api/buttons.ts';

interface Tracked {
  state: ButtonState;
  isDown: boolean;
  isSuppressed: boolean;
  /** A press stays a press until a tick has seen it. */
  isNew: boolean;
}

/** The state of each physical button, from one tick to the next. */
export class ButtonStates {
  readonly #buttons = new Map<string, Tracked>();

  stateOf(code: string): ButtonState {
    return this.#buttons.get(code)?.state ?? 'none';
  }

  isSuppressed(code: string): boolean {
    return this.#buttons.get(code)?.isSuppressed ?? false;
  }

  /** False if it was down already. */
  press(code: string): boolean {
    if (this.#buttons.get(code)?.isDown) return false;
    this.#buttons.set(code, { state: 'pressed', isDown: true, isSuppressed: false, isNew: true });
    return true;
  }

  release(code: string): void {
    const button = this.#buttons.get(code);
    if (button) button.isDown = button.isSuppressed = false;
  }

  releaseAll(): void {
    for (const code of this.#buttons.keys()) this.release(code);
  }

  /** False if it is not down. */
  suppress(code: string): boolean {
    const button = this.#buttons.get(code);
    return button?.isDown === true && (button.isSuppressed = true);
  }

  /** Begins a tick, and returns the buttons that it finds released. */
  advance(): string[] {
    const released: string[] = [];
    for (const [code, button] of this.#buttons) {
      const wasDown = button.state === 'pressed' || button.state === 'held';
      if (button.isNew) button.isNew = false;
      else if (wasDown && button.isDown && !button.isSuppressed) button.state = 'held';
      else if (wasDown) {
        button.state = 'released';
        released.push(code);
      } else if (button.isDown) button.state = 'none';
      else this.#buttons.delete(code);
    }
    return released;
  }
}
