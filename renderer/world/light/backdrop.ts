import {
  BufferGeometry,
  DepthTexture,
  HalfFloatType,
  Mesh,
  MeshBasicMaterial,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';

/** After the sky, the land and creatures, and before water. */
const RENDER_ORDER = -0.5;

/** A copy of the half-drawn picture and its depth, in which water looks for what it mirrors. */
export class Backdrop {
  /** Draws nothing: it marks the moment in the scene's order. */
  readonly object = new Mesh(new BufferGeometry().setIndex([]), new MeshBasicMaterial({ transparent: true }));
  readonly #copy = new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthTexture: new DepthTexture(1, 1) });
  readonly uniforms = {
    backdrop: { value: this.#copy.texture },
    backdropDepth: { value: this.#copy.depthTexture },
  };
  #framebuffer: WebGLFramebuffer | null = null;

  constructor() {
    this.object.renderOrder = RENDER_ORDER;
    this.object.frustumCulled = this.object.visible = false;
    this.object.onBeforeRender = (renderer) => this.#take(renderer);
  }

  /** Leaves another render target set. */
  prepare(renderer: WebGLRenderer): void {
    const gl = renderer.getContext();
    this.#copy.setSize(renderer.domElement.width, renderer.domElement.height);
    renderer.setRenderTarget(this.#copy);
    this.#framebuffer = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer;
  }

  freeGpuMemory(): void {
    for (const part of [this.#copy, this.object.geometry, this.object.material]) part.dispose();
  }

  /** three.js cannot copy from a multisampled target in the middle of a scene. */
  #take(renderer: WebGLRenderer): void {
    const gl = renderer.getContext() as WebGL2RenderingContext;
    const { width, height } = this.#copy;
    const film = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer;
    renderer.state.bindFramebuffer(gl.READ_FRAMEBUFFER, film);
    renderer.state.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#framebuffer);
    gl.blitFramebuffer(
      0,
      0,
      width,
      height,
      0,
      0,
      width,
      height,
      gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT,
      gl.NEAREST,
    );
    renderer.state.bindFramebuffer(gl.DRAW_FRAMEBUFFER, film);
  }
}
