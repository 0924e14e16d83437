const SPIKE_PIXELS = 200;
/** A spike is this many times larger than the movements on both sides of it. */
const SPIKE_RATIO = 8;
/** Movements further apart than this are not neighbours. */
const NEIGHBOUR_MS = 120;

/**
 * Some drivers report one huge movement in the middle of a smooth stroke. A movement that leaps out of
 * its stroke waits for the next: a real flick carries on, and a spike does not. All others pass at once.
 */
export class SpikeFilter {
  readonly #pass: (x: number, y: number) => void;
  #lastSize = 0;
  #lastMs = -Infinity;
  #suspect: { x: number; y: number; timer: ReturnType<typeof setTimeout> } | null = null;

  constructor(pass: (x: number, y: number) => void) {
    this.#pass = pass;
  }

  move(x: number, y: number, timeMs: number): void {
    const size = Math.hypot(x, y);
    if (size === 0) return;
    const followsOn = timeMs - this.#lastMs <= NEIGHBOUR_MS;
    this.#settle(!followsOn || size * SPIKE_RATIO > this.#lastSize);

    if (followsOn && size >= SPIKE_PIXELS && size >= this.#lastSize * SPIKE_RATIO) {
      this.#suspect = { x, y, timer: setTimeout(() => this.#settle(true), NEIGHBOUR_MS) };
    } else {
      this.#pass(x, y);
    }
    this.#lastSize = size;
    this.#lastMs = timeMs;
  }

  reset(): void {
    this.#settle(false);
    this.#lastMs = -Infinity;
  }

  #settle(isReal: boolean): void {
    if (!this.#suspect) return;
    const { x, y, timer } = this.#suspect;
    this.#suspect = null;
    clearTimeout(timer);
    if (isReal) this.#pass(x, y);
  }
}
