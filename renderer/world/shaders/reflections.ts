/** For fragment shaders. Follows a mirrored ray through `light/backdrop.ts`, so only what is on the screen shows. */
export const REFLECTIONS = /* glsl */ `
#ifdef REFLECTIONS
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform sampler2D backdrop;
uniform highp sampler2D backdropDepth;

// Past its sides the picture is folded back, which passes for what lies there.
vec2 onScreen(vec4 clip) {
  vec2 uv = clip.xy / clip.w * 0.5 + 0.5;
  return vec2(1.0 - abs(1.0 - abs(uv.x)), uv.y);
}

// How far the point lies behind what the screen shows in its place.
float hiddenBy(vec4 clip) {
  float depth = textureLod(backdropDepth, onScreen(clip), 0.0).r * 2.0 - 1.0;
  return clip.w - projectionMatrix[3][2] / (depth + projectionMatrix[2][2]);
}

vec3 withMirroredLand(vec3 sky, vec3 fromEye, vec3 mirrored) {
  vec4 start = projectionMatrix * vec4(mat3(viewMatrix) * fromEye, 1.0);
  vec4 along = projectionMatrix * vec4(mat3(viewMatrix) * mirrored, 0.0);
  float before = 0.0;
  for (float after = 0.25; after < 260.0; after = after * 1.18 + 0.2) {
    vec4 clip = start + along * after;
    if (max(0.5 * abs(clip.x), abs(clip.y)) > clip.w) break;
    if (hiddenBy(clip) > 0.0) {
      float hit = after;
      for (int halving = 0; halving < 5; halving++) {
        float middle = 0.5 * (before + hit);
        if (hiddenBy(start + along * middle) > 0.0) hit = middle;
        else before = middle;
      }
      clip = start + along * hit;
      // A ray that only passes behind something goes on.
      if (hiddenBy(clip) < 0.6 + 0.2 * hit) {
        vec2 uv = onScreen(clip);
        return mix(sky, textureLod(backdrop, uv, 0.0).rgb, smoothstep(0.0, 0.12, 1.0 - uv.y));
      }
    }
    before = after;
  }
  return sky;
}
#else
#define withMirroredLand(sky, fromEye, mirrored) sky
#endif
`;
