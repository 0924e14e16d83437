/** Chromium refuses a new lock for 1,250 ms after the player leaves one with Esc. */
const COOLDOWN_MS = 1350;

/** The mouse capture of one element. */
export class PointerLock {
  readonly #element: HTMLElement;
  #wanted = false;
  #wasHeld = false;
  #endedMs = -Infinity;
  #hasRawInput = true;
  /** Counts requests and releases, so that an overtaken request can tell. */
  #turn = 0;

  /** `onLost` is called when the lock ends other than through `release`. */
  constructor(element: HTMLElement, onLost: () => void, signal: AbortSignal) {
    this.#element = element;
    const onChange = (): void => {
      const ended = this.#wasHeld && !this.isHeld;
      this.#wasHeld = this.isHeld;
      if (this.isHeld && !this.#wanted) this.release();
      if (!ended) return;
      this.#endedMs = performance.now();
      if (this.#wanted) onLost();
    };
    element.ownerDocument.addEventListener('pointerlockchange', onChange, { signal });
    signal.addEventListener('abort', () => this.release());
  }

  get isHeld(): boolean {
    return this.#element.ownerDocument.pointerLockElement === this.#element;
  }

  /** A request refused during the cooldown is made once more after it. */
  async request(): Promise<'held' | 'refused' | 'overtaken'> {
    const turn = ++this.#turn;
    this.#wanted = true;
    const cooldownMs = this.#endedMs + COOLDOWN_MS - performance.now();
    let granted = await this.#ask();
    if (!granted && cooldownMs > 0) {
      await new Promise((resolve) => setTimeout(resolve, cooldownMs));
      if (turn === this.#turn) granted = await this.#ask();
    }
    if (turn !== this.#turn) return 'overtaken';
    return granted ? 'held' : 'refused';
  }

  release(): void {
    this.#turn++;
    this.#wanted = false;
    if (!this.isHeld) return;
    // The change event comes later, perhaps after a new request, and must not count as a loss.
    this.#wasHeld = false;
    this.#element.ownerDocument.exitPointerLock();
  }

  async #ask(): Promise<boolean> {
    const unadjustedMovement = this.#hasRawInput;
    try {
      await this.#element.requestPointerLock({ unadjustedMovement });
      return true;
    } catch (error) {
      if (!unadjustedMovement || (error as Error).name !== 'NotSupportedError') return false;
      this.#hasRawInput = false;
      return this.#ask();
    }
  }
}
