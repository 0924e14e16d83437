/** For fragment shaders. Needs `noise`. Lays fields of crust and of bright melt over a liquid that glows. */
export const MOLTEN = /* glsl */ `
// The place is counted in chunks, so that the fields hide the texture's repeats.
vec3 crusted(vec3 color, vec2 place) {
  float heat = textureLod(noise, floor(place * 1024.0) / 1024.0, 0.0).r;
  float bright = max(color.r, max(color.g, color.b));
  vec3 crust = color * mix(0.3, 0.72, smoothstep(0.85, 1.0, bright));
  vec3 melt = mix(color / max(bright, 0.01), sqrt(color), 0.5) * vec3(1.03, 1.0, 0.6);
  return mix(mix(crust, color, smoothstep(0.24, 0.4, heat)), melt, smoothstep(0.44, 0.66, heat));
}
`;
