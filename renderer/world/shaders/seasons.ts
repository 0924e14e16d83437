import { COLDEST, HOTTEST } from '../../../shared/voxel/column.ts';
import { SEASON_ROWS } from '../textures/season-table.ts';

/** In °C of the climate: leaves turn less from the first, and not at all past the second. */
const [TEMPERATE, TROPICAL] = [19, 25];
/** In blocks: from the first to the second, the ground fades to white whether or not snow has reached it. */
const [FAR_BEGINS, FAR] = [40, 64];

/** For vertex shaders. Reads the last word of `meshing/vertex-format.ts`. */
export const SEASONS = /* glsl */ `
uniform sampler2D seasonTable;
uniform float yearFraction;
uniform float frostLine;

float climateTemperature(uint word) {
  return ${COLDEST}.0 + float(word & 255u) * (${HOTTEST - COLDEST}.0 / 255.0);
}

vec3 inSeason(vec3 tint, uint word) {
  float row = float((word >> 16) & 127u) * ${SEASON_ROWS}.0 + 0.5 + float((word >> 8) & 255u) * (${SEASON_ROWS - 1}.0 / 255.0);
  vec4 turned = textureLod(seasonTable, vec2(yearFraction, row / float(textureSize(seasonTable, 0).y)), 0.0);
  return mix(tint, turned.rgb, turned.a * (1.0 - smoothstep(${TEMPERATE}.0, ${TROPICAL}.0, climateTemperature(word))));
}

// How white a face is: rime on what is frostable, and far off, snow on all that faces the sky.
float frostOn(uint word, vec3 tint, vec3 normal, float sunLevel, vec3 fromEye) {
  float cold = smoothstep(-1.5, 2.0, frostLine - climateTemperature(word));
  float far = smoothstep(${FAR_BEGINS}.0, ${FAR}.0, length(fromEye.xz));
  // Evergreens stay dark under their white tops.
  float sides = (0.64 + 0.12 * far) * (1.0 - 0.55 * smoothstep(0.02, 0.15, tint.g - tint.r));
  float rime = ((word >> 23) & 1u) == 1u ? mix(sides, 0.76, max(normal.y, 0.0)) : 0.4 * far;
  return cold * smoothstep(12.0, 22.0, sunLevel) * mix(rime, 1.0, max(normal.y, 0.0) * far);
}
`;
