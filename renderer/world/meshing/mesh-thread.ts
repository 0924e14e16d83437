import { type ColumnOrder, columnJob, memoryFor } from './column-job.ts';
import type { BlockModel } from './block-model.ts';
import { JobMemory } from './job-memory.ts';
import type { MeshReply, MeshRequest, MeshSetUp } from './mesh-messages.ts';
import type { ChunkMesh } from './vertex-format.ts';

/** One mesh worker, seen from the page. */
export class MeshThread {
  readonly #worker = new Worker('./mesh-worker.js', { type: 'module' });
  readonly #waiting: ((meshes: ChunkMesh[][]) => void)[] = [];
  readonly #unsentModels: BlockModel[] = [];
  readonly #spareMemory: ArrayBuffer[] = [];

  constructor() {
    this.#worker.onmessage = ({ data: { meshes, memory } }: MessageEvent<MeshReply>) => {
      if (memory.byteLength === memoryFor([])) this.#spareMemory.push(memory);
      this.#waiting.shift()?.(meshes);
    };
  }

  /** The number of requests not yet answered. */
  get load(): number {
    return this.#waiting.length;
  }

  /** It forgets its models. In place of each answer that it still owes, it calls `onRoom`. */
  setUp(setUp: MeshSetUp, onRoom: () => void): void {
    this.#waiting.fill(onRoom);
    this.#unsentModels.length = 0;
    this.#worker.postMessage(setUp);
  }

  addModel(model: BlockModel): void {
    this.#unsentModels.push(model);
  }

  /** Gives a mesh for each chunk of each order. */
  mesh(orders: ColumnOrder[], onMeshed: (meshes: ChunkMesh[][]) => void): void {
    const size = memoryFor(orders);
    const spare = size === memoryFor([]) ? this.#spareMemory.pop() : undefined;
    const memory = new JobMemory(spare ?? new ArrayBuffer(size));
    const jobs = orders.map((order) => columnJob(order, memory));
    const request: MeshRequest = {
      kind: 'mesh',
      newModels: this.#unsentModels.splice(0),
      jobs,
      memory: memory.buffer,
    };
    this.#waiting.push(onMeshed);
    this.#worker.postMessage(request, [memory.buffer]);
  }

  dispose(): void {
    this.#waiting.length = this.#spareMemory.length = 0;
    this.#worker.terminate();
  }
}
