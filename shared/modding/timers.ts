import type { Cancel, RunningApi } from '../api/mod.ts';
import { TICKS_PER_SECOND } from '../rules/time.ts';
import { checkNumber } from './checks.ts';
import type { ModHost } from './mod-host.ts';

/** Mods' timers, counted in ticks so that they stop with the game. */
export class Timers {
  readonly #timers = new Set<{ dueTick: number; period: number | undefined; callback: () => void }>();
  #tick = 0;

  get count(): number {
    return this.#timers.size;
  }

  apiFor(host: ModHost, modId: string): Pick<RunningApi, 'after' | 'every'> {
    const start = (seconds: number, callback: () => void, repeats: boolean): Cancel => {
      const ticks = Math.max(1, Math.round(checkNumber(seconds) * TICKS_PER_SECOND));
      const timer = {
        dueTick: this.#tick + ticks,
        period: repeats ? ticks : undefined,
        callback: host.wrap(modId, callback),
      };
      this.#timers.add(timer);
      return () => void this.#timers.delete(timer);
    };
    return {
      after: (seconds, callback) => start(seconds, callback, false),
      every: (seconds, callback) => start(seconds, callback, true),
    };
  }

  tick(): void {
    this.#tick++;
    for (const timer of this.#timers) {
      if (timer.dueTick > this.#tick) continue;
      if (timer.period === undefined) this.#timers.delete(timer);
      else timer.dueTick += timer.period;
      timer.callback();
    }
  }
}
