// Sky, light and fog, from the uniforms in `sky/atmosphere.ts`. Colours stay in sRGB throughout.

/** The share of the view distance past which nothing shows. */
export const FOG_END = 0.96;

export const SKY_COLOR = /* glsl */ `
uniform vec3 zenithColor;
uniform vec3 horizonColor;
uniform vec4 glowColor;
uniform vec3 sunDirection;

vec3 skyColor(vec3 direction) {
  // Below the horizon the haze deepens again, like a sea seen through mist.
  float low = 1.0 - max(direction.y, 0.0) - 0.17 * smoothstep(0.0, 0.45, -direction.y);
  float haze = low * low;
  haze *= haze;
  float sunward = dot(direction, sunDirection) * 0.5 + 0.5;
  sunward *= sunward;
  vec3 color = mix(zenithColor, horizonColor, 0.25 * low + 0.75 * haze);
  return mix(color, glowColor.rgb, glowColor.a * sunward * sunward * haze);
}
`;

/** Needs SKY_COLOR. */
export const CLOUDS = /* glsl */ `
uniform sampler2D noise;
uniform vec2 cloudOffset;
uniform vec3 cloudColor;
uniform vec3 cloudShadeColor;
// The density at which cloud begins, and how much of the sky is one sheet.
uniform vec2 cloudCover;

// A layer that curves down to the horizon.
vec2 cloudUv(vec3 direction) {
  return direction.xz / (direction.y + 0.2) * 0.19 + cloudOffset;
}

vec4 litCloud(vec3 direction) {
  float sunward = dot(direction, sunDirection) * 0.5 + 0.5;
  vec3 lit = mix(cloudColor, glowColor.rgb * 1.1, glowColor.a * sunward * sunward);
  return vec4(lit, 0.94 * smoothstep(0.03, 0.24, direction.y));
}

vec4 cloudAt(vec2 uv, vec4 lit) {
  vec4 cloud = textureLod(noise, uv, 0.0);
#ifdef DEVELOPED
  // Finer billows fray the edges.
  vec4 billows = textureLod(noise, uv.yx * 7.0, 0.0);
  cloud.r += 0.13 * (billows.r - 0.42);
  cloud.a = clamp(cloud.a * 0.85 + 0.25 * (billows.a - 0.15), 0.0, 1.0);
#endif
  float shade = mix(cloud.a, 0.85 * cloud.r + 0.15 * cloud.a, cloudCover.y);
  return vec4(mix(lit.rgb, cloudShadeColor, shade), smoothstep(0.0, 0.2, cloud.r - cloudCover.x) * lit.a);
}
`;

const LAMPLIGHT = /* glsl */ `
// Block light shows little in daylight, and drowns out moonlight.
vec3 withLamplight(vec3 daylight, vec3 levels, float share) {
  float level = max(levels.r, max(levels.g, levels.b));
  // The weaker channels run out first, which would leave a torch's light blood red at its edge.
  const vec3 SPILL = vec3(6.0, 9.0, 4.0);
  vec3 hue = (levels + SPILL) / (level + SPILL);
  // It falls off from the lamp's own block on, so that a lamp makes a pool of light and the night stays dark.
  float strength = min(level * (0.036 + 0.0028 * level), 1.25) * clamp(1.15 - 1.85 * daylight.g, 0.0, 1.0);
  return daylight * (1.0 - min(3.0 * strength, 1.0) * (1.0 - hue)) + hue * (0.75 + 0.25 * hue) * (strength * share);
}
`;

