import { RAIN_SPAN } from '../weather/rain-floor.ts';
import type { Shader } from './material.ts';

/** Each quad is a streak, a flake or a splash. They fill a box that repeats through the world. */
export const PRECIPITATION_SHADER: Shader = {
  vertex: /* glsl */ `
uniform highp sampler2D rainFloor;
uniform vec3 eyeInSpan;
uniform vec3 rainVelocity;
uniform vec3 rainTravel;
uniform vec3 snowTravel;
uniform vec2 fall;
uniform float seconds;
uniform float pixelAngle;
uniform vec3 ambientLight;
uniform vec3 directLight;
in vec4 seed;
out vec4 color;
out vec2 spot;
flat out float hollow;

const float SPAN = ${RAIN_SPAN}.0;

vec3 nearEye(vec3 place, float span) {
  return mod(place - eyeInSpan + 0.5 * span, span) - 0.5 * span;
}

float floorUnder(vec3 fromEye) {
  return texelFetch(rainFloor, ivec2(floor(fromEye.xz + eyeInSpan.xz)) & ${RAIN_SPAN - 1}, 0).r - eyeInSpan.y;
}

void main() {
  int drop = gl_VertexID >> 2;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  bool isFlake = seed.w < fall.x;
  bool isSplash = !isFlake && drop % 7 == 0;
  // Half of them keep to a smaller box, since near drops are the ones that show.
  float span = (drop & 1) == 0 ? SPAN * 0.5 : SPAN;
  vec3 place = seed.xyz * span;
  float age = seconds * 3.0 + seed.y;
  if (isFlake) place += snowTravel + 0.3 * sin(seconds * (0.6 + seed.zxy) + seed.yzx * 60.0);
  else if (isSplash) place.xz += fract(floor(age) * (seed.zx + 0.3)) * span;
  else place += rainTravel;
  vec3 fromEye = nearEye(place, span);
  float ground = floorUnder(fromEye);
  if (isSplash) fromEye.y = ground + 0.03;

  float reach = length(fromEye);
  float opacity = smoothstep(0.5, 1.5, reach) * (1.0 - smoothstep(0.36 * span, 0.5 * span - 1.0, length(fromEye.xz)));
  opacity *= min(fall.y - float(drop), 1.0);
  float least = reach * pixelAngle * 0.6;
  vec3 offset;
  spot = vec2(0.0);
  hollow = 0.0;
  if (isFlake) {
    float size = max(0.012 + 0.012 * fract(seed.x * 97.0), least);
    offset = vec3(corner * size, 0.0) * mat3(viewMatrix);
    spot = corner;
  } else if (isSplash) {
    offset = vec3(corner.x, 0.0, corner.y) * (0.02 + 0.12 * fract(age));
    opacity *= 0.55 * (1.0 - fract(age));
    spot = corner;
    hollow = 0.45;
  } else {
    float width = max(0.004, least);
    offset = normalize(cross(rainVelocity, fromEye)) * (corner.x * width) - rainVelocity * ((corner.y + 1.0) * (0.016 + 0.014 * seed.x));
    opacity *= (0.36 - 0.26 * corner.y) * sqrt(0.004 / width) * smoothstep(0.5, 3.0, reach);
  }
  vec3 light = min(ambientLight + 0.4 * directLight, 1.0);
  color = vec4(light * (isFlake ? vec3(1.3, 1.25, 1.18) : vec3(1.05, 1.1, 1.15)), opacity);
  bool isHidden = fromEye.y < ground || reach < 0.5 || (isSplash && reach > span);
  gl_Position = isHidden ? vec4(2.0, 2.0, 2.0, 1.0) : project(fromEye + offset);
}
`,
  fragment: /* glsl */ `
in vec4 color;
in vec2 spot;
flat in float hollow;

void main() {
  float outward = dot(spot, spot);
  pixel = vec4(color.rgb, color.a * step(hollow, outward) * (1.0 - smoothstep(0.7, 1.2, outward)));
}
`,
};
