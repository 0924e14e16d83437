import { LinearSRGBColorSpace, WebGLRenderer } from 'three';
import { AtlasTextures } from './textures/atlas-textures.ts';
import type { TextureStore } from './textures/texture-store.ts';

const THUMBNAIL_WIDTH = 320;
const THUMBNAIL_HEIGHT = 180;
const MAX_THUMBNAIL_BYTES = 60_000;

export function rendererOn(canvas: HTMLCanvasElement): WebGLRenderer {
  const context = canvas.getContext('webgl2', {
    alpha: false,
    antialias: false,
    stencil: false,
    powerPreference: 'high-performance',
  });
  if (!context)
    throw new Error(
      'The world cannot be drawn, because WebGL 2 is not available. Update your graphics driver.',
    );
  return new WebGLRenderer({ canvas, context });
}

export function disposeRenderer(renderer: WebGLRenderer): void {
  renderer.dispose();
  // A page may hold only a few contexts, and an unused one lingers until it is collected.
  if (!renderer.getContext().isContextLost()) renderer.forceContextLoss();
}

/** The canvas and its WebGL context. */
export class Surface {
  readonly renderer: WebGLRenderer;
  readonly atlas: AtlasTextures;
  readonly #canvas: HTMLCanvasElement;
  readonly #listening = new AbortController();
  /** A restored context is of no use until its event has been handled. */
  #awaitsRestore = false;

  /** `onLost` should let go of all GPU objects, which a restored context would refuse to delete. */
  constructor(renderer: WebGLRenderer, textures: TextureStore, onLost: () => void) {
    this.renderer = renderer;
    const canvas = (this.#canvas = this.renderer.domElement);
    this.renderer.autoClear = false;
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.atlas = new AtlasTextures(this.renderer, textures);
    this.#configure();

    const { signal } = this.#listening;
    canvas.addEventListener(
      'webglcontextlost',
      () => {
        this.#awaitsRestore = true;
        onLost();
        this.atlas.release();
      },
      { signal },
    );
    canvas.addEventListener(
      'webglcontextrestored',
      () => {
        this.#awaitsRestore = false;
        this.#configure();
      },
      { signal },
    );
  }

  get isLost(): boolean {
    return this.#awaitsRestore || this.renderer.getContext().isContextLost();
  }

  /** Gives the canvas one pixel for each of the screen's. */
  fitToPage(): { width: number; height: number } {
    const canvas = this.#canvas;
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (width > 0 && height > 0 && (width !== canvas.width || height !== canvas.height))
      this.renderer.setSize(width, height, false);
    return canvas;
  }

  /** A small JPEG of the middle of what was just drawn. It copies the canvas before it first waits. */
  async snapshot(): Promise<Uint8Array> {
    const small = new OffscreenCanvas(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
    const context = small.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('No 2D canvas is available.');
    const scale = Math.max(THUMBNAIL_WIDTH / this.#canvas.width, THUMBNAIL_HEIGHT / this.#canvas.height);
    const [width, height] = [this.#canvas.width * scale, this.#canvas.height * scale];
    context.imageSmoothingQuality = 'high';
    context.drawImage(
      this.#canvas,
      (THUMBNAIL_WIDTH - width) / 2,
      (THUMBNAIL_HEIGHT - height) / 2,
      width,
      height,
    );
    for (let quality = 0.85; ; quality /= 2) {
      const jpeg = await small.convertToBlob({ type: 'image/jpeg', quality });
      if (jpeg.size < MAX_THUMBNAIL_BYTES) return new Uint8Array(await jpeg.arrayBuffer());
    }
  }

  /** Leaves the renderer fit for another surface. */
  release(): void {
    this.#listening.abort();
    this.atlas.release();
    this.renderer.resetState();
  }

  #configure(): void {
    this.renderer.info.autoReset = false;
    this.renderer.setClearColor(0, 0);
  }
}
