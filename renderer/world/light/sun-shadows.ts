import {
  DepthTexture,
  LessEqualCompare,
  LinearFilter,
  Matrix3,
  OrthographicCamera,
  RedFormat,
  type Scene,
  Vector4,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import type { Position } from '../../../shared/voxel/coordinates.ts';
import type { Graphics } from '../graphics.ts';
import { SHADOW_DEPTH } from '../shaders/shadows.ts';
import type { Atmosphere } from '../sky/atmosphere.ts';
import { ShadowFrame } from './shadow-frame.ts';

/** Whatever is on this layer of the scene casts a shadow. */
export const CASTING_LAYER = 1;

/** Direct light fainter than this is not worth a shadow. */
const FAINT = 0.045;

function mapsOf(size: number): WebGLRenderTarget {
  const depthTexture = new DepthTexture(2 * size, size);
  depthTexture.compareFunction = LessEqualCompare;
  depthTexture.minFilter = depthTexture.magFilter = LinearFilter;
  return new WebGLRenderTarget(2 * size, size, { depthTexture, format: RedFormat });
}

/** Draws the depth of the scene as the sun or the moon sees it, for `shaders/shadows.ts`. */
export class SunShadows {
  readonly uniforms = {
    shadowMaps: { value: null as DepthTexture | null },
    shadowFrames: { value: [new Vector4(0, 0, 1, 1), new Vector4(0, 0, 1, 1)] },
    shadowStrength: { value: 0 },
    lightSpace: { value: new Matrix3() },
  };
  readonly #camera = new OrthographicCamera(-1, 1, 1, -1, -SHADOW_DEPTH, SHADOW_DEPTH);
  readonly #frames = [new ShadowFrame(), new ShadowFrame()];
  #maps: WebGLRenderTarget | undefined;

  constructor() {
    this.#camera.layers.set(CASTING_LAYER);
  }

  draw(
    renderer: WebGLRenderer,
    scene: Scene,
    eye: Position,
    air: Atmosphere,
    quality: Graphics['shadows'],
  ): void {
    if (this.#maps?.height !== quality?.size) this.freeGpuMemory();
    const { uniforms } = this;
    const { directLight, lightDirection } = air.uniforms;
    const brightness = Math.max(directLight.value.x, directLight.value.z);
    uniforms.shadowStrength.value = Math.min(Math.max(brightness / FAINT - 1, 0), 1);
    // Objects are drawn with their usual shaders, which must not read what is being written.
    uniforms.shadowMaps.value = null;
    if (!quality || uniforms.shadowStrength.value === 0) return;

    const camera = this.#camera;
    // The sun turns about this axis, so one side of the maps never turns at all.
    camera.up.setFromMatrixColumn(air.heavens, 2);
    camera.lookAt(-lightDirection.value.x, -lightDirection.value.y, -lightDirection.value.z);
    camera.updateMatrixWorld();
    uniforms.lightSpace.value.setFromMatrix4(camera.matrixWorldInverse);

    const { size, reaches } = quality;
    const maps = (this.#maps ??= mapsOf(size));
    for (let map = 0; map < reaches.length; map++) {
      const frame = uniforms.shadowFrames.value[map];
      this.#frames[map].follow(eye, uniforms.lightSpace.value, reaches[map], size, frame);
      camera.left = frame.x - frame.z;
      camera.right = frame.x + frame.z;
      camera.bottom = frame.y - frame.z;
      camera.top = frame.y + frame.z;
      camera.updateProjectionMatrix();
      maps.viewport.set(map * size, 0, size, size);
      renderer.setRenderTarget(maps);
      if (map === 0) renderer.clearDepth();
      renderer.render(scene, camera);
    }
    renderer.setRenderTarget(null);
    uniforms.shadowMaps.value = maps.depthTexture;
  }

  freeGpuMemory(): void {
    this.#maps?.dispose();
    this.#maps = undefined;
  }
}
