import type { Box, ShownBoxes } from 'wildstead/api';
import { SIDE, type Voxels } from './voxels.ts';

/** In voxels. */
const LINE_RADIUS = 0.07;

export const OUTLINE_COLORS = { cut: [255, 176, 46], build: [126, 232, 110] } satisfies Record<
  string,
  ShownBoxes['color']
>;

/** A line around the top of each layer of the shape, which is raised by `lift` voxels. */
export function outlineOf(shape: Voxels, lift = 0): Box[] {
  const bar = (x1: number, z1: number, x2: number, z2: number, y: number): Box => ({
    x1: (x1 - LINE_RADIUS) / SIDE,
    y1: (y + lift + 1 - LINE_RADIUS) / SIDE,
    z1: (z1 - LINE_RADIUS) / SIDE,
    x2: (x2 + LINE_RADIUS) / SIDE,
    y2: (y + lift + 1 + LINE_RADIUS) / SIDE,
    z2: (z2 + LINE_RADIUS) / SIDE,
  });
  return shape
    .cells()
    .flatMap(([x, y, z]) => [
      ...(shape.has(x - 1, y, z) ? [] : [bar(x, z, x, z + 1, y)]),
      ...(shape.has(x + 1, y, z) ? [] : [bar(x + 1, z, x + 1, z + 1, y)]),
      ...(shape.has(x, y, z - 1) ? [] : [bar(x, z, x + 1, z, y)]),
      ...(shape.has(x, y, z + 1) ? [] : [bar(x, z + 1, x + 1, z + 1, y)]),
    ]);
}
