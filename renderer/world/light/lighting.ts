import type { PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import type { Frame } from '../frame.ts';
import { GRAPHICS, type Graphics } from '../graphics.ts';
import type { Features, Uniforms } from '../shaders/material.ts';
import type { Atmosphere } from '../sky/atmosphere.ts';
import { Backdrop } from './backdrop.ts';
import { Darkroom } from './darkroom.ts';
import { SunShadows } from './sun-shadows.ts';

/** The passes that the graphics preset adds before and after the scene is drawn. */
export class Lighting {
  readonly uniforms: Uniforms;
  graphics: Graphics = GRAPHICS.fast;
  readonly #air: Atmosphere;
  readonly #shadows = new SunShadows();
  readonly #darkroom: Darkroom;
  readonly #backdrop = new Backdrop();
  readonly object = this.#backdrop.object;
  readonly #features: { value?: Features } = {};
  #isDeveloped = false;

  constructor(air: Atmosphere) {
    this.#air = air;
    this.#darkroom = new Darkroom(air);
    this.uniforms = {
      ...this.#shadows.uniforms,
      ...this.#backdrop.uniforms,
      features: this.#features as Uniforms[string],
    };
  }

  choose(renderer: WebGLRenderer, { graphics: preset = 'fast' }: Frame): void {
    if (GRAPHICS[preset] === this.graphics) return;
    const { shadows, isDeveloped, samples, hasWaves, hasReflections } = (this.graphics = GRAPHICS[preset]);
    this.freeGpuMemory();
    this.#isDeveloped = isDeveloped && Darkroom.canRunOn(renderer);
    this.object.visible = this.#isDeveloped && hasReflections;
    this.#features.value = {
      SHADOW_TAPS: shadows?.taps ?? false,
      DEVELOPED: this.#isDeveloped,
      MULTISAMPLED: this.#isDeveloped && samples > 0,
      WAVES: hasWaves,
      REFLECTIONS: this.object.visible,
    };
  }

  /** The scene must be in place. */
  begin(renderer: WebGLRenderer, scene: Scene, { camera }: Frame): void {
    this.#shadows.draw(renderer, scene, camera.position, this.#air, this.graphics.shadows);
    if (this.object.visible) this.#backdrop.prepare(renderer);
    if (this.#isDeveloped) this.#darkroom.load(renderer, this.graphics.samples);
  }

  finish(renderer: WebGLRenderer, camera: PerspectiveCamera): void {
    if (this.#isDeveloped) this.#darkroom.print(renderer, camera);
  }

  freeGpuMemory(): void {
    this.#shadows.freeGpuMemory();
    this.#darkroom.freeGpuMemory();
    this.#backdrop.freeGpuMemory();
  }
}
