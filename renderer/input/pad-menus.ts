import { signal } from '@preact/signals';
import {
  type Direction,
  focusScope,
  focusedElement,
  isHorizontal,
  moveFocus,
  scrollerOf,
} from './focus-moves.ts';
import type { PadButton, PadListener } from './gamepad.ts';

const DIRECTIONS: Partial<Record<PadButton, Direction>> = {
  ...{ up: 'up', down: 'down', left: 'left', right: 'right' },
  ...{ stickUp: 'up', stickDown: 'down', stickLeft: 'left', stickRight: 'right' },
};
const REPEAT_SECONDS = { first: 0.45, next: 0.1 };
const SCREENS_SCROLLED_A_SECOND = 1.5;

/** The text box that the keyboard on the screen is open for. */
export const typedInto = signal<HTMLInputElement | null>(null);

export function tapKey(target: EventTarget, code: string): void {
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(new KeyboardEvent(type, { code, key: code, bubbles: true, cancelable: true }));
}

export function announceEdit(control: HTMLElement): void {
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Whether the control is one that left and right set. */
function adjust(control: HTMLElement | undefined, step: number): boolean {
  if (control instanceof HTMLSelectElement)
    control.selectedIndex = Math.min(Math.max(control.selectedIndex + step, 0), control.length - 1);
  else if (control instanceof HTMLInputElement && control.type === 'range') control.stepUp(step);
  else return false;
  announceEdit(control);
  return true;
}

function go(direction: Direction): void {
  if (!isHorizontal(direction) || !adjust(focusedElement(), direction === 'left' ? -1 : 1))
    moveFocus(direction);
}

function choose(control: HTMLElement | undefined, modifiers: MouseEventInit = {}): void {
  if (!control) moveFocus('down');
  else if (
    control instanceof HTMLInputElement &&
    ['text', 'search', 'password', 'number'].includes(control.type)
  )
    typedInto.value = control;
  else control.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...modifiers }));
}

function switchTab(step: number): void {
  const tabs = [...(focusScope().querySelector('[role=tablist]')?.querySelectorAll('button') ?? [])];
  const tab = tabs.at((tabs.findIndex(({ ariaSelected }) => ariaSelected === 'true') + step) % tabs.length);
  tab?.focus();
  tab?.click();
}

/** Works every menu through its focus, so that no screen needs to know of gamepads. */
export class PadMenus implements PadListener {
  readonly #tapBound: (action: 'drop' | 'handbook') => void;
  #repeating: { button: PadButton; direction: Direction; seconds: number } | undefined;

  #panned = 0;

  /** `codeOf` gives the key that an action is bound to. */
  constructor(codeOf: (action: 'drop' | 'handbook') => string) {
    this.#tapBound = (action) => tapKey(document.body, codeOf(action));
  }

  press(button: PadButton): void {
    const direction = DIRECTIONS[button];
    if (direction) {
      this.#repeating = { button, direction, seconds: REPEAT_SECONDS.first };
      return go(direction);
    }
    const control = focusedElement();
    const isSlot = control?.matches('.slot, .recipe') ?? false;
    if (button === 'a') choose(control);
    else if (button === 'x' && isSlot) choose(control, { ctrlKey: true });
    else if (button === 'y' && isSlot) choose(control, { shiftKey: true });
    else if (button === 'rs' && isSlot) this.#tapBound('drop');
    else if (button === 'view' && isSlot) this.#tapBound('handbook');
    else if (button === 'lb' || button === 'rb') switchTab(button === 'lb' ? -1 : 1);
    else if (button === 'b' || button === 'menu') this.#goBack();
  }

  release(button: PadButton): void {
    if (this.#repeating?.button === button) this.#repeating = undefined;
  }

  step(x: number, y: number, seconds: number): void {
    const picture = x !== 0 || y !== 0 ? focusScope().querySelector('canvas[tabindex]') : null;
    if (picture) this.#pan(picture, x * seconds, y * seconds);
    else if (y !== 0) {
      const scroller =
        scrollerOf(focusedElement()) ??
        [...focusScope().querySelectorAll('*')].findLast((one) => scrollerOf(one) === one);
      scroller?.scrollBy(0, y * seconds * SCREENS_SCROLLED_A_SECOND * innerHeight);
    }
    const repeating = this.#repeating;
    if (!repeating || (repeating.seconds -= seconds) > 0) return;
    repeating.seconds = REPEAT_SECONDS.next;
    go(repeating.direction);
  }

  /** A picture that takes the focus, such as the map, is moved by its arrow keys. */
  #pan(picture: Element, x: number, y: number): void {
    this.#panned += Math.hypot(x, y);
    if (this.#panned < REPEAT_SECONDS.next) return;
    this.#panned = 0;
    if (Math.abs(x) > Math.abs(y)) tapKey(picture, x < 0 ? 'ArrowLeft' : 'ArrowRight');
    else tapKey(picture, y < 0 ? 'ArrowUp' : 'ArrowDown');
  }

  #goBack(): void {
    if (typedInto.peek()) typedInto.value = null;
    else tapKey(document.body, 'Escape');
  }
}
