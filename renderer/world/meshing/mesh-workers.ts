import type { ModelLibrary } from '../models/model-library.ts';
import type { MeshSetUp } from './mesh-messages.ts';
import { MeshThread } from './mesh-thread.ts';

const MAX_THREADS = 4;

export function startMeshThreads(): MeshThread[] {
  const count = Math.max(2, Math.min(MAX_THREADS, navigator.hardwareConcurrency >> 1));
  return Array.from({ length: count }, () => new MeshThread());
}

/** The threads that mesh for one view. Each is given every model as it is baked. */
export class MeshWorkers {
  readonly threads: MeshThread[];
  /** They hear when a model is ready. */
  readonly waiting = new Set<{ wake(): void }>();

  readonly #models: ModelLibrary;

  constructor(threads: MeshThread[], models: ModelLibrary, setUp: MeshSetUp) {
    this.threads = threads;
    this.#models = models;
    const wakeAll = (): void => this.waiting.forEach((scheduler) => scheduler.wake());
    for (const thread of threads) thread.setUp(setUp, wakeAll);
    models.onBaked = (model) => {
      for (const thread of this.threads) thread.addModel(model);
      wakeAll();
    };
  }

  /** Leaves the threads to another view. */
  release(): void {
    this.waiting.clear();
    this.#models.onBaked = undefined;
  }
}
