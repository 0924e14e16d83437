import { MathUtils, Matrix4, Vector2, Vector3, Vector4 } from 'three';
import type { Triple } from '../../../shared/content/looks.ts';
import { FULL_SUNLIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import type { Frame } from '../frame.ts';
import { CAVE_RANGE_UNDERGROUND } from '../terrain/detail.ts';
import { tintForDimension } from './dimension-air.ts';
import { cloudOver } from './overcast.ts';
import { PALETTES } from './palette.ts';

/** In radians: the sun's path leans south, and most in winter. It always does, so that walls are never all lit alike. */
const [SUMMER_LEAN, WINTER_LEAN] = [0.42, 1];
/** The moon gives the light once the sun is this low. */
const MOON_TAKES_OVER = -0.13;
/** In blocks: how far the clouds repeat. */
const CLOUD_SPAN = 4000;
/** In blocks a second, in the strongest wind. */
const CLOUD_SPEED = 26;
/** Shaders have 32-bit floats, so their clock starts over. */
const CLOCK_SPAN = 3000;

export function sunLean(yearFraction: number): number {
  return MathUtils.lerp(SUMMER_LEAN, WINTER_LEAN, 0.5 + 0.5 * Math.cos(yearFraction * 2 * Math.PI));
}

/** What the eye is in. */
export interface Surroundings {
  sunLevel: number;
  /** The red, green and blue levels of the light in the player's hand. */
  carriedLight: Triple;
  /** The colour of the liquid, if it is in one, and how many blocks it lets the eye see. */
  liquid?: { color: Triple; range: number; glows: boolean };
}

/** The colours, light and fog of the hour, the season and the weather, as the uniforms that all shaders share. */
export class Atmosphere {
  readonly uniforms = {
    seconds: { value: 0 },
    pixelAngle: { value: 0.002 },
    screenMiddle: { value: new Vector2() },
    carriedLevels: { value: new Vector3() },
    boom: { value: 0 },
    sunDirection: { value: new Vector3(0, 1, 0) },
    lightDirection: { value: new Vector3(0, 1, 0) },
    directLight: { value: new Vector3() },
    ambientLight: { value: new Vector3() },
    zenithColor: { value: new Vector3() },
    horizonColor: { value: new Vector3() },
    glowColor: { value: new Vector4() },
    cloudColor: { value: new Vector3() },
    cloudShadeColor: { value: new Vector3() },
    cloudOffset: { value: new Vector2() },
    cloudCover: { value: new Vector2() },
    mist: { value: 0 },
    leastLight: { value: new Vector3() },
    wind: { value: new Vector2() },
    bolt: { value: new Vector3() },
    yearFraction: { value: 0.5 },
    frostLine: { value: -100 },
    starlight: { value: 0 },
    viewDistance: { value: 1e6 },
    outdoors: { value: 1 },
    caveRange: { value: CAVE_RANGE_UNDERGROUND },
    liquidFog: { value: new Vector4(0, 0, 0, 0) },
  };
  /** Turns the heavens. The sun is at its -y, the moon at its +y. */
  readonly heavens = new Matrix4();
  hasSky = true;
  readonly #glow = new Vector3();
  readonly #lean = new Matrix4();
  /** In blocks: how far the wind has carried the clouds. */
  readonly #drift = new Vector2();

  update(
    { seconds, days, camera, viewDistance, skies, dimension }: Frame,
    surroundings: Surroundings,
    elapsed = 0,
  ): void {
    const { uniforms } = this;
    uniforms.seconds.value = seconds % CLOCK_SPAN;
    uniforms.viewDistance.value = viewDistance;
    uniforms.carriedLevels.value.fromArray(surroundings.carriedLight);
    uniforms.boom.value = camera.boom ?? 0;
    uniforms.outdoors.value = MathUtils.smoothstep(surroundings.sunLevel, 2, 16);
    uniforms.yearFraction.value = skies.yearFraction;
    uniforms.frostLine.value = skies.frostLine;
    const drift = this.#drift.addScaledVector(
      uniforms.wind.value.set(skies.wind.x, skies.wind.z),
      CLOUD_SPEED * elapsed,
    );
    const { x, z } = camera.position;
    uniforms.cloudOffset.value
      .set(
        MathUtils.euclideanModulo(x - drift.x, CLOUD_SPAN),
        MathUtils.euclideanModulo(z - drift.y, CLOUD_SPAN),
      )
      .divideScalar(CLOUD_SPAN);

    this.heavens
      .makeRotationZ((days % 1) * 2 * Math.PI)
      .premultiply(this.#lean.makeRotationX(sunLean(skies.yearFraction)));
    const sun = uniforms.sunDirection.value.set(0, -1, 0).applyMatrix4(this.heavens);
    uniforms.lightDirection.value.copy(sun).multiplyScalar(sun.y < MOON_TAKES_OVER ? -1 : 1);
    uniforms.starlight.value = 1 - MathUtils.smoothstep(sun.y, -0.26, -0.04);
    this.#mixPalettes(sun.y);
    cloudOver(uniforms, skies);
    this.hasSky = dimension?.hasSky ?? true;
    if (dimension) tintForDimension(uniforms, dimension);
    this.#submerge(surroundings);
  }

  #mixPalettes(sunHeight: number): void {
    const { uniforms } = this;
    const next = PALETTES.findIndex((palette) => palette.sunHeight > sunHeight);
    const [low, high] = [PALETTES[next - 1], PALETTES[next]];
    const share = MathUtils.inverseLerp(low.sunHeight, high.sunHeight, sunHeight);
    const mix = (target: Vector3, from: Triple, to: Triple): Vector3 =>
      target.set(
        MathUtils.lerp(from[0], to[0], share),
        MathUtils.lerp(from[1], to[1], share),
        MathUtils.lerp(from[2], to[2], share),
      );
    mix(uniforms.zenithColor.value, low.zenith, high.zenith);
    mix(uniforms.horizonColor.value, low.horizon, high.horizon);
    mix(uniforms.directLight.value, low.direct, high.direct);
    mix(uniforms.ambientLight.value, low.ambient, high.ambient);
    mix(uniforms.cloudColor.value, low.cloud, high.cloud);
    mix(uniforms.cloudShadeColor.value, low.cloudShade, high.cloudShade);
    const { x, y, z } = mix(this.#glow, low.glow, high.glow);
    uniforms.glowColor.value.set(x, y, z, MathUtils.lerp(low.glowStrength, high.glowStrength, share));
  }

  #submerge({ liquid, sunLevel }: Surroundings): void {
    const fog = this.uniforms.liquidFog.value.set(0, 0, 0, 0);
    if (!liquid) return;
    const daylight = this.uniforms.ambientLight.value.y * (0.06 + (0.94 * sunLevel) / FULL_SUNLIGHT);
    fog.set(...liquid.color, 0).multiplyScalar(liquid.glows ? 1 : daylight);
    fog.w = 1 / liquid.range;
  }
}
