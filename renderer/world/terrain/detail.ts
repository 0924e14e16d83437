import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import { CAVES, CAVE_RIM, NEAR, SMOOTH, WAVY } from '../meshing/mesh-messages.ts';

export const NEAR_RANGE = 40;
const SMOOTH_RANGE = 72;
const CAVE_RANGE_OUTDOORS = 20;
export const CAVE_RANGE_UNDERGROUND = 72;
/** A chunk keeps its detail this much further out, so that pacing about remeshes nothing. */
const SLACK = 12;

/** Where terrain is seen from. */
export interface Focus {
  x: number;
  y: number;
  z: number;
  isUnderground: boolean;
  hasWaves?: boolean;
  /** Every chunk gets all detail, so that none is meshed again for the eye's having moved. */
  isEverywhere?: boolean;
}

function gap(point: number, chunk: number): number {
  return Math.max(0, chunk * CHUNK_SIZE - point, point - (chunk + 1) * CHUNK_SIZE);
}

/** In blocks, to the nearest point of the column. */
export function distanceToColumn(from: { x: number; z: number }, column: { x: number; z: number }): number {
  return Math.hypot(gap(from.x, column.x), gap(from.z, column.z));
}

/** The detail bits for a chunk that now has `current`. */
export function detailFor(focus: Focus, columnDistance: number, chunkY: number, current: number): number {
  if (focus.isEverywhere) return NEAR | SMOOTH | CAVES;
  const distance = Math.hypot(columnDistance, gap(focus.y, chunkY));
  const within = (bit: number, range: number): number =>
    distance <= range + (current & bit ? SLACK : 0) ? bit : 0;
  const caveRange = focus.isUnderground ? CAVE_RANGE_UNDERGROUND : CAVE_RANGE_OUTDOORS;
  const near = within(NEAR, NEAR_RANGE);
  return (
    near |
    (near && focus.hasWaves ? WAVY : 0) |
    within(SMOOTH, SMOOTH_RANGE) |
    (within(CAVES, caveRange) || within(CAVE_RIM, caveRange + SLACK + CHUNK_SIZE))
  );
}
