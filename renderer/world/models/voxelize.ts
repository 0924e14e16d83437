import { UNIT_BOX } from '../../../shared/content/default-looks.ts';
import type { Bitmap } from '../textures/bitmap.ts';
import { type Quad, type QuadStyle, faceCorners, rectangleUvs } from './quad.ts';

const [NORTH, EAST, SOUTH, WEST, UP, DOWN] = [0, 1, 2, 3, 4, 5];
const SLAB = { ...UNIT_BOX, z1: 0.5 - 1 / 32, z2: 0.5 + 1 / 32 };

/**
 * A picture as a thin slab that faces south. Every row and column with an exposed pixel gets one
 * edge strip of full length; the alpha test cuts it to shape.
 */
export function voxelize({ width, height, data }: Bitmap, style: QuadStyle): Quad[] {
  const shows = (x: number, y: number): boolean =>
    x >= 0 && x < width && y >= 0 && y < height && data[(x + y * width) * 4 + 3] >= 128;
  const [columns, rows] = [[...Array(width).keys()], [...Array(height).keys()]];
  const quads: Quad[] = [
    { ...style, corners: faceCorners(SLAB, SOUTH), uvs: rectangleUvs(0, 0, 1, 1) },
    { ...style, corners: faceCorners(SLAB, NORTH), uvs: rectangleUvs(1, 0, 0, 1) },
  ];
  for (const x of columns) {
    const box = { ...SLAB, x1: x / width, x2: (x + 1) / width };
    const u = (x + 0.5) / width;
    for (const [face, step] of [
      [WEST, -1],
      [EAST, 1],
    ]) {
      if (!rows.some((y) => shows(x, y) && !shows(x + step, y))) continue;
      quads.push({ ...style, corners: faceCorners(box, face), uvs: rectangleUvs(u, 0, u, 1) });
    }
  }
  for (const y of rows) {
    const box = { ...SLAB, y1: 1 - (y + 1) / height, y2: 1 - y / height };
    const v = (y + 0.5) / height;
    for (const [face, step, left] of [
      [UP, -1, 0],
      [DOWN, 1, 1],
    ]) {
      if (!columns.some((x) => shows(x, y) && !shows(x, y + step))) continue;
      quads.push({ ...style, corners: faceCorners(box, face), uvs: rectangleUvs(left, v, 1 - left, v) });
    }
  }
  return quads;
}
