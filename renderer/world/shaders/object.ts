import { CARRIED_LIGHT, FOG, LIGHTING, SKY_COLOR } from './atmosphere.ts';
import { GLOW } from './glow.ts';
import type { Shader } from './material.ts';
import { SHADED_LIGHTING, SUNSHINE } from './shadows.ts';
import { INNER_UV, TILE_LOOKUP, TILE_SAMPLING } from './tiles.ts';

/** For whatever is not terrain: a model with one light level all over. */
export const OBJECT_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${LIGHTING}${FOG}${TILE_LOOKUP}${SHADED_LIGHTING}${INNER_UV('out', 'tileUv')}
uniform vec4 levels;
in vec3 position;
in vec3 normal;
in vec2 uv;
in vec3 color;
in vec2 tileAndGlow;
out vec2 tileUv;
// The fourth part is its own glow.
SMOOTHED out vec4 light;
out vec3 tint;
out vec4 fog;

#ifdef HAS_JOINTS
uniform highp sampler2D joints;
in float jointRow;

vec4 jointColumn(int column) {
  return texelFetch(joints, ivec2(column, int(jointRow)), 0);
}
#endif

void main() {
  mat4 placing = modelMatrix;
#ifdef HAS_JOINTS
  placing *= mat4(jointColumn(0), jointColumn(1), jointColumn(2), jointColumn(3));
#endif
  vec3 fromEye = (placing * vec4(position, 1.0)).xyz;
  vec3 facing = mat3(placing) * normal;
  gl_Position = project(fromEye);
  // A two-sided face is lit on the side that shows. Icons are drawn without perspective.
  if (dot(facing, projectionMatrix[3][3] > 0.0 ? vec3(0.0, 0.0, -1.0) : fromEye) > 0.0) facing = -facing;
  lookUpTile(uint(tileAndGlow.x));
  tileUv = uv;
  innerUv = uv;
  tint = color;
  facing /= max(length(facing), 1e-6);
  // Sides glow less than tops, or a glowing thing would have no form.
  float glow = tileAndGlow.y * (1.0 - 0.3 * dot(facing.xz, facing.xz));
  light = vec4(shadedLightOn(fromEye, facing, levels, 1.0, false), glow);
  fog = fogAt(fromEye, gl_Position.w, levels.x);
}
`,
  fragment: /* glsl */ `
${TILE_SAMPLING}${CARRIED_LIGHT}${SUNSHINE}${GLOW}${INNER_UV('in', 'tileUv')}
in vec2 tileUv;
SMOOTHED in vec4 light;
in vec3 tint;
in vec4 fog;

void main() {
  vec4 texel = sampleTile(tileUv, innerUv, 0.0);
  bool alphaIsTintMask = tileLayout.w > 0.0;
  float alpha = alphaIsTintMask ? 1.0 : texel.a;
  if (alpha < 0.05) discard;
  vec3 color = texel.rgb * mix(vec3(1.0), tint, alphaIsTintMask ? texel.a : 1.0);
  vec3 lit = withSunlight(withCarriedLight(light.rgb, 0.8), sunshine());
  color = color * max(lit, light.a) + glowing(color, light.a);
  pixel = vec4(mix(color, fog.rgb, min(fog.a, 1.0)), alpha);
}
`,
};
