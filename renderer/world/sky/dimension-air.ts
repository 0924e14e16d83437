import { Vector3 } from 'three';
import type { Dimension } from '../../../shared/api/dimension.ts';
import { CAVE_RANGE_UNDERGROUND } from '../terrain/detail.ts';
import type { Atmosphere } from './atmosphere.ts';

const FULL_AMBIENT = 15;
const DARK: readonly number[] = [0.05, 0.05, 0.08];
/** The overworld's blue at noon, by which other hours are measured. */
const NOON_BLUE = 0.86;
const NO_CLOUDS = 2;

const [color, white] = [new Vector3(), new Vector3(1, 1, 1)];

/** Turns the colours of the overworld's hour and weather into those of another dimension. */
export function tintForDimension(uniforms: Atmosphere['uniforms'], dimension: Dimension): void {
  const { hasSky, hasCeiling, ambientLight, fogColor, skyColor } = dimension;
  const share = ambientLight / FULL_AMBIENT;
  // Its own light takes a little of its air's hue.
  color.fromArray(fogColor ?? skyColor ?? DARK);
  color.divideScalar(Math.max(color.x, color.y, color.z, 0.01)).lerp(white, 0.7);
  uniforms.leastLight.value.copy(color).multiplyScalar(share * (0.55 + 0.45 * share));

  const brightness = hasSky ? Math.max(uniforms.zenithColor.value.z / NOON_BLUE, share * share) : 1;
  const paint = (target: Vector3, wanted: readonly number[] | undefined): void => {
    if (wanted ?? !hasSky) target.fromArray(wanted ?? DARK).multiplyScalar(brightness);
  };
  paint(uniforms.zenithColor.value, skyColor ?? (hasSky ? undefined : fogColor));
  paint(uniforms.horizonColor.value, fogColor ?? (hasSky ? undefined : skyColor));
  if (ambientLight > 0) uniforms.outdoors.value = Math.max(uniforms.outdoors.value, Math.min(1, 2 * share));
  if (hasCeiling) uniforms.viewDistance.value = Math.min(uniforms.viewDistance.value, CAVE_RANGE_UNDERGROUND);
  if (hasSky) return;
  uniforms.outdoors.value = 1;
  uniforms.glowColor.value.w = 0;
  uniforms.cloudCover.value.set(NO_CLOUDS, 0);
  uniforms.directLight.value.set(0, 0, 0);
  uniforms.ambientLight.value.copy(uniforms.leastLight.value);
}
