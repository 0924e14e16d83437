const MAX_FRAMES_IN_FLIGHT = 2;

/**
 * Keeps the page from running ahead of a slow GPU. Queued frames show the past, and hold up
 * everything else that needs the GPU, such as icons.
 */
export class FramePacer {
  readonly #gl: WebGL2RenderingContext | null;
  readonly #fences: WebGLSync[] = [];

  constructor(canvas: HTMLCanvasElement) {
    this.#gl = canvas.getContext('webgl2');
    // Fences die with their context.
    canvas.addEventListener('webglcontextlost', () => this.#fences.splice(0));
  }

  get isReady(): boolean {
    const gl = this.#gl;
    while (
      gl &&
      this.#fences.length > 0 &&
      gl.getSyncParameter(this.#fences[0], gl.SYNC_STATUS) !== gl.UNSIGNALED
    ) {
      gl.deleteSync(this.#fences.shift() ?? null);
    }
    return this.#fences.length < MAX_FRAMES_IN_FLIGHT;
  }

  frameDrawn(): void {
    const fence = this.#gl?.fenceSync(this.#gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (fence) this.#fences.push(fence);
  }
}
