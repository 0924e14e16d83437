import { Script, createContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import { faultOf } from '../../../shared/modding/faults.ts';
import type { ModWatcher } from '../../../shared/modding/mod-host.ts';
import { RUNAWAY_LIMITS } from '../../../shared/modding/runaway.ts';
import { entryPath } from '../../install-paths.ts';
import { BUSIEST, BREAKS, RUNNING, SLOT_COUNT } from './watchdog-slots.ts';

/** Less than the watchdog's own limit, so that a slow start fails by itself and ends nothing else. */
const START_LIMIT_MS = RUNAWAY_LIMITS.stallMs - 1000;

/**
 * Ends this process, and says why, when a sandboxed mod loops for ever or eats memory. The stuck thread
 * could do neither, so another watches it through shared memory. It starts with the first such mod.
 */
export class Watchdog implements ModWatcher {
  readonly #slots = new Int32Array(new SharedArrayBuffer(SLOT_COUNT * Int32Array.BYTES_PER_ELEMENT));
  /** Numbers start at 1; 0 is no mod. */
  readonly #numbers = new Map<string, number>();
  readonly #onRejection: (reason: unknown) => void;
  #worker: Worker | undefined;
  #runner: { script: Script; context: { work?: () => void } } | undefined;
  #last = 0;
  #isSuspecting = false;

  constructor(log: (line: string) => void) {
    this.#onRejection = (reason) => {
      const { message, origin, stack } = faultOf(reason);
      log(
        origin
          ? `The mod "${origin.modId}" failed at ${origin.file}:${origin.line}: ${message}`
          : `A promise failed unheard: ${stack ?? message}`,
      );
    };
  }

  running(modId: string | undefined): void {
    if (modId !== undefined) this.#last = this.#numberOf(modId);
    this.#slots[RUNNING] = modId === undefined ? 0 : this.#last;
    if (modId !== undefined) this.#suspectPromises();
  }

  bounded(work: () => void): void {
    const runner = (this.#runner ??= { script: new Script('work()'), context: createContext({}) });
    runner.context.work = work;
    this.#slots[BREAKS]++;
    try {
      runner.script.runInContext(runner.context, { timeout: START_LIMIT_MS });
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new Error(
        `It ran for ${START_LIMIT_MS / 1000} seconds as it started, and was interrupted. Look for an endless loop.`,
        { cause: error },
      );
    } finally {
      runner.context.work = undefined;
      this.#slots[BREAKS]++;
    }
  }

  /** The busiest first. Memory has no owner, but filling it takes time. */
  noteTimes(times: readonly [modId: string, ms: number][]): void {
    const busiest = times.find(([modId]) => this.#numbers.has(modId));
    if (busiest) this.#slots[BUSIEST] = this.#numberOf(busiest[0]);
  }

  async close(): Promise<void> {
    process.off('unhandledRejection', this.#onRejection);
    await this.#worker?.terminate();
  }

  /** A mod's code also goes on in promise callbacks, so it stays the suspect until those have all run. */
  #suspectPromises(): void {
    if (this.#isSuspecting) return;
    this.#isSuspecting = true;
    queueMicrotask(() => {
      this.#slots[RUNNING] = this.#last;
      process.nextTick(() => {
        this.#isSuspecting = false;
        this.#slots[RUNNING] = 0;
        this.#slots[BREAKS]++;
      });
    });
  }

  #numberOf(modId: string): number {
    const known = this.#numbers.get(modId);
    if (known) return known;
    if (!this.#worker) {
      this.#worker = new Worker(entryPath('watchdog-worker'), { workerData: this.#slots });
      this.#worker.unref();
      // A promise that a mod leaves to fail would otherwise end the process.
      process.on('unhandledRejection', this.#onRejection);
    }
    this.#worker.postMessage(modId);
    this.#numbers.set(modId, this.#numbers.size + 1);
    return (this.#slots[BUSIEST] = this.#numbers.size);
  }
}
