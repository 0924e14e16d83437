// A terrain vertex is six 32-bit words, lowest bits first. `shaders/terrain.ts` unpacks them.
//   0  x 16, y 16       within the chunk, in 1/1024 block, from -16
//   1  z 16, chunk y 3, normal 6, drift 6, is liquid 1
//   2  u 15, v 15, sway 2     in 1/1024 texture; the whole part picks the alternate
//   3  tile 16, tint 16       the tint is RGB 565
//   4  sun 7, red 7, green 7, blue 7, shade 4     levels times four
//   5  temperature 8, variety 8, season band 7, is frostable 1, glow 5, chunk y's high bits 2
// The temperature is the climate's. Variety picks a row of the season's band.
// Drift points away from the middle of a merged face, or along a liquid's flow.
// Shade is ambient occlusion, or a liquid's depth in blocks.

export const VERTEX_WORDS = 6;
export const QUAD_WORDS = 4 * VERTEX_WORDS;
export const POSITION_SCALE = 1024;
export const POSITION_MARGIN = 16;
export const UV_SCALE = 1024;
export const MAX_UV = 0x7fff;

export const LIGHT_BITS = 7;
export const LIGHT_MASK = (1 << LIGHT_BITS) - 1;
export const SHADE_SHIFT = 4 * LIGHT_BITS;
export const MAX_SHADE = 15;

/** Each part is -1, 0 or 1. */
export function packDirection(x: number, y: number, z: number): number {
  return (x & 3) | ((y & 3) << 2) | ((z & 3) << 4);
}

// A mesh keeps its quads in buckets. The solid pass has five, so that the sides that face away
// from the camera can be left out; each other pass has one.
export const WEST_BUCKET = 0;
export const NORTH_BUCKET = 1;
export const MIDDLE_BUCKET = 2;
export const EAST_BUCKET = 3;
export const SOUTH_BUCKET = 4;
export const BUCKET_COUNT = 9;

export function passOfBucket(bucket: number): number {
  return Math.max(0, bucket - SOUTH_BUCKET);
}

export interface ChunkMesh {
  vertices: Uint32Array<ArrayBuffer>;
  /** The number of quads in each bucket. */
  quadCounts: number[];
}
