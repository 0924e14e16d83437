import { CLOUDS, SKY_COLOR } from './atmosphere.ts';
import type { Shader } from './material.ts';
import { TILE_LOOKUP, TILE_SAMPLING } from './tiles.ts';

// The sky is drawn after the terrain and behind it, so that hidden pixels cost nothing.
const AT_INFINITY = /* glsl */ `
in vec3 position;

vec4 atInfinity(vec3 direction) {
  vec4 clip = project(direction);
  return vec4(clip.xy, clip.w * 0.999999, clip.w);
}
`;

export const DOME_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${AT_INFINITY}
uniform vec4 liquidFog;
out vec3 color;

void main() {
  gl_Position = atInfinity(position);
  color = liquidFog.a > 0.0 ? liquidFog.rgb : skyColor(position);
}
`,
  fragment: /* glsl */ `
in vec3 color;

void main() {
  // Dithered, since a night sky has few shades to span.
  pixel = vec4(color + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0, 1.0);
}
`,
};

export const STAR_SHADER: Shader = {
  vertex: /* glsl */ `
${AT_INFINITY}
uniform float starlight;
uniform float seconds;
uniform float pixelAngle;
in float brightness;
out vec4 color;

void main() {
  vec3 direction = mat3(modelMatrix) * position;
  gl_Position = atInfinity(direction);
  gl_PointSize = max(1.0, floor((0.0036 + 0.003 * brightness) / pixelAngle));
  float twinkle = 0.85 + 0.15 * sin(seconds * 2.0 + position.x * 900.0);
  vec3 hue = mix(vec3(0.75, 0.85, 1.0), vec3(1.0, 0.92, 0.8), fract(position.y * 700.0));
  color = vec4(hue, (0.36 + 0.64 * brightness) * twinkle * starlight * smoothstep(0.02, 0.3, direction.y));
}
`,
  fragment: /* glsl */ `
in vec4 color;

void main() {
  pixel = color;
}
`,
};

/** The sun or the moon: its picture in the middle of a halo. */
export const ORB_SHADER: Shader = {
  vertex: /* glsl */ `
${AT_INFINITY}${TILE_LOOKUP}
uniform float tile;
out vec2 fromMiddle;
out float height;

void main() {
  vec3 direction = (modelMatrix * vec4(position, 1.0)).xyz;
  gl_Position = atInfinity(direction);
  lookUpTile(uint(tile));
  fromMiddle = position.xy;
  height = direction.y;
}
`,
  fragment: /* glsl */ `
${TILE_SAMPLING}
uniform vec4 haloColor;
uniform vec3 orbColor;
uniform vec2 cloudCover;
in vec2 fromMiddle;
in float height;

void main() {
  vec2 uv = fromMiddle * vec2(2.2, -2.2);
  vec4 texel = sampleTile(uv + 0.5, 0.0);
  if (max(abs(uv.x), abs(uv.y)) >= 0.5) texel.a = 0.0;
  float halo = max(1.0 - length(fromMiddle), 0.0);
  vec4 glow = vec4(haloColor.rgb, 1.0) * (haloColor.a * halo * halo * halo);
  #ifdef DEVELOPED
  texel.rgb *= 1.0 + 0.42 * haloColor.a * haloColor.a;
#endif
  pixel = mix(glow, vec4(texel.rgb * orbColor, 1.0), texel.a);
  pixel = vec4(pixel.rgb / max(pixel.a, 1e-4), pixel.a * smoothstep(-0.01, 0.04, height) * (1.0 - cloudCover.y));
}
`,
};

export const CLOUD_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${CLOUDS}${AT_INFINITY}
out vec2 uv;
out vec4 litColor;

void main() {
  gl_Position = atInfinity(position);
  uv = cloudUv(position);
  litColor = litCloud(position);
}
`,
  fragment: /* glsl */ `
${SKY_COLOR}${CLOUDS}
in vec2 uv;
in vec4 litColor;

void main() {
  pixel = cloudAt(uv, litColor);
}
`,
};

/** A forked ribbon. `position` is across it (-1 or 1), down it (0 to 1), and which fork it is. */
export const BOLT_SHADER: Shader = {
  vertex: /* glsl */ `
${AT_INFINITY}
// Its bearing, how high it reaches, and its brightness.
uniform vec3 bolt;
out float across;
out float strength;

float zigzag(float down, float fork) {
  vec3 steps = down * vec3(5.0, 13.0, 40.0);
  vec3 seeds = floor(steps) * 12.9898 + vec3(0.0, 31.0, 57.0) + fork * 7.3 + bolt.x * 11.0;
  vec3 offsets = mix(fract(sin(seeds) * 437.585), fract(sin(seeds + 12.9898) * 437.585), fract(steps));
  return dot(offsets - 0.5, vec3(0.2, 0.09, 0.04));
}

void main() {
  float fork = position.z;
  float parting = fork * 0.2;
  float along = position.y * (fork > 0.0 ? 0.35 : 1.0);
  float down = parting + along;
  float aside = zigzag(parting, 0.0) + zigzag(down, fork) - zigzag(parting, fork) + along * 0.6 * sin(fork * 4.4);
  float bearing = bolt.x + bolt.y * (aside + position.x * (fork > 0.0 ? 0.012 : 0.024));
  gl_Position = atInfinity(vec3(sin(bearing), bolt.y * (1.0 - down) - 0.02, cos(bearing)));
  across = position.x;
  strength = min(bolt.z * 3.0, 1.0) * smoothstep(0.0, 0.12, down) * (fork > 0.0 ? 1.0 - position.y : 1.0);
}
`,
  fragment: /* glsl */ `
in float across;
in float strength;

void main() {
  float core = 1.0 - abs(across);
  pixel = vec4(mix(vec3(0.7, 0.75, 1.0), vec3(1.0), core), min(core * core * 2.0, 1.0) * strength);
}
`,
};
