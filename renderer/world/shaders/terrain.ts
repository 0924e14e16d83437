import { POSITION_MARGIN, POSITION_SCALE, UV_SCALE } from '../meshing/vertex-format.ts';
import { CARRIED_LIGHT, FOG, LIGHTING, SKY_COLOR } from './atmosphere.ts';
import { GLOW } from './glow.ts';
import type { Shader } from './material.ts';
import { MOLTEN } from './molten.ts';
import { SEASONS } from './seasons.ts';
import { SHADED_LIGHTING, SUNSHINE } from './shadows.ts';
import { FAR_FRINGE, INNER_UV, TILE_LOOKUP, TILE_SAMPLING } from './tiles.ts';

/** Unpacks the layout of `meshing/vertex-format.ts`. */
export const TERRAIN_VERTEX = /* glsl */ `
in uvec4 words;
in uvec2 lastWords;
uniform float seconds;

#ifdef MOVING
// The light levels around a moving structure, and how much it is only a preview.
uniform vec4 surroundings;
uniform float ghost;
#define placed(direction) (mat3(modelMatrix) * (direction))
#else
#define placed(direction) (direction)
#endif

struct Vertex {
  vec3 position;
  vec3 normal;
  vec3 drift;
  vec2 uv;
  vec3 tint;
  vec4 levels;
  float shade;
  float sway;
  bool isLiquid;
};

Vertex unpackVertex() {
  ivec4 bits = ivec4(words);
  int light = int(lastWords.x);
  Vertex vertex;
  vertex.position = vec3(ivec3(bits.x, bits.x >> 16, bits.y) & 0xffff) / ${POSITION_SCALE}.0 - ${POSITION_MARGIN}.0;
  vertex.position.y += float(((bits.y >> 11) & 0xe0) | (int(lastWords.y >> 21) & 0x300));
  vertex.normal = vec3(ivec3(bits.y << 11, bits.y << 9, bits.y << 7) >> 30);
  vertex.normal *= inversesqrt(max(dot(vertex.normal, vertex.normal), 1.0));
  vertex.drift = vec3(ivec3(bits.y << 5, bits.y << 3, bits.y << 1) >> 30);
  vertex.isLiquid = bits.y < 0;
  vertex.uv = vec2(ivec2(bits.z, bits.z >> 15) & 0x7fff) / ${UV_SCALE}.0;
  vertex.sway = float((bits.z >> 30) & 3);
  vertex.tint = vec3(ivec3(bits.w >> 27, bits.w >> 21, bits.w >> 16) & ivec3(31, 63, 31)) / vec3(31.0, 63.0, 31.0);
  vertex.levels = vec4(ivec4(light, light >> 7, light >> 14, light >> 21) & 127) * 0.25;
  #ifdef MOVING
  vertex.levels = max(vec4(0.0, vertex.levels.yzw), surroundings * (vertex.levels.x / 24.0));
#endif
  vertex.shade = float((light >> 28) & 15) / 15.0;
  lookUpTile(words.w & 0xffffu);
  return vertex;
}

// How far a liquid's texture has been carried along.
vec2 flowOf(Vertex vertex) {
  return vertex.drift.xz * fract(seconds * 0.6) + vec2(0.0, -vertex.drift.y * fract(seconds * 1.5));
}

// Whole waves fit in a chunk, so neighbours agree along their border.
const float WAVE = 6.2831853 / 32.0;
`;

/** Picks a block's alternate, the same for its shadow as for itself. */
const SEED = 'dot(abs(vertex.drift), vec3(1.0)) > 1.5 ? dot(vertex.position, vertex.normal) * 0.3719 : 0.0';
const CHOICE = /* glsl */ `
flat in float seed;

float choiceAt(vec2 uv) {
  float scattered = fract(dot(floor(uv), vec2(0.7549, 0.5698)) + seed);
  return fract(scattered * (scattered + 1.0) * 43.0);
}
`;

/** Draws depth alone. Plants cast their shadows at rest, or every edge would flicker. */
export const CASTER_SHADER: Shader = {
  vertex: /* glsl */ `
${TILE_LOOKUP}${TERRAIN_VERTEX}
out vec2 uv;
flat out float seed;

void main() {
  Vertex vertex = unpackVertex();
  uv = vertex.uv;
  seed = ${SEED};
  gl_Position = project(placed(vertex.position) + modelMatrix[3].xyz);
}
`,
  fragment: /* glsl */ `
${TILE_SAMPLING}${CHOICE}
in vec2 uv;

void main() {
#ifdef CUTOUT
  if (sampleTile(uv, choiceAt(uv)).a < 0.5) discard;
#endif
  pixel = vec4(0.0);
}
`,
};

export const TERRAIN_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${LIGHTING}${FOG}${TILE_LOOKUP}${TERRAIN_VERTEX}${SEASONS}${SHADED_LIGHTING}${INNER_UV('out', 'uv')}
uniform float pixelAngle;
uniform vec2 wind;
out vec2 uv;
// The fourth part is how much of a carried light it would catch.
SMOOTHED out vec4 light;
// The fourth part is frost.
SMOOTHED out vec4 tint;
SMOOTHED out vec4 fog;
flat out float seed;
#ifdef DEVELOPED
flat out float glow;
#endif
#ifdef WAVES
// Where on the pattern of light under water it lies, and how much that shows: less than nothing on lava.
out vec3 caustics;
#endif

