import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { entryPath } from '../../install-paths.ts';
import type { TerrainJobs, TerrainRequest, TerrainSetup } from './terrain-jobs.ts';

const MAX_THREADS = 4;
/** One job in hand and more waiting, so that a thread never idles while the main one is busy. */
const JOBS_PER_THREAD = 3;

interface Job {
  request: TerrainRequest;
  resolve(result: never): void;
  reject(error: Error): void;
}

/** Worker threads that take terrain jobs in the order given. They boot while content is still loading. */
export class TerrainPool {
  readonly #threads: { worker: Worker; jobs: Job[] }[];
  readonly #waiting: Job[] = [];
  readonly #waitingForLull: Job[] = [];
  #failure: Error | undefined;
  #isClosed = false;

  constructor(threadCount = Math.min(availableParallelism(), MAX_THREADS)) {
    this.#threads = Array.from({ length: threadCount }, () => {
      const thread = { worker: new Worker(entryPath('terrain-worker')), jobs: [] as Job[] };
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
      const job = idlest.jobs.length < JOBS_PER_THREAD ? queue.shift() : undefined;
      if (!job) return;
      idlest.jobs.push(job);
      idlest.worker.postMessage(job.request);
    }
  }

  #fail(error: Error): void {
    this.#failure = error;
    const queues = [this.#waiting, this.#waitingForLull, ...this.#threads.map(({ jobs }) => jobs)];
    for (const job of queues.flatMap((queue) => queue.splice(0))) job.reject(error);
  }
}
