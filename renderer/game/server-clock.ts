import { TICK_MS } from '../../shared/rules/time.ts';

const REPORTS_KEPT = 60;
/** A report that is later than the quickest by more than this was a stall, which is not waited out. */
const MOST_JITTER_MS = 300;
/** How much faster or slower than real time the clock runs while it adapts. */
const SLEW = 0.1;
const LEAP_MS = 500;

/** Which of the server's ticks to show: just late enough that the report after it has arrived. */
export class ServerClock {
  /** For each recent report, the local time less the server's. */
  readonly #offsets: number[] = [];
  #from = -Infinity;
  #to = -Infinity;
  #sinceMs = 0;

  hear(tick: number, nowMs: number): void {
    const offsets = this.#offsets;
    const current = offsets.length > 0 ? this.#offsetAt(nowMs) : -Infinity;
    if (offsets.push(nowMs - tick * TICK_MS) > REPORTS_KEPT) offsets.shift();
    this.#to = Math.min(Math.max(...offsets), Math.min(...offsets) + MOST_JITTER_MS) + TICK_MS;
    this.#from = Math.abs(this.#to - current) > LEAP_MS ? this.#to : current;
    this.#sinceMs = nowMs;
  }

  /** Reports stop while there is nothing to see, and the old ones say nothing of the next. */
  reset(): void {
    this.#offsets.length = 0;
  }

  tickAt(nowMs: number): number {
    return (nowMs - this.#offsetAt(nowMs)) / TICK_MS;
  }

  #offsetAt(nowMs: number): number {
    const most = Math.max(0, nowMs - this.#sinceMs) * SLEW;
    return this.#from + Math.min(Math.max(this.#to - this.#from, -most), most);
  }
}
