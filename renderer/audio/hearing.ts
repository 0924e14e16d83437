import { distanceBetween } from '../../shared/voxel/coordinates.ts';
import type { Camera } from '../world/frame.ts';
import type { Cue } from './cue.ts';

// Only differences of position reach Web Audio, whose 32-bit coordinates would be blocks out far from the origin.

/** Within this many blocks a sound is at its loudest, and it moves to the middle as it nears. */
const NEAR = 3;
/** Never wholly in one ear, which is tiring in headphones. */
const WIDEST_PAN = 0.75;

export type Listener = Pick<Camera, 'position' | 'yaw'>;
type Source = Pick<Cue, 'position' | 'range'>;

/** From 1 close by to 0 at the edge of the range, and in other dimensions. */
export function gainAt(listener: Listener, { position, range }: Source): number {
  if (!position) return 1;
  const distance = distanceBetween(listener.position, position);
  if (distance >= range) return 0;
  return distance <= NEAR ? 1 : Math.sqrt(NEAR / distance) * ((range - distance) / (range - NEAR));
}

/** Negative to the left. */
export function panAt({ position: ears, yaw }: Listener, { position }: Source): number {
  if (!position) return 0;
  const toTheRight = (position.z - ears.z) * Math.sin(yaw) - (position.x - ears.x) * Math.cos(yaw);
  return (WIDEST_PAN * toTheRight) / Math.max(NEAR, distanceBetween(ears, position));
}
