import {
  BufferAttribute,
  BufferGeometry,
  Camera,
  HalfFloatType,
  MathUtils,
  Mesh,
  type PerspectiveCamera,
  type RawShaderMaterial,
  type Texture,
  Vector3,
  Vector4,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import {
  BRIGHTS_SHADER,
  PRINT_SHADER,
  RAYS_SHADER,
  SHRINK_SHADER,
  SPREAD_SHADER,
} from '../shaders/darkroom.ts';
import { type Shader, shaderMaterial } from '../shaders/material.ts';
import type { Atmosphere } from '../sky/atmosphere.ts';

const BLOOM_LEVELS = 5;
/** Of the largest level, whatever the screen's, so that a glow is as wide at 4K as at 720p. */
const BLOOM_HEIGHT = 270;

const sunward = new Vector3();

function colorTarget(): WebGLRenderTarget {
  return new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });
}

/** Takes the picture with colours brighter than white, and prints it with bloom, sun rays and tone mapping. */
export class Darkroom {
  readonly #air: Atmosphere;
  readonly #film = new WebGLRenderTarget(1, 1, { type: HalfFloatType, resolveDepthBuffer: false });
  readonly #levels = Array.from({ length: BLOOM_LEVELS }, colorTarget);
  readonly #rays = colorTarget();
  readonly #source = { value: null as Texture | null };
  readonly #sun = new Vector4();
  readonly #rayColor = new Vector3();
  readonly #steps: Record<'brights' | 'shrink' | 'spread' | 'rays' | 'print', RawShaderMaterial>;
  readonly #camera = new Camera();
  readonly #screen = new Mesh(
    new BufferGeometry().setAttribute(
      'position',
      new BufferAttribute(Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0), 3),
    ),
  );

  static canRunOn({ extensions }: WebGLRenderer): boolean {
    return extensions.has('EXT_color_buffer_float');
  }

  constructor(air: Atmosphere) {
    this.#air = air;
    const uniforms = {
      ...air.uniforms,
      source: this.#source,
      sun: { value: this.#sun },
      rayColor: { value: this.#rayColor },
      bloom: { value: this.#levels[0].texture },
      rays: { value: this.#rays.texture },
    };
    const step = (shader: Shader, transparent = false): RawShaderMaterial =>
      shaderMaterial(shader, uniforms, { depthTest: false, transparent });
    this.#steps = {
      brights: step(BRIGHTS_SHADER),
      shrink: step(SHRINK_SHADER),
      spread: step(SPREAD_SHADER, true),
      rays: step(RAYS_SHADER),
      print: step(PRINT_SHADER),
    };
    this.#screen.frustumCulled = false;
  }

  /** What is drawn from now on goes to the film. */
  load(renderer: WebGLRenderer, samples: number): void {
    const { width, height } = renderer.domElement;
    if (this.#film.samples !== samples) this.#film.dispose();
    this.#film.samples = samples;
    this.#film.setSize(width, height);
    const bloomWidth = Math.ceil((BLOOM_HEIGHT * width) / height);
    for (let level = 0; level < BLOOM_LEVELS; level++)
      this.#levels[level].setSize(Math.max(bloomWidth >> level, 1), BLOOM_HEIGHT >> level);
    this.#rays.setSize(bloomWidth, BLOOM_HEIGHT);
    renderer.setRenderTarget(this.#film);
  }

  print(renderer: WebGLRenderer, camera: PerspectiveCamera): void {
    const [levels, steps] = [this.#levels, this.#steps];
    this.#findSun(camera);
    this.#run(renderer, steps.brights, this.#film, levels[0]);
    if (this.#sun.w > 0) this.#run(renderer, steps.rays, levels[0], this.#rays);
    for (let level = 1; level < BLOOM_LEVELS; level++)
      this.#run(renderer, steps.shrink, levels[level - 1], levels[level]);
    for (let level = BLOOM_LEVELS - 1; level > 0; level--)
      this.#run(renderer, steps.spread, levels[level], levels[level - 1]);
    this.#run(renderer, steps.print, this.#film, null);
  }

  freeGpuMemory(): void {
    for (const part of [
      this.#film,
      this.#rays,
      ...this.#levels,
      ...Object.values(this.#steps),
      this.#screen.geometry,
    ])
      part.dispose();
  }

  #run(
    renderer: WebGLRenderer,
    step: RawShaderMaterial,
    from: WebGLRenderTarget,
    to: WebGLRenderTarget | null,
  ): void {
    this.#source.value = from.texture;
    this.#screen.material = step;
    renderer.setRenderTarget(to);
    renderer.render(this.#screen, this.#camera);
  }

  /** Rays are strongest from a low sun, and fade as it leaves the screen. */
  #findSun(camera: PerspectiveCamera): void {
    const { sunDirection, directLight, liquidFog, outdoors } = this.#air.uniforms;
    const height = sunDirection.value.y;
    const isAhead = sunward.copy(sunDirection.value).transformDirection(camera.matrixWorldInverse).z < -0.1;
    const { x, y } = sunward.applyMatrix4(camera.projectionMatrix);
    const inView = isAhead ? 1 - MathUtils.smoothstep(Math.max(Math.abs(x), Math.abs(y)), 0.9, 1.5) : 0;
    const low =
      MathUtils.smoothstep(height, -0.04, 0.03) * (1 - 0.6 * MathUtils.smoothstep(height, 0.2, 0.6));
    const strength = liquidFog.value.w > 0 ? 0 : inView * low * outdoors.value;
    this.#sun.set(isAhead ? 0.5 + 0.5 * x : 0, isAhead ? 0.5 + 0.5 * y : 0, camera.aspect, strength);
    this.#rayColor.copy(directLight.value).multiplyScalar(0.85);
  }
}
