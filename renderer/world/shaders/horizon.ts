import { MORPH_START, TREE_LEVEL, rangeOf } from '../../../shared/voxel/far-tiles.ts';
import { BEATS, FADE_BEATS } from '../horizon/near-coverage.ts';
import { SLOPE_SCALE } from '../horizon/tile-vertices.ts';
import { FOG, LIGHTING, SKY_COLOR } from './atmosphere.ts';
import type { Shader } from './material.ts';
import { SEASONS } from './seasons.ts';

// These read the attributes of `horizon/tile-vertices.ts`.

const TREE_RANGE = rangeOf(TREE_LEVEL);
/** In blocks: how far the ground dives under the near terrain's rim. */
const DIVE = 24;

const FAR_VERTEX = /* glsl */ `
${SKY_COLOR}${LIGHTING}${FOG}${SEASONS}
in vec4 leafTint;
// Temperature, variety, and the season bits of the ground and of the leaves.
in vec4 seasons;

const vec4 DAYLIGHT = vec4(24.0, 0.0, 0.0, 0.0);
const vec3 UP = vec3(0.0, 1.0, 0.0);
const vec3 SNOW = vec3(0.86, 0.92, 1.0);

uint seasonWord(float bits) {
  uvec3 bytes = uvec3(vec3(seasons.xy, bits) * 255.0 + 0.5);
  return bytes.x | (bytes.y << 8) | (bytes.z << 16);
}

vec3 frosted(vec3 color, float frost) {
  return mix(color, SNOW, frost * mix(0.7, 1.0, frost * frost));
}

// From 0, where trees stand one by one, to 1, where woods are one canopy.
float canopyAt(vec3 fromEye) {
  return smoothstep(${MORPH_START} * ${TREE_RANGE}.0, ${TREE_RANGE}.0, length(fromEye.xz));
}
`;

const CHANCE = /* glsl */ `
float chance(vec3 cell) {
  float scattered = fract(dot(cell, vec3(0.7549, 0.3719, 0.5698)));
  return fract(scattered * (scattered + 1.0) * 43.0) - 0.5;
}
`;

export const FAR_GROUND_SHADER: Shader = {
  vertex: /* glsl */ `
${FAR_VERTEX}
uniform float cellSize;
uniform float levelRange;
// The height, that of the canopy above it, and the slopes along x and z.
in vec4 shape, shapeCoarse;
// The untinted part of the colour, and how much tint is added.
in vec4 top, topCoarse;
// The fourth parts are how much is forest, and how much is water.
in vec4 side, sideCoarse, water, waterCoarse;
// The corner, the half block that the coarse height lacks, and whether it is under the near terrain.
in vec4 place;
in vec4 groundTint;
// The colour of a step's side less that of its top, and the share of the view that sides take.
SMOOTHED out vec4 steps;
// The fourth part is how mottled it is.
SMOOTHED out vec4 land;
SMOOTHED out vec4 sea;
out vec4 spot;

void main() {
  vec4 corner = floor(place * 255.0 + 0.5);
  vec3 fromEye = vec3(corner.x, 0.0, corner.y) * cellSize + modelMatrix[3].xyz;
  float range = length(fromEye.xz);
  float morph = smoothstep(${MORPH_START} * levelRange, levelRange, range);
  vec4 lie = mix(shape * 255.0, shapeCoarse * 255.0 + vec4(0.5 * corner.z, 0.0, 0.0, 0.0), morph);
  vec4 above = mix(top, topCoarse, morph);
  vec4 beside = mix(side, sideCoarse, morph);
  vec4 wet = mix(water, waterCoarse, morph);
  float canopy = canopyAt(fromEye);
  float height = lie.x + 0.9 + 0.8 * lie.y * canopy - ${DIVE}.0 * corner.w;
  fromEye.y += height;
  gl_Position = project(fromEye);
  spot = vec4(corner.x * cellSize, height, corner.y * cellSize, range);

  // A slope of blocks shows their tops and those sides that face the eye, each by its share of the view.
  vec3 ray = normalize(fromEye);
  vec2 slope = (lie.zw - 128.0) / ${SLOPE_SCALE}.0;
  vec2 risers = max(slope * ray.xz, 0.0);
  float treads = max(-ray.y, 0.0) + 0.14;
  float steep = 1.0 - treads / (treads + risers.x + risers.y);
  vec3 normal = normalize(vec3(-slope.x * 1.6, 1.0, -slope.y * 1.6));

  uint word = seasonWord(seasons.z);
  vec3 tint = inSeason(groundTint.rgb, word);
  vec3 tread = frosted(above.rgb + above.a * tint, frostOn(word, tint, UP, 24.0, fromEye));
  vec3 riser = 0.8 * frosted(beside.rgb, frostOn(word, tint, vec3(0.0), 24.0, fromEye));
  // The woods' floor lies in shade.
  float shade = 1.0 - 0.4 * beside.a;
  vec3 color = mix(tread, riser, steep) * shade;
  float woods = min(beside.a * 1.5, 1.0) * canopy * step(0.001, leafTint.a);
  if (woods > 0.0) {
    word = seasonWord(seasons.w);
    tint = inSeason(leafTint.rgb, word);
    color = mix(color, 0.82 * frosted(tint * leafTint.a, frostOn(word, tint, UP * 0.3, 24.0, fromEye)), woods);
  }

  vec4 fog = fogAt(fromEye, gl_Position.w, 24.0);
  vec3 light = lightOn(normal, DAYLIGHT);
  land = vec4(mix(color * light, fog.rgb, fog.a), (0.07 + 0.3 * steep * steep + 0.25 * woods) * (1.0 - fog.a));
  // Steps show neither on level ground nor under a canopy, and far off only faintly.
  float shown = min(4.0 * length(slope), 1.0) * (1.0 - woods) * (1.0 - 0.55 * canopy);
  steps = vec4((riser - tread) * light * (shade * shown * (1.0 - fog.a)), steep);
  sea = vec4(land.rgb, wet.a);
  if (corner.w == 0.0 || wet.a > 0.0) {
    vec3 mirrored = normalize(vec3(ray.x, abs(ray.y) + 0.03, ray.z));
    float slant = 1.0 - mirrored.y;
    slant *= slant;
    vec3 surface = mix(wet.rgb * lightOn(vec3(0.0), DAYLIGHT), skyColor(mirrored), 0.04 + 0.66 * slant * slant);
    float glint = max(dot(mirrored, lightDirection) * 50.0 - 49.0, 0.0);
    sea.rgb = mix(surface + directLight * (glint * glint), fog.rgb, fog.a);
  }
}
`,
  fragment: /* glsl */ `
${CHANCE}
SMOOTHED in vec4 steps;
SMOOTHED in vec4 land;
SMOOTHED in vec4 sea;
in vec4 spot;

void main() {
  // Blocks of a few pixels at every distance. Their sizes are powers of two, and divide a tile.
  float size = uintBitsToFloat(floatBitsToUint(max(spot.w / 110.0, 1.0)) & 0xff800000u);
  vec3 block = spot.xyz / size;
  float mottle = chance(floor(block * vec3(0.5, 1.0, 0.5)));
  vec3 ground = land.rgb + steps.rgb * (step(fract(block.y + 0.8 * mottle), steps.a) - steps.a);
  pixel = vec4(sea.a + 0.3 * mottle > 0.55 ? sea.rgb : ground * (1.0 + land.a * mottle), 1.0);
}
`,
};

