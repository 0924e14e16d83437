const WINDOW_MS = 16;
const BUDGET_MS = 2;
/** With frames further apart than this, there is no smoothness to protect. */
const SMOOTH_GAP_MS = 200;

/** Spreads work that comes in bursts, such as a row of new columns, over several frames. It keeps the order. */
export class WorkPacer {
  readonly #now: () => number;
  readonly #tasks: (() => void)[] = [];
  #lastFrameMs = -Infinity;
  #windowStartMs = -Infinity;
  #spentMs = 0;
  #isDraining = false;

  constructor(now = (): number => performance.now()) {
    this.#now = now;
  }

  frameDrawn(): void {
    this.#lastFrameMs = this.#now();
  }

  /** At once, if there is time left. */
  run(task: () => void): void {
    this.#tasks.push(task);
    if (!this.#isDraining) this.#drain();
  }

  readonly #drain = (): void => {
    this.#isDraining = true;
    while (this.#tasks.length > 0) {
      const start = this.#now();
      if (start - this.#windowStartMs >= WINDOW_MS) [this.#windowStartMs, this.#spentMs] = [start, 0];
      if (this.#spentMs >= BUDGET_MS && start - this.#lastFrameMs < SMOOTH_GAP_MS)
        return void setTimeout(this.#drain, Math.ceil(this.#windowStartMs + WINDOW_MS - start));
      try {
        this.#tasks.shift()?.();
      } catch (error) {
        // It is reported as uncaught, without holding up the others.
        queueMicrotask(() => {
          throw error;
        });
      }
      this.#spentMs += this.#now() - start;
    }
    this.#isDraining = false;
  };
}

/** The page has one thread, and so one pacer. */
export const terrainWork = new WorkPacer();

export function paced<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  // Called from an async function, what the work throws rejects the promise.
  return new Promise((resolve) => terrainWork.run(() => resolve((async () => work())())));
}
