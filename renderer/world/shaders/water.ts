import { NEAR_RANGE } from '../terrain/detail.ts';
import { CARRIED_LIGHT, CLOUDS, FOG, LIGHTING, SKY_COLOR } from './atmosphere.ts';
import type { Shader } from './material.ts';
import { REFLECTIONS } from './reflections.ts';
import { SHADED_LIGHTING, SUNSHINE } from './shadows.ts';
import { TERRAIN_VERTEX } from './terrain.ts';
import { TILE_LOOKUP, TILE_SAMPLING } from './tiles.ts';
import { WAVES } from './waves.ts';

export const WATER_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${LIGHTING}${FOG}${TILE_LOOKUP}${TERRAIN_VERTEX}${SHADED_LIGHTING}${WAVES}
out vec2 uv;
out vec2 place;
out vec3 fromEye;
SMOOTHED out vec4 body;
SMOOTHED out vec3 light;
SMOOTHED out vec4 fog;
// How much it mirrors the sky, and how much it is a surface seen from below.
SMOOTHED out vec2 mirroring;

void main() {
  Vertex vertex = unpackVertex();
  fromEye = placed(vertex.position) + modelMatrix[3].xyz;
  place = vertex.position.xz;
  float open = smoothstep(14.0, 24.0, vertex.levels.x);
  bool isAbove = fromEye.y > 0.0;
#if defined(WAVES) && !defined(MOVING)
  // Only near water has a corner at every block. A thin flow moves little, and a full cell's top not at all.
  float lift = fract(vertex.position.y) * (1.0 - smoothstep(${NEAR_RANGE / 2}.0, ${NEAR_RANGE - 6}.0, length(fromEye)));
  fromEye.y += (swellAt(place, seconds).x * 1.4 - 0.4) * waveHeight() * lift * (0.25 + 0.75 * open);
#endif
  gl_Position = project(fromEye);
  uv = vertex.uv - flowOf(vertex) + 0.12 * vec2(sin(seconds * 0.5), cos(seconds * 0.37));
  float deep = 1.0 - exp(-vertex.shade * 4.2);
  body = vec4(vertex.tint * mix(vec3(0.95, 1.15, 1.05), vec3(0.36, 0.58, 0.8), deep), mix(0.36, 1.0, deep));
  light = shadedLightOn(fromEye, vec3(0.0), vertex.levels, 1.0, true);
  mirroring = max(vertex.normal.y, 0.0) * open * (isAbove ? vec2(0.0, sign(liquidFog.a)) : vec2(1.0, 0.0));
  fog = fogAt(fromEye, gl_Position.w, vertex.levels.x);
}
`,
  fragment: /* glsl */ `
${SKY_COLOR}${CLOUDS}${TILE_SAMPLING}${CARRIED_LIGHT}${SUNSHINE}${WAVES}${REFLECTIONS}
uniform float seconds;
uniform vec3 lightDirection;
uniform vec3 directLight;
in vec2 uv;
in vec2 place;
in vec3 fromEye;
SMOOTHED in vec4 body;
SMOOTHED in vec3 light;
SMOOTHED in vec4 fog;
SMOOTHED in vec2 mirroring;

void main() {
  float shine = sunshine();
  vec3 color = sampleTile(uv, 0.0).rgb * body.rgb * withSunlight(withCarriedLight(light, 1.0), shine);
  vec2 rippleUv = place / 8.0 + seconds * vec2(0.031, 0.019);
  vec2 ripple = (texture(noise, rippleUv).gb + texture(noise, rippleUv.yx * 0.5 - seconds * 0.03).bg) * 0.7 - 0.7;
  vec3 ray = normalize(fromEye);
#ifdef WAVES
  // Far off, waves are finer than pixels, and their pattern would show.
  vec2 slope = swellAt(place, seconds).yz * (waveHeight() / (1.0 + 0.002 * dot(fromEye, fromEye))) + ripple * 0.1;
  vec3 downward = vec3(ray.x, -abs(ray.y), ray.z);
  // Pictures are bent less than glints, or nothing could be made out in them.
  vec3 mirrored = reflect(downward, normalize(vec3(-slope.x, 2.2, -slope.y)));
  vec3 glancing = reflect(downward, normalize(vec3(-slope.x, 0.6, -slope.y)));
  mirrored.y = abs(mirrored.y);
  // It turns plain with distance, to meet the far horizon's water.
  float near = 1.0 - smoothstep(60.0, 140.0, length(fromEye));
  vec4 cloud = cloudAt(cloudUv(mirrored), litCloud(mirrored));
  vec3 sky = mix(skyColor(mirrored), cloud.rgb, 0.7 * cloud.a * near);
  if (mirroring.x * near > 0.0) sky = mix(sky, withMirroredLand(sky, fromEye, mirrored), near);
  color *= 1.0 - 1.6 * dot(slope, lightDirection.xz + 0.4);
#else
  vec3 mirrored = normalize(vec3(ray.x, abs(ray.y), ray.z) + ripple.xyy * vec3(0.16, 0.2, 0.16));
  vec3 glancing = mirrored;
  vec3 sky = skyColor(mirrored);
  const float near = 0.0;
#endif
  float slant = 1.0 - max(mirrored.y, 0.0);
  slant *= slant;
  float reflection = (0.04 + 0.1 * near + (0.66 + 0.12 * near) * slant * slant) * mirroring.x;
  #ifdef WAVES
  // From below, the sky shows through a round window overhead.
  reflection += 0.85 * smoothstep(0.45, 0.75, glancing.y) * mirroring.y;
#endif
  float glint = max(dot(glancing, lightDirection) * 70.0 - 69.0, 0.0);
  glint *= glint * (mirroring.x + mirroring.y) * shine;

  // Premultiplied, layer upon layer: the water, the sky in it, then fog.
  vec4 water = mix(vec4(color, 1.0) * body.a, vec4(sky, 1.0), reflection);
  water.rgb += directLight * (glint * 1.5);
  pixel = mix(water, vec4(fog.rgb, 1.0), min(fog.a, 1.0));
  pixel.rgb /= pixel.a;
}
`,
};
