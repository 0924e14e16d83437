import type { Control } from '../game/game.ts';
import type { Action } from './bindings.ts';

const CONTROLS: readonly string[] = [
  'forward',
  'back',
  'left',
  'right',
  'jump',
  'sneak',
  'sprint',
  'attack',
  'use',
] satisfies Control[];
const DOUBLE_TAP_MS = 280;

export function isControl(action: Action): action is Control {
  return CONTROLS.includes(action);
}

/** Tracks which key holds which control, and reports each change once. */
export class HeldControls {
  readonly #report: (control: Control, held: boolean) => void;
  readonly #byCode = new Map<string, Control[]>();
  #held = new Set<Control>();
  #lastForwardMs = -Infinity;

  constructor(report: (control: Control, held: boolean) => void) {
    this.#report = report;
  }

  /** A double tap on forward also sprints, for as long as that key stays down. */
  press(code: string, controls: Control[], timeMs: number): void {
    if (this.#byCode.has(code)) return;
    const isForward = controls.includes('forward');
    const isDoubleTap = isForward && timeMs - this.#lastForwardMs <= DOUBLE_TAP_MS;
    if (isForward) this.#lastForwardMs = timeMs;
    this.#byCode.set(code, isDoubleTap ? [...controls, 'sprint'] : controls);
    this.#reportChanges();
  }

  release(code: string): void {
    if (this.#byCode.delete(code)) this.#reportChanges();
  }

  releaseAll(): void {
    this.#byCode.clear();
    this.#lastForwardMs = -Infinity;
    this.#reportChanges();
  }

  #reportChanges(): void {
    const before = this.#held;
    this.#held = new Set([...this.#byCode.values()].flat());
    for (const control of before) if (!this.#held.has(control)) this.#report(control, false);
    for (const control of this.#held) if (!before.has(control)) this.#report(control, true);
  }
}
