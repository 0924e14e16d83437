import { FOG, LIGHTING, SKY_COLOR } from './atmosphere.ts';
import type { Shader } from './material.ts';
import { TERRAIN_VERTEX } from './terrain.ts';
import { TILE_LOOKUP, TILE_SAMPLING } from './tiles.ts';

export const WATER_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${LIGHTING}${FOG}${TILE_LOOKUP}${TERRAIN_VERTEX}
out vec2 uv;
out vec2 rippleUv;
out vec3 fromEye;
out vec4 body;
out vec4 fog;
out float mirroring;

void main() {
  Vertex vertex = unpackVertex();
  fromEye = placed(vertex.position) +  modelMatrix[3].xyz;
  gl_Position = project(fromEye);
  uv = vertex.uv - flowOf(vertex) + 0.12 * vec2(sin(seconds * 0.5), cos(seconds * 0.37));
  rippleUv = vertex.position.xz / 8.0 + seconds * vec2(0.031, 0.019);
  float deep = 1.0 - exp(-vertex.shade * 4.2);
  vec3 color = vertex.tint * mix(vec3(0.95, 1.15, 1.05), vec3(0.36, 0.58, 0.8), deep);
  body = vec4(color * lightOn(vec3(0.0), vertex.levels), mix(0.36, 1.0, deep));
  mirroring = fromEye.y < 0.0 ? max(vertex.normal.y, 0.0) * smoothstep(14.0, 24.0, vertex.levels.x) : 0.0;
  fog = fogAt(fromEye, gl_Position.w, vertex.levels.x);
}
`,
  fragment: /* glsl */ `
${SKY_COLOR}${TILE_SAMPLING}
uniform sampler2D noise;
uniform float seconds;
uniform vec3 lightDirection;
uniform vec3 directLight;
in vec2 uv;
in vec2 rippleUv;
in vec3 fromEye;
in vec4 body;
in vec4 fog;
in float mirroring;

void main() {
  vec3 color = sampleTile(uv, 0.0).rgb * body.rgb;
  vec2 ripple = (texture(noise, rippleUv).gb + texture(noise, rippleUv.yx * 0.5 - seconds * 0.03).bg) * 0.7 - 0.7;
  vec3 ray = normalize(fromEye);
  vec3 mirrored = normalize(vec3(ray.x, abs(ray.y), ray.z) + ripple.xyy * vec3(0.16, 0.2, 0.16));
  float slant = 1.0 - max(mirrored.y, 0.0);
  slant *= slant;
  float reflection = (0.04 + 0.66 * slant * slant) * mirroring;
  float glint = max(dot(mirrored, lightDirection) * 70.0 - 69.0, 0.0);
  glint *= glint * mirroring;

  // Premultiplied, layer upon layer: the water, the sky in it, then fog.
  vec4 water = mix(vec4(color, 1.0) * body.a, vec4(skyColor(mirrored), 1.0), reflection);
  water.rgb += directLight * (glint * 1.5);
  pixel = mix(water, vec4(fog.rgb, 1.0), min(fog.a, 1.0));
  pixel.rgb /= pixel.a;
}
`,
};
