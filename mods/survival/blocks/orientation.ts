import {
  type Click,
  type Face,
  HORIZONTAL_FACES,
  type HorizontalFace,
  type Json,
  type Turn,
  type Vec3,
} from 'wildstead/api';

export const AXIS_OF: Record<Face, 'ns' | 'we' | 'ud'> = {
  north: 'ns',
  south: 'ns',
  east: 'we',
  west: 'we',
  up: 'ud',
  down: 'ud',
};

/** The turn about the vertical that takes north to each direction. */
export const DEGREES_TO: Record<HorizontalFace, number> = { north: 0, west: 90, south: 180, east: 270 };

export function isHorizontal(face: string): face is HorizontalFace {
  return HORIZONTAL_FACES.some((other) => other === face);
}

/** A turn about the vertical from north, as it is after its block was turned. */
export function turnedDegrees(degrees: Json | undefined, turn: Turn): number {
  const before = Number(degrees ?? 0);
  return ((((turn === 'quarter' ? before + 90 : -before) % 360) + 360) % 360) + 0;
}

export function aboutY(degrees: number): Vec3 {
  return { x: 0, y: degrees, z: 0 };
}

/** Whether a half block goes in the upper half of its cell: under a ceiling, or high on a wall. */
export function aimsHigh({ face, point }: Pick<Click, 'face' | 'point'>): boolean {
  return isHorizontal(face) ? point.y > 0.5 : face === 'down';
}
