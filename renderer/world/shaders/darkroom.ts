import type { Shader } from './material.ts';

const WHOLE_SCREEN = /* glsl */ `
in vec3 position;
out vec2 uv;

void main() {
  uv = position.xy * 0.5 + 0.5;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
`;

const SOURCE = /* glsl */ `
uniform sampler2D source;
in vec2 uv;

// The mean of four blended samples, so many pixels to each side.
vec4 around(float pixels) {
  vec2 step = pixels / vec2(textureSize(source, 0));
  return 0.25 * (texture(source, uv + step) + texture(source, uv - step) +
    texture(source, uv + vec2(step.x, -step.y)) + texture(source, uv + vec2(-step.x, step.y)));
}
`;

/** On the screen: where the sun is, the screen's width over its height, and the strength of its rays. */
const SUN = 'uniform vec4 sun;';

/** Keeps what is brighter than white. Its alpha is the bright sky around the sun, from which rays come. */
export const BRIGHTS_SHADER: Shader = {
  vertex: WHOLE_SCREEN,
  fragment: /* glsl */ `
${SOURCE}${SUN}

vec4 brightAt(vec2 aside) {
  vec3 color = texture(source, uv + aside / vec2(textureSize(source, 0))).rgb;
  // One bad pixel would be spread over the whole picture.
  color = any(isnan(color)) ? vec3(0.0) : clamp(color, 0.0, 4.0);
  float bright = max(color.r, max(color.g, color.b));
  return vec4(color * smoothstep(1.08, 2.0, bright) * (0.6 + 0.4 * color / max(bright, 1.0)), smoothstep(0.72, 0.98, bright));
}

void main() {
  pixel = 0.25 * (brightAt(vec2(1.0)) + brightAt(vec2(-1.0)) + brightAt(vec2(1.0, -1.0)) + brightAt(vec2(-1.0, 1.0)));
  pixel.a *= 1.0 - smoothstep(0.0, 0.42, length((uv - sun.xy) * vec2(sun.z, 1.0)));
}
`,
};

export const SHRINK_SHADER: Shader = {
  vertex: WHOLE_SCREEN,
  fragment: /* glsl */ `
${SOURCE}

void main() {
  pixel = 0.3 * texture(source, uv) + 0.7 * around(1.3);
}
`,
};

/** Is blended over the next larger level, so that the largest ends up with a share of every width of blur. */
export const SPREAD_SHADER: Shader = {
  vertex: WHOLE_SCREEN,
  fragment: /* glsl */ `
${SOURCE}

void main() {
  pixel = vec4(around(0.7).rgb, 0.68);
}
`,
};

/** Smears the bright sky outwards from the sun. */
export const RAYS_SHADER: Shader = {
  vertex: WHOLE_SCREEN,
  fragment: /* glsl */ `
${SOURCE}${SUN}
const int STEPS = 32;

void main() {
  vec2 toSun = sun.xy - uv;
  float jitter = fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698)));
  float sum = 0.0;
  for (int step = 0; step < STEPS; step++) sum += textureLod(source, uv + toSun * ((float(step) + jitter) / float(STEPS)), 0.0).a;
  pixel = vec4(sum / float(STEPS) * (1.0 - smoothstep(0.0, 1.0, length(toSun * vec2(sun.z, 1.0)))));
}
`,
};

export const PRINT_SHADER: Shader = {
  vertex: WHOLE_SCREEN,
  fragment: /* glsl */ `
${SUN}
uniform sampler2D source;
uniform sampler2D bloom;
uniform sampler2D rays;
uniform vec3 rayColor;
uniform vec3 ambientLight;
uniform float outdoors;
uniform vec4 liquidFog;
uniform float seconds;
in vec2 uv;

// Untouched up to the knee. Beyond it each part eases towards 1.
vec4 eased(vec4 color) {
  const float KNEE = 0.78;
  vec4 over = max(color - KNEE, 0.0) / (1.0 - KNEE);
  return min(color, KNEE) + (1.0 - KNEE) * tanh(min(over, 8.0));
}

// What is pale burns out to white. A strong colour keeps its hue, or all that is hot would be one yellow.
vec3 toneMapped(vec3 color) {
  float bright = max(color.r, max(color.g, max(color.b, 0.001)));
  vec4 soft = eased(vec4(color, bright));
  float pallor = smoothstep(0.45, 1.2, min(color.r, min(color.g, color.b)));
  return mix(color * (soft.a / bright), soft.rgb, 0.15 + 0.85 * pallor);
}

void main() {
  vec2 seen = uv;
  if (liquidFog.a > 0.0) seen += 0.0022 * sin(uv.yx * vec2(17.0, 23.0) + seconds * 1.9);
  vec3 color = max(texture(source, seen).rgb, 0.0);
  // A liquid lets its own colour through best.
  if (liquidFog.a > 0.0) color *= 0.75 + 0.65 * liquidFog.rgb / max(max(liquidFog.r, liquidFog.b), 0.001);
  // A little more contrast in the middle tones. The dark ones are left alone, for nights and caves.
  float grey = dot(color, vec3(0.3, 0.59, 0.11));
  color *= 1.0 + 0.07 * smoothstep(0.25, 0.65, grey);
  float room = 1.0 - 0.85 * min(max(color.r, max(color.g, color.b)), 1.0);
  // The eye opens in the dark, where a flame glares more than it does by day.
  color += texture(bloom, uv).rgb * (1.7 - 1.5 * ambientLight.g * outdoors) * room;
  if (sun.w > 0.0) color += rayColor * room * (texture(rays, uv).r * sun.w);
  vec2 outward = uv - 0.5;
  color = toneMapped(color) * (1.0 - 0.5 * dot(outward, outward) * dot(outward, outward));
  pixel = vec4(color + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0, 1.0);
}
`,
};
