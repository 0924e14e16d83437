import { PAGE_SIZE } from '../textures/atlas-layout.ts';
import { TABLE_WIDTH } from '../textures/atlas-textures.ts';

/** From afar, the side of a grassy block shows only this much of its texture, or a hillside would be striped. */
export const FAR_FRINGE = 0.5;

const VARYINGS = (direction: 'in' | 'out'): string => /* glsl */ `
flat ${direction} vec4 tileRectangle;
// The page, the number of alternates, the step between them, and 1 if alpha is a tint mask.
flat ${direction} vec4 tileLayout;
`;

/** Declares `innerUv`: the same as `uv`, but never past a face's edge, where the texture's other side would show. */
export const INNER_UV = (direction: 'in' | 'out', uv: string): string => /* glsl */ `
#ifdef MULTISAMPLED
centroid ${direction} vec2 innerUv;
#else
#define innerUv ${uv}
#endif
`;

export const TILE_LOOKUP = /* glsl */ `
uniform usampler2D tileTable;
${VARYINGS('out')}

void lookUpTile(uint tile) {
  uvec4 entry = texelFetch(tileTable, ivec2(tile % ${TABLE_WIDTH}u, tile / ${TABLE_WIDTH}u), 0);
  vec4 low = vec4(ivec4(entry & 0xffffu));
  vec4 high = vec4(ivec4(entry >> 16));
  // Drawn in by a sliver of a pixel, so that rounding never reaches the next tile.
  tileRectangle = vec4(low.x + 0.02, high.x + 0.02, low.y - 0.04, high.y - 0.04) / ${PAGE_SIZE}.0;
  tileLayout = vec4(low.w, high.z, low.z / ${PAGE_SIZE}.0, high.w);
}
`;

export const TILE_SAMPLING = /* glsl */ `
uniform sampler2DArray atlas;
${VARYINGS('in')}

// The texture repeats with every whole uv, each time as the alternate that 'choice' (0-1) picks.
vec4 sampleTile(vec2 uv, vec2 innerUv, float choice) {
  vec2 place = tileRectangle.xy + fract(innerUv) * tileRectangle.zw;
  place.x += floor(choice * tileLayout.y) * tileLayout.z;
  vec2 across = dFdx(uv) * tileRectangle.zw;
  vec2 down = dFdy(uv) * tileRectangle.zw;
  // Between the footprint's two sides: ground seen at a slant stays sharp without anisotropic filtering.
  float footprint = dot(across, across) + dot(down, down);
  float area = abs(across.x * down.y - across.y * down.x);
  float level = 0.25 * log2(footprint * area) + ${Math.log2(PAGE_SIZE) - 0.25};
  return textureLod(atlas, vec3(place, tileLayout.x), level);
}

vec4 sampleTile(vec2 uv, float choice) {
  return sampleTile(uv, uv, choice);
}
`;
