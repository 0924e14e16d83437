import type { ColumnJob, MeshReply, MeshRequest } from './mesh-messages.ts';

/** One mesh worker, seen from the page. */
export class MeshThread {
  readonly #worker = new Worker('./mesh-worker.js', { type: 'module' });
  readonly #waiting: ((reply: MeshReply) => void)[] = [];

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<MeshReply>) => this.#waiting.shift()?.(data);
  }

  /** The number of requests not yet answered. */
  get load(): number {
    return this.#waiting.length;
  }

  tell(request: MeshRequest): void {
    this.#worker.postMessage(request);
  }

  mesh(jobs: ColumnJob[], onMeshed: (reply: MeshReply) => void): void {
    this.#waiting.push(onMeshed);
    this.tell({ kind: 'mesh', jobs });
  }

  dispose(): void {
    this.#waiting.length = 0;
    this.#worker.terminate();
  }
}
