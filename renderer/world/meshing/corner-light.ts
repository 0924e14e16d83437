import { FULL_SUNLIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import { U_AXIS, V_AXIS } from './block-model.ts';
import { BLOCKS_LIGHT, CASTS_SHADE } from './model-table.ts';
import type { PaddedChunk } from './padded-chunk.ts';
import { AXIS_STEP, FACE_STEP, PADDED_VOLUME } from './padding.ts';
import { LIGHT_BITS, LIGHT_MASK, MAX_SHADE, SHADE_SHIFT } from './vertex-format.ts';

// The values here are whole light words of the vertex format.

/** The shade of a corner, by how many of the three cells around it are filled. */
export const OCCLUSION = Uint8Array.of(0, 6, 10, 14);

export function brighter(a: number, b: number): number {
  let result = 0;
  for (let shift = 0; shift < SHADE_SHIFT; shift += LIGHT_BITS)
    result |= Math.max(a & (LIGHT_MASK << shift), b & (LIGHT_MASK << shift));
  return result;
}

/** Levels, not yet times four. A cell that light cannot enter borrows from its neighbours. */
export function cellLight({ light, traits }: PaddedChunk, cell: number): number {
  let result = light[cell];
  if ((traits[cell] & BLOCKS_LIGHT) === 0) return result;
  for (let face = 0; face < 6; face++) {
    const neighbor = cell + FACE_STEP[face];
    if (neighbor >= 0 && neighbor < PADDED_VOLUME) result = brighter(result, light[neighbor]);
  }
  return result;
}

/**
 * Writes the light at the corners (0,0), (1,0), (1,1) and (0,1) of a face that looks into `front`.
 * Each is the mean of the four cells that meet there; one that is dark by nature, or lies behind
 * two that are, counts as the front cell.
 */
export function lightCorners(
  chunk: PaddedChunk,
  front: number,
  face: number,
  isShaded: boolean,
  corners: Int32Array,
): void {
  const { light, traits } = chunk;
  const own = cellLight(chunk, front);
  const stepU = AXIS_STEP[U_AXIS[face]];
  const stepV = AXIS_STEP[V_AXIS[face]];
  for (let corner = 0; corner < 4; corner++) {
    const alongU = front + (corner === 1 || corner === 2 ? stepU : -stepU);
    const alongV = front + (corner >= 2 ? stepV : -stepV);
    const diagonal = alongU + alongV - front;
    const traitsU = traits[alongU];
    const traitsV = traits[alongV];
    const traitsDiagonal = traits[diagonal] | (traitsU & traitsV);
    const sum =
      own +
      (traitsU & BLOCKS_LIGHT ? own : light[alongU]) +
      (traitsV & BLOCKS_LIGHT ? own : light[alongV]) +
      (traitsDiagonal & BLOCKS_LIGHT ? own : light[diagonal]);
    const filled = ((traitsU & CASTS_SHADE) + (traitsV & CASTS_SHADE) + (traitsDiagonal & CASTS_SHADE)) >> 6;
    corners[corner] = isShaded ? sum | (OCCLUSION[filled] << SHADE_SHIFT) : sum;
  }
}

/** Gives all corners one light, in coarse steps, so that far faces merge. */
export function lightEvenly(chunk: PaddedChunk, front: number, step: number, corners: Int32Array): void {
  const light = cellLight(chunk, front);
  const sun = light & LIGHT_MASK;
  const coarse = Math.max(0, FULL_SUNLIGHT - Math.round((FULL_SUNLIGHT - sun) / step) * step);
  corners.fill((light - sun + coarse) * 4);
}

/** The light at a point of a face, from that at its corners. */
export function lightWithin(corners: Int32Array, u: number, v: number): number {
  if (corners[0] === corners[1] && corners[0] === corners[2] && corners[0] === corners[3]) return corners[0];
  const alongU = Math.max(0, Math.min(1, u));
  const alongV = Math.max(0, Math.min(1, v));
  let result = 0;
  for (let shift = 0; shift <= SHADE_SHIFT; shift += LIGHT_BITS) {
    const mask = shift === SHADE_SHIFT ? MAX_SHADE : LIGHT_MASK;
    const low = ((corners[0] >> shift) & mask) * (1 - alongU) + ((corners[1] >> shift) & mask) * alongU;
    const high = ((corners[3] >> shift) & mask) * (1 - alongU) + ((corners[2] >> shift) & mask) * alongU;
    result |= Math.round(low * (1 - alongV) + high * alongV) << shift;
  }
  return result;
}