export const LIGHTING = /* glsl */ `
${LAMPLIGHT}
uniform vec3 lightDirection;
uniform vec3 directLight;
uniform vec3 ambientLight;
uniform vec3 leastLight;

const vec3 CAVE_LIGHT = vec3(0.034, 0.037, 0.048);

// levels: sunlight 0-24, then red, green and blue 0-31. A zero normal is lit from no side.
// sunshine: 0 in a shadow, and 1 out of it.
vec3 lightOn(vec3 normal, vec4 levels, float sunshine) {
  float open = levels.x / 24.0;
  float isShaded = dot(normal, normal);
  float side = mix(0.96, 0.87 + 0.17 * normal.y + 0.06 * normal.x * normal.x, isShaded);
  float toward = dot(normal, lightDirection);
#ifdef SHADOW_TAPS
  // A low sun is given more than its due on the ground, or its long shadows would not show.
  float facing = mix(0.62 + 0.3 * lightDirection.y, smoothstep(0.0, 0.14, toward) * (0.62 + 0.48 * toward), isShaded);
  vec3 skylight = ambientLight * (side * (0.35 + 0.65 * open) * (1.0 - 0.3 * directLight.g)) + directLight * (0.1 * open);
  // The sun comes last, or lamps would fill its shadows in.
  vec3 shaded = withLamplight(max(skylight * open, leastLight * side), levels.yzw, side);
  vec3 direct = directLight * (facing * sunshine * smoothstep(-0.03, 0.04, lightDirection.y));
  // Firelight drowns out the moon, which would turn it pink.
  direct *= 1.0 - 0.8 * smoothstep(0.0, 10.0, levels.y) * (1.0 - smoothstep(0.25, 0.45, ambientLight.g));
  return CAVE_LIGHT * side + max(shaded, min(shaded + direct, 1.16));
#else
  float facing = mix(0.3 + 0.55 * lightDirection.y, clamp(toward * 0.72 + 0.26, 0.0, 1.0), isShaded);
  vec3 daylight = ambientLight * (side * open * (0.35 + 0.65 * open)) + directLight * (facing * sunshine);
  return CAVE_LIGHT * side + withLamplight(min(max(daylight, leastLight * side), 1.16), levels.yzw, side);
#endif
}

// Where no shadow map tells, the sun is taken to reach what lies under the open sky.
float likelySunshine(vec4 levels) {
  return smoothstep(0.8, 1.0, levels.x / 24.0);
}

vec3 lightOn(vec3 normal, vec4 levels) {
  return lightOn(normal, levels, likelySunshine(levels));
}
`;

/** For fragment shaders: merged faces are too large to take so near a light at their corners. */
export const CARRIED_LIGHT = /* glsl */ `
#ifdef CARRIES_LIGHT
${LAMPLIGHT}
uniform vec3 carriedLevels;
uniform float boom;
uniform vec2 screenMiddle;
uniform float pixelAngle;

vec3 withCarriedLight(vec3 light, float share) {
  vec3 fromCamera = vec3((gl_FragCoord.xy - screenMiddle) * pixelAngle, 1.0) / gl_FragCoord.w;
  float reach = distance(fromCamera, vec3(0.0, 0.0, boom));
  return withLamplight(light, max(carriedLevels - 0.75 * reach, 0.0), share);
}
#else
#define withCarriedLight(light, share) light
#endif
`;

export const FOG = /* glsl */ `
${CLOUDS}
uniform float viewDistance;
uniform float outdoors;
uniform float mist;
uniform float caveRange;
uniform vec4 liquidFog;

// The alpha is the share of fog. Under water it grows with depth and may pass 1: clamp it per pixel.
vec4 fogAt(vec3 fromEye, float depth, float sunLevel) {
  float reach = length(fromEye);
  float along = length(fromEye.xz) / viewDistance;
  float edge = smoothstep(0.66, ${FOG_END}, along);
  float haze = 1.0 - (1.0 - min(reach * 0.0011, 0.3)) / (1.0 + reach * mist);
  float lit = max(outdoors, min(sunLevel / 12.0, 1.0));
  float gloom = (1.0 - lit) * smoothstep(0.3, 1.0, reach / caveRange);
  vec3 direction = fromEye / reach;
  vec3 sky = skyColor(direction);
  // A hill that faded to bare sky would cut its outline out of the clouds.
  if (edge > 0.0 && direction.y > 0.03) {
    vec4 cloud = cloudAt(cloudUv(direction), litCloud(direction));
    sky = mix(sky, cloud.rgb, cloud.a * edge * edge);
  }
  vec4 air = vec4(sky * lit, max(haze + edge * (1.0 - haze), gloom));
  return liquidFog.a > 0.0 ? vec4(liquidFog.rgb, 0.3 + depth * liquidFog.a) : air;
}
`;
