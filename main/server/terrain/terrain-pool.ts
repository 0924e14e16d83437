import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { entryPath } from '../../install-paths.ts';
import type { TerrainJobs, TerrainRequest, TerrainSetup } from './terrain-jobs.ts';

const MAX_THREADS = 4;
/** One job in hand and more waiting, so that a thread never idles while the main one is busy. */
const JOBS_PER_THREAD = 3;

/** Their work is in typed arrays, so more room for young objects would only hold more garbage. */
const WORKER_MEMORY = { maxYoungGenerationSizeMb: 6 };
/** In columns. Each thread prefers stripes of its own, since a column needs its neighbours' trees and caves. */
const STRIPE_WIDTH = 8;

interface Job {
  request: TerrainRequest;
  resolve(result: never): void;
  reject(error: Error): void;
}

/** Worker threads that take terrain jobs in about the order given. They boot while content is still loading. */
export class TerrainPool {
  readonly #threads: { worker: Worker; jobs: Job[] }[];
  readonly #waiting: Job[] = [];
  readonly #waitingForLull: Job[] = [];
  #failure: Error | undefined;
  #isClosed = false;

  constructor(threadCount = Math.min(availableParallelism(), MAX_THREADS)) {
    this.#threads = Array.from({ length: threadCount }, () => {
      const thread = {
        worker: new Worker(entryPath('terrain-worker'), { resourceLimits: WORKER_MEMORY }),
        jobs: [] as Job[],
      };
      thread.worker.on('message', (result: unknown) => {
        thread.jobs.shift()?.resolve(result as never);
        this.#dispatch();
      });
      thread.worker.on('error', (error: Error) => this.#fail(error));
      return thread;
    });
  }

  /** Comes before any job, and again when the mods are reloaded. */
  setUp(setup: TerrainSetup): void {
    for (const { worker } of this.#threads) worker.postMessage(setup);
  }

  run<Name extends keyof TerrainJobs>(
    job: Name,
    ...input: Parameters<TerrainJobs[Name]>
  ): Promise<ReturnType<TerrainJobs[Name]>> {
    return this.#enqueue(this.#waiting, { job, input });
  }

  /** Starts only when no thread has anything else to do, so it holds up one thread at most. */
  runInLull<Name extends keyof TerrainJobs>(
    job: Name,
    ...input: Parameters<TerrainJobs[Name]>
  ): Promise<ReturnType<TerrainJobs[Name]>> {
    return this.#enqueue(this.#waitingForLull, { job, input });
  }

  /** Jobs under way never settle: whoever waited for them is being shut down too. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const { jobs } of this.#threads) jobs.length = 0;
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  #enqueue(queue: Job[], request: TerrainRequest): Promise<never> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      queue.push({ request, resolve, reject });
      this.#dispatch();
    });
  }

  #dispatch(): void {
    while (!this.#isClosed) {
      const idlest = this.#threads.reduce((best, thread) =>
        thread.jobs.length < best.jobs.length ? thread : best,
      );
      const isLull = this.#waiting.length === 0 && this.#threads.every(({ jobs }) => jobs.length === 0);
      const queue = isLull ? this.#waitingForLull : this.#waiting;
      if (idlest.jobs.length >= JOBS_PER_THREAD || queue.length === 0) return;
      const own = queue.findIndex(({ request }) => (this.#threadFor(request) ?? idlest) === idlest);
      const [job] = queue.splice(Math.max(own, 0), 1);
      idlest.jobs.push(job);
      idlest.worker.postMessage(job.request);
    }
  }

  #threadFor({ job, input }: TerrainRequest): unknown {
    if (job !== 'buildColumn') return undefined;
    const [{ x }] = input as Parameters<TerrainJobs[typeof job]>;
    return this.#threads.at(Math.floor(x / STRIPE_WIDTH) % this.#threads.length);
  }

  #fail(error: Error): void {
    this.#failure = error;
    const queues = [this.#waiting, this.#waitingForLull, ...this.#threads.map(({ jobs }) => jobs)];
    for (const job of queues.flatMap((queue) => queue.splice(0))) job.reject(error);
  }
}