void main() {
  Vertex vertex = unpackVertex();
  vec3 fromEye = placed(vertex.position) +  modelMatrix[3].xyz;
  uv = vertex.uv;
#ifdef SOLID
  const bool isFoliage = false;
#else
  bool isFoliage = vertex.tint.b < 0.95;
#endif
  float unoccluded = vertex.isLiquid ? 1.0 : 1.0 - 0.5 * vertex.shade;
  light.rgb = shadedLightOn(fromEye, placed(vertex.normal), vertex.levels, unoccluded, isFoliage);
  light.a = (0.88 + 0.12 * vertex.normal.y - 0.1 * abs(vertex.normal.z)) * unoccluded;
#ifdef DEVELOPED
  glow = float((lastWords.y >> 24) & 31u) / 31.0;
#endif
#ifdef WAVES
  caustics.xy = (vertex.position.xz + vertex.position.y * 0.5) / 8.0;
  caustics.z = liquidFog.a > 0.0 ? smoothstep(4.0, 22.0, vertex.levels.x) * directLight.g * (0.6 + 0.4 * vertex.normal.y) : 0.0;
  if (vertex.isLiquid && ((lastWords.y >> 24) & 31u) > 0u) caustics.z = -1.0;
#endif
#ifdef SOLID
  if (vertex.isLiquid) {
    uv -= flowOf(vertex) + fract(seconds * 0.03);
    
  } else {
    // Merged faces meet at T-junctions. Growing them by a sliver of a pixel closes the cracks.
    fromEye += placed(vertex.drift) * (length(fromEye) * pixelAngle * 0.1);
#ifdef DEVELOPED
    bool isFootOfTurf = tileLayout.w > 0.0 && vertex.drift.y < 0.0;
    if (isFootOfTurf) uv.y -= ${1 - FAR_FRINGE} * smoothstep(16.0, 56.0, length(fromEye));
#endif
  }
#else
  float phase = dot(vertex.position, vec3(3.0, 2.0, 5.0) * WAVE);
  float gust = sin(seconds * 1.7 + phase) + 0.5 * sin(seconds * 2.9 + 3.0 * phase);
  float flutter = sin(seconds * 7.3 + 5.0 * phase);
  vec2 bend = vec2(0.007, 0.004) * gust + wind * (0.022 + 0.014 * gust) + wind.yx * (0.008 * flutter * length(wind));
  fromEye.xz += bend * (vertex.sway * vertex.sway * min(vertex.levels.x / 16.0, 1.0));
#endif
  gl_Position = project(fromEye);
  innerUv = uv;
  seed = ${SEED};
  vec3 turned = inSeason(vertex.tint, lastWords.y);
  tint = vec4(turned, vertex.isLiquid ? 0.0 : frostOn(lastWords.y, turned, vertex.normal, vertex.levels.x, fromEye));
  fog = fogAt(fromEye, gl_Position.w, vertex.levels.x);
#ifdef MOVING
  fog = mix(fog, vec4(0.55, 0.85, 1.0, 0.36 + 0.1 * sin(seconds * 3.0)), ghost);
#endif
}
`,
  fragment: /* glsl */ `
${TILE_SAMPLING}${CARRIED_LIGHT}${CHOICE}${SUNSHINE}${GLOW}${INNER_UV('in', 'uv')}
in vec2 uv;
SMOOTHED in vec4 light;
SMOOTHED in vec4 tint;
SMOOTHED in vec4 fog;
#ifdef DEVELOPED
flat in float glow;
#endif
#ifdef WAVES
uniform sampler2D noise;
uniform float seconds;
in vec3 caustics;
${MOLTEN}
// Bright threads, where two drifting fields of ripples are alike.
float causticLight() {
  if (caustics.z <= 0.0) return 0.0;
  float apart = textureLod(noise, caustics.xy + seconds * 0.013, 0.0).g - textureLod(noise, caustics.yx - seconds * 0.011, 0.0).b;
  float thread = max(1.0 - abs(apart) * 7.0, 0.0);
  return 1.6 * thread * thread * caustics.z;
}
#else
#define causticLight() 0.0
#endif

void main() {
  float choice = choiceAt(innerUv);
  vec4 texel = sampleTile(uv, innerUv, choice);
#ifdef CUTOUT
  if (texel.a < 0.4) discard;
#endif
#ifdef SOLID
  // Tinted blocks differ a little, or a far meadow would be one flat green.
  vec3 color = texel.rgb * mix(vec3(1.0), tint.rgb + (1.0 - tint.b) * (choice - 0.5) * vec3(0.065, 0.055, 0.01), texel.a);
#else
  vec3 color = texel.rgb * tint.rgb;
#endif
#ifdef WAVES
  if (caustics.z < 0.0) color = crusted(color, caustics.xy / 4.0);
#endif
  // Frost takes the pale pixels first, which keeps a texture's pattern until all is white.
  color = mix(color, vec3(0.86, 0.92, 1.0), min(tint.a * mix(texel.g * texel.g * 2.0, 1.0, tint.a * tint.a), 1.0));
  vec3 lit = withSunlight(withCarriedLight(light.rgb, light.a), sunshine()) + causticLight();
  color = color * lit + glowing(color, glow);
  pixel = vec4(mix(color, fog.rgb, min(fog.a, 1.0)), texel.a);
}
`,
};
