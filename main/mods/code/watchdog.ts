import { promiseHooks } from 'node:v8';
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
  /** A mod's code also goes on in the callbacks of its promises. */
  readonly #promiseOwners = new WeakMap<Promise<unknown>, number>();
  #unhookPromises: (() => void) | undefined;
  /** The mod whose promise callback ran last, since the thread's last break. */
  #resumed = 0;
  #awaitsBreak = false;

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
    this.#slots[RUNNING] = modId === undefined ? this.#resumed : this.#numberOf(modId);
    this.#awaitBreak();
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
    this.#unhookPromises?.();
    await this.#worker?.terminate();
  }

  /** The thread has had a break once every pending promise callback has run. */
  #awaitBreak(): void {
    if (this.#awaitsBreak) return;
    this.#awaitsBreak = true;
    queueMicrotask(() =>
      process.nextTick(() => {
        this.#awaitsBreak = false;
        this.#slots[RUNNING] = this.#resumed = 0;
        this.#slots[BREAKS]++;
      }),
    );
  }

  #startWatching(): Worker {
    // A promise that a mod leaves to fail would otherwise end the process.
    process.on('unhandledRejection', this.#onRejection);
    this.#unhookPromises = promiseHooks.createHook({
      init: (promise) => {
        if (this.#slots[RUNNING] !== 0) this.#promiseOwners.set(promise, this.#slots[RUNNING]);
      },
      before: (promise) => {
        this.#slots[RUNNING] = this.#resumed = this.#promiseOwners.get(promise) ?? 0;
        if (this.#resumed !== 0) this.#awaitBreak();
      },
    }) as () => void;
    const worker = new Worker(entryPath('watchdog-worker'), { workerData: this.#slots });
    worker.unref();
    return worker;
  }

  #numberOf(modId: string): number {
    const known = this.#numbers.get(modId);
    if (known) return known;
    this.#worker ??= this.#startWatching();
    this.#worker.postMessage(modId);
    this.#numbers.set(modId, this.#numbers.size + 1);
    return (this.#slots[BUSIEST] = this.#numbers.size);
  }
}
