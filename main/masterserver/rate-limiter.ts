import type { Caller } from './caller.ts';
import { Refusal } from './refusal.ts';

export const WINDOW_SECONDS = 60;
const PER_MINUTE = { requests: 1200, registrations: 30, lists: 30, 'name claims': 20 };
export type Limited = keyof typeof PER_MINUTE;

/** Counts by the minute, and forgets everyone between minutes, so that it cannot grow for long. */
export class RateLimiter {
  readonly #now: () => number;
  readonly #counts = new Map<string, number>();
  #window = 0;

  constructor(now: () => number) {
    this.#now = now;
  }

  spend({ network, isLocal }: Caller, kind: Limited): void {
    if (isLocal) return;
    const window = Math.floor(this.#now() / (WINDOW_SECONDS * 1000));
    if (window !== this.#window) this.#counts.clear();
    this.#window = window;
    const key = `${kind} ${network}`;
    const count = this.#counts.get(key) ?? 0;
    if (count >= PER_MINUTE[kind])
      throw new Refusal(
        429,
        `The limit is ${PER_MINUTE[kind]} ${kind} a minute. Wait a minute and try again.`,
      );
    this.#counts.set(key, count + 1);
  }
}
