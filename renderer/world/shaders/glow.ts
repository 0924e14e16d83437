/** The bright pixels of what glows go past white, which is what blooms. */
export const GLOW = /* glsl */ `
#ifdef DEVELOPED
vec3 glowing(vec3 color, float glow) {
  float heat = smoothstep(0.5, 1.0, max(color.r, max(color.g, color.b)));
  return color * (1.7 * glow * heat * heat);
}
#else
#define glowing(color, glow) vec3(0.0)
#endif
`;
