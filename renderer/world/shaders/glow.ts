/** The bright pixels of what glows go past white, which is what blooms. */
export const GLOW = /* glsl */ `
#ifdef DEVELOPED
vec3 glowing(vec3 color, float glow) {
  float bright = max(color.r, max(color.g, color.b));
  return color * color * (2.2 * glow * smoothstep(0.35, 1.0, bright));
}
#else
#define glowing(color, glow) vec3(0.0)
#endif
`;
