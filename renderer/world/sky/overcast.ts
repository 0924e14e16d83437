import { MathUtils, Vector3 } from 'three';
import { reducesMotion } from '../../reduced-motion.ts';
import type { Skies } from '../frame.ts';
import type { Atmosphere } from './atmosphere.ts';

type SkyUniforms = Atmosphere['uniforms'];

const LUMINANCE = new Vector3(0.3, 0.59, 0.11);
/** A night under cloud stays blue, and light enough to find the way. */
const [SLATE_BY_DAY, SLATE_BY_NIGHT] = [new Vector3(0.94, 1, 1.08), new Vector3(0.88, 1.08, 1.7)];
const FLASH = new Vector3(0.8, 0.85, 1);
/** Per block of distance, in the heaviest fall. */
const [RAIN_MIST, SNOW_MIST] = [0.006, 0.009];

const [slate, grey] = [new Vector3(), new Vector3()];

/** From 0, while the sun still shines between the clouds, to 1 under a closed sheet. */
export function overcastOf(clouds: number): number {
  return MathUtils.smoothstep(clouds, 0.55, 0.95);
}

/** Turns the hour's fair-weather colours into those of this weather. */
export function cloudOver(uniforms: SkyUniforms, { clouds, rain, snow, storm, lightning }: Skies): void {
  const overcast = overcastOf(clouds);
  const night = uniforms.starlight.value;
  slate.lerpVectors(SLATE_BY_DAY, SLATE_BY_NIGHT, night);
  const gloom = MathUtils.lerp((1 - 0.12 * rain) * (1 - 0.36 * storm), 1, 0.7 * night);
  // Snow in the air throws light back.
  const daylight = uniforms.horizonColor.value.dot(LUMINANCE) * gloom * (1 + 0.12 * snow);
  const flash = lightning && !reducesMotion.peek() ? lightning.flash : 0;
  const dull = (color: Vector3, brightness: number, flashShare: number): void => {
    color
      .lerp(grey.copy(slate).multiplyScalar(brightness), overcast)
      .addScaledVector(FLASH, flash * flashShare);
  };
  // The sun's light is spread over the whole sky, so what lay in shade grows no darker.
  const scattered =
    uniforms.ambientLight.value.dot(LUMINANCE) + 0.36 * uniforms.directLight.value.dot(LUMINANCE);
  dull(uniforms.ambientLight.value, scattered * gloom, 0.4);
  dull(uniforms.horizonColor.value, daylight * 0.9, 0.3);
  dull(uniforms.zenithColor.value, daylight * 0.7, 0.3);
  dull(uniforms.cloudColor.value, daylight * 0.93, 0.45);
  dull(uniforms.cloudShadeColor.value, daylight * (0.58 + 0.14 * snow - 0.1 * storm), 0.2);
  uniforms.directLight.value.multiplyScalar(1 - 0.92 * overcast);
  uniforms.glowColor.value.w *= 1 - 0.85 * overcast;
  uniforms.starlight.value *= 1 - overcast;
  uniforms.cloudCover.value.set(0.72 - 0.6 * clouds - 0.35 * overcast, overcast);
  uniforms.mist.value = RAIN_MIST * rain + SNOW_MIST * snow;
  if (lightning)
    uniforms.bolt.value.set(lightning.bearing, 0.7 - 0.45 * lightning.remoteness, lightning.flash);
  else uniforms.bolt.value.z = 0;
}
