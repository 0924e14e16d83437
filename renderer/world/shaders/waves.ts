/** In blocks: how far a crest stands over the mean, in a gale. */
const HEIGHT = 0.085;

/** Whole waves fit in a chunk, so neighbours agree along their border. */
export const WAVES = /* glsl */ `
#ifdef WAVES
uniform vec2 wind;

// The height from -1 to 1 at a place in a chunk, and its slopes east and south.
vec3 swellAt(vec2 place, float seconds) {
  const vec4 east = vec4(4.0, -2.0, 7.0, 3.0) * (6.2831853 / 32.0);
  const vec4 south = vec4(1.0, 5.0, -4.0, 9.0) * (6.2831853 / 32.0);
  const vec4 share = vec4(0.38, 0.28, 0.2, 0.14);
  vec4 phase = east * place.x + south * place.y - vec4(1.3, 1.5, 1.9, 2.1) * seconds;
  vec4 slope = cos(phase) * share;
  return vec3(dot(sin(phase), share), dot(slope, east), dot(slope, south));
}

float waveHeight() {
  return ${HEIGHT} * (0.7 + 0.3 * min(length(wind), 1.0));
}
#endif
`;
