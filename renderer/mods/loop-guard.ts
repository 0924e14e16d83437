import { RUNAWAY_LIMITS, describeRunaway } from '../../shared/modding/runaway.ts';

const CALLS_PER_CHECK = 16;
const MEMORY_CHECK_MS = 20;

/** Chromium's alone. Elsewhere memory goes unwatched. */
function usedBytes(): number {
  return (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize ?? 0;
}

/** Stops a mod that keeps the page busy or fills its memory. Every loop and function of a mod calls in here. */
export class LoopGuard {
  readonly #onStopped: (sentence: string) => void;
  readonly #startBytes = usedBytes();
  /** A message comes back once the page has had a break. Unlike a timer, it is not held up in a hidden tab. */
  #breaks: MessageChannel | undefined;
  #busySinceMs: number | undefined;
  #memoryCheckedMs = 0;
  #busiest: string | undefined;
  #verdict: string | undefined;

  constructor(onStopped: (sentence: string) => void) {
    this.#onStopped = onStopped;
  }

  guardFor(modId: string): () => void {
    let calls = 0;
    return () => {
      if (this.#verdict === undefined && ++calls % CALLS_PER_CHECK === 0) this.#check(modId);
      // Again at every call, so that catching it gets a mod nowhere.
      if (this.#verdict !== undefined) throw new Error(this.#verdict);
    };
  }

  /** Memory has no owner, but filling it takes time. */
  noteBusiest(modId: string | undefined): void {
    this.#busiest = modId ?? this.#busiest;
  }

  dispose(): void {
    this.#breaks?.port1.close();
  }

  #check(modId: string): void {
    const now = performance.now();
    if (this.#busySinceMs === undefined) {
      this.#breaks ??= new MessageChannel();
      this.#breaks.port1.onmessage = () => (this.#busySinceMs = undefined);
      this.#breaks.port2.postMessage(null);
    }
    const busyMs = now - (this.#busySinceMs ??= now);
    if (busyMs > RUNAWAY_LIMITS.stallMs) return this.#stop(describeRunaway(modId, 'loop'));
    if (now - this.#memoryCheckedMs < MEMORY_CHECK_MS) return;
    this.#memoryCheckedMs = now;
    if (usedBytes() - this.#startBytes <= RUNAWAY_LIMITS.grownBytes) return;
    this.#stop(describeRunaway(busyMs > MEMORY_CHECK_MS ? modId : (this.#busiest ?? modId), 'memory'));
  }

  #stop(verdict: string): void {
    this.#verdict = verdict;
    // Once the mod's code is off the stack.
    setTimeout(() => this.#onStopped(verdict));
  }
}
