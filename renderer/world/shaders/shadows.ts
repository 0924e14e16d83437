// Reads the maps of `light/sun-shadows.ts`. The light's space has the eye at its origin and the sun along +z.

/** In blocks: how far towards the light and away from it the maps reach. */
export const SHADOW_DEPTH = 320;

const VARYINGS = (direction: 'in' | 'out'): string => /* glsl */ `
${direction} vec3 shadowPlace;
flat ${direction} vec3 shadowLift;
// What the sun adds, and how likely it is to where the maps end.
SMOOTHED ${direction} vec4 sunlight;
`;

/** For vertex shaders. Needs LIGHTING. */
export const SHADED_LIGHTING = /* glsl */ `
#ifdef SHADOW_TAPS
uniform mat3 lightSpace;
${VARYINGS('out')}

// Gives the light in a shadow. What is thin lets the sun through, and takes no shadow from its nearest parts.
vec3 shadedLightOn(vec3 fromEye, vec3 normal, vec4 levels, float share, bool isThin) {
  isThin = isThin || normal == vec3(0.0);
  shadowPlace = lightSpace * fromEye + vec3(0.0, 0.0, isThin ? 0.4 : 0.015);
  shadowLift = lightSpace * normal;
  if (isThin && shadowLift.z < 0.0) shadowLift = -shadowLift;
  vec3 shaded = lightOn(normal, levels, 0.0);
  float reached = smoothstep(2.0, 12.0, levels.x);
  vec3 added = lightOn(normal, levels, reached) - shaded;
  if (isThin) added = max(added, 0.75 * (lightOn(vec3(0.0), levels, reached) - lightOn(vec3(0.0), levels, 0.0)));
  sunlight = vec4(added * mix(share, 1.0, 0.4), likelySunshine(levels));
  return shaded * share;
}
#else
#define shadedLightOn(fromEye, normal, levels, share, isThin) (lightOn(normal, levels) * (share))
#endif
`;

/** For fragment shaders. */
export const SUNSHINE = /* glsl */ `
#ifdef SHADOW_TAPS
// The near map and the far one, side by side.
uniform sampler2DShadow shadowMaps;
// Of each: its middle, how far it reaches, and the width of a pixel, in blocks.
uniform vec4 shadowFrames[2];
uniform float shadowStrength;
${VARYINGS('in')}

float sunshineIn(int map) {
  vec4 frame = shadowFrames[map];
  // Lifted off the surface by the filter's width, so that a face never shades itself.
  vec3 place = shadowPlace + (shadowLift * (0.4 + 0.6 * float(SHADOW_TAPS)) + vec3(0.0, 0.0, 0.5)) * frame.w;
  vec2 scale = vec2(0.25, 0.5) / frame.z;
  vec2 uv = (place.xy - frame.xy) * scale + vec2(0.25 + 0.5 * float(map), 0.5);
  float depth = 0.5 - place.z / ${2 * SHADOW_DEPTH}.0;
  float sum = 0.0;
  for (int x = 0; x < SHADOW_TAPS; x++) {
    for (int y = 0; y < SHADOW_TAPS; y++) {
      vec2 aside = vec2(x, y) - 0.5 * float(SHADOW_TAPS - 1);
      sum += textureLod(shadowMaps, vec3(uv + aside * frame.w * scale, depth), 0.0);
    }
  }
  return sum / float(SHADOW_TAPS * SHADOW_TAPS);
}

// From 0 in a shadow to 1. Each map fades into the next.
float sunshine() {
  float outward = length(shadowPlace.xy);
  float near = 1.0 - smoothstep(0.75, 0.95, outward / shadowFrames[0].z);
  float far = shadowStrength * (1.0 - smoothstep(0.7, 0.95, max(outward / shadowFrames[1].z, abs(shadowPlace.z) / ${SHADOW_DEPTH}.0)));
  if (far == 0.0 || sunlight.rgb == vec3(0.0)) return sunlight.a;
  float mapped = 0.0;
  if (near > 0.0) mapped += near * sunshineIn(0);
  if (near < 1.0) mapped += (1.0 - near) * sunshineIn(1);
  return mix(sunlight.a, mapped, far);
}

#define withSunlight(light, shine) (light + sunlight.rgb * (shine))
#else
#define sunshine() 1.0
#define withSunlight(light, shine) light
#endif
`;