/** A card that faces the eye, cut to the tree's outline in whole blocks. */
export const FAR_TREE_SHADER: Shader = {
  vertex: /* glsl */ `
${FAR_VERTEX}
// The fourth part is the card's corner.
in vec4 root;
uniform float beat;
// Its bottom, its top, its greatest width, and the beat at which the near terrain took its place, or 0.
in vec4 crown;
in vec4 widths;
in vec4 bark;
// In blocks from the root.
out vec2 uv;
SMOOTHED out vec3 leaves;
flat out vec4 tiers;
// The crown's bottom, its tiers to a block, the tree's own seed, and how much of it the fog leaves.
flat out vec4 outline;
// The fourth part is how much of the card has dissolved.
flat out vec4 trunk;

void main() {
  vec4 foot = floor(root * 255.0 + 0.5);
  vec3 size = floor(crown.xyz * 255.0 + 0.5);
  vec2 corner = vec2(mod(foot.w, 2.0) * 2.0 - 1.0, step(2.0, foot.w));
  vec3 fromEye = foot.xyz + vec3(0.5, 0.0, 0.5) + modelMatrix[3].xyz;
  vec3 ray = normalize(fromEye);
  vec3 right = normalize(vec3(-ray.z, 0.0, ray.x));
  uv = vec2(corner.x * (0.5 * size.z + 0.5), mix(-2.0, size.y, corner.y));
  float standing = 1.0 - canopyAt(fromEye);
  // Seen from above it leans back, so that the crown keeps its bulk.
  vec3 upright = UP + max(-ray.y, 0.0) * 0.6 * cross(UP, right);
  fromEye += (right * uv.x + upright * uv.y) * sqrt(standing);
  float dissolved = crown.w > 0.0 ? mod(beat + 1.0 - floor(crown.w * 255.0 + 0.5), ${BEATS}.0) / ${FADE_BEATS}.0 : 0.0;
  // It dissolves in front of the real tree.
  gl_Position = project(crown.w > 0.0 ? fromEye * max(1.0 - (0.5 * size.z + 2.0) / length(fromEye), 0.5) : fromEye);

  uint word = seasonWord(seasons.w);
  vec3 tint = inSeason(leafTint.rgb, word);
  vec3 normal = normalize(0.8 * corner.x * right - ray + 0.5 * corner.y * UP);
  vec3 color = frosted(tint * leafTint.a, frostOn(word, tint, UP * (0.3 * corner.y), 24.0, fromEye));
  vec3 light = lightOn(normal, DAYLIGHT);
  vec4 fog = fogAt(fromEye, gl_Position.w, 24.0);
  leaves = mix(color * light * mix(0.5, 1.02, corner.y), fog.rgb, fog.a);
  trunk = vec4(mix(bark.rgb * light * 0.6, fog.rgb, fog.a), dissolved);
  tiers = widths * 127.5;
  outline = vec4(size.x, 4.0 / (size.y - size.x), foot.x + 3.0 * foot.z, 1.0 - fog.a);
}
`,
  fragment: /* glsl */ `
${CHANCE}
in vec2 uv;
SMOOTHED in vec3 leaves;
flat in vec4 tiers;
flat in vec4 outline;
flat in vec4 trunk;

void main() {
  vec2 block = floor(uv + vec2(0.5, 0.0));
  float tier = (block.y + 0.5 - outline.x) * outline.y;
  float radius = dot(tiers, max(1.0 - abs(tier - vec4(0.5, 1.5, 2.5, 3.5)), 0.0));
  float mottle = chance(vec3(floor(block * 0.5), outline.z));
  bool isLeaf = tier > 0.0 && abs(block.x) < radius + 1.6 * mottle;
  if (!isLeaf && (block.x != 0.0 || tier > 2.0)) discard;
  if (trunk.a > fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698)))) discard;
  pixel = vec4(isLeaf ? leaves * (1.0 + 0.26 * outline.w * chance(vec3(block, outline.z)) + 0.14 * outline.w * mottle) : trunk.rgb, 1.0);
}
`,
};
