import { CHUNK_SIZE, cellIndex } from '../../../shared/voxel/coordinates.ts';
import { FACE_X, FACE_Y, FACE_Z } from '../../../shared/voxel/faces.ts';

// 32³ cells plus a one-cell border copied from the neighbours, so that no read needs a bounds check.
export const ROW = CHUNK_SIZE + 2;
export const LAYER = ROW * ROW;
export const PADDED_VOLUME = LAYER * ROW;
export const AXIS_STEP = Int32Array.of(1, LAYER, ROW);
export const FACE_STEP = Int32Array.from(FACE_X, (x, face) => x + FACE_Y[face] * LAYER + FACE_Z[face] * ROW);

/** x, y and z run from -1 to 32. */
export function paddedIndex(x: number, y: number, z: number): number {
  return x + 1 + (z + 1) * ROW + (y + 1) * LAYER;
}

/** From a cell's index in the chunk itself. */
export function paddedCell(cell: number): number {
  return paddedIndex(cell & 31, cell >> 10, (cell >> 5) & 31);
}

/** The cells that one of the 26 neighbours lends to the border. */
export interface BorderPart {
  /** Among the 3 × 3 columns, row by row. */
  column: number;
  /** -1, 0 or 1. */
  chunkOffset: number;
  /** Each cell's index in the neighbour, and in the padded chunk. */
  sources: Uint16Array;
  targets: Uint16Array;
}

function spanOf(offset: number): number[] {
  return offset === 0 ? [...Array(CHUNK_SIZE).keys()] : [offset < 0 ? -1 : CHUNK_SIZE];
}

export const BORDER_PARTS: BorderPart[] = [...Array(27).keys()]
  .filter((part) => part !== 13)
  .map((part) => {
    const [xs, zs, ys] = [1, 3, 9].map((stride) => spanOf((Math.floor(part / stride) % 3) - 1));
    const indices = (indexOf: typeof paddedIndex): Uint16Array =>
      Uint16Array.from(ys.flatMap((y) => zs.flatMap((z) => xs.map((x) => indexOf(x, y, z)))));
    return {
      column: part % 9,
      chunkOffset: Math.floor(part / 9) - 1,
      sources: indices(cellIndex),
      targets: indices(paddedIndex),
    };
  });

export const BORDER_CELL_COUNT = PADDED_VOLUME - CHUNK_SIZE ** 3;
