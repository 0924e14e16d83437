import type { Position } from './coordinates.ts';

/** A face's number is its place in this list. */
export const FACES = ['north', 'east', 'south', 'west', 'up', 'down'] as const;
export const HORIZONTAL_FACES = ['north', 'east', 'south', 'west'] as const;
export type Face = (typeof FACES)[number];
export type HorizontalFace = (typeof HORIZONTAL_FACES)[number];

export const UP = 4;
export const DOWN = 5;

/** The outward normal of each face. */
export const FACE_X = Int8Array.of(0, 1, 0, -1, 0, 0);
export const FACE_Y = Int8Array.of(0, 0, 0, 0, 1, -1);
export const FACE_Z = Int8Array.of(-1, 0, 1, 0, 0, 0);
export const OPPOSITE_FACE = Uint8Array.of(2, 3, 0, 1, 5, 4);

export function opposite(face: Face): Face {
  return FACES[OPPOSITE_FACE[FACES.indexOf(face)]];
}

/** The position one block past that face. */
export function neighbor({ x, y, z, dimension }: Position, face: Face): Position {
  const index = FACES.indexOf(face);
  return { x: x + FACE_X[index], y: y + FACE_Y[index], z: z + FACE_Z[index], dimension };
}
