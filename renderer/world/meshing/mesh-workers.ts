import type { ModelLibrary } from '../models/model-library.ts';
import type { MeshSetUp } from './mesh-messages.ts';
import { MeshThread } from './mesh-thread.ts';

const MAX_THREADS = 4;

/** The threads that mesh for one view. Each is given every model as it is baked. */
export class MeshWorkers {
  readonly threads: MeshThread[];
  /** They hear when a model is ready. */
  readonly waiting = new Set<{ wake(): void }>();

  constructor(models: ModelLibrary, setUp: MeshSetUp) {
    const count = Math.max(2, Math.min(MAX_THREADS, navigator.hardwareConcurrency >> 1));
    this.threads = Array.from({ length: count }, () => new MeshThread(setUp));
    models.onBaked = (model) => {
      for (const thread of this.threads) thread.addModel(model);
      for (const scheduler of this.waiting) scheduler.wake();
    };
  }

  dispose(): void {
    this.waiting.clear();
    for (const thread of this.threads) thread.dispose();
  }
}
