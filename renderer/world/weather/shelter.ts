import type { Position } from '../../../shared/voxel/coordinates.ts';
import { FULL_SUNLIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import type { RainLanding } from './rain-floor.ts';

/** In blocks: how far to each side the cover is measured. */
const EARSHOT = 3;
/** In blocks: the weather fades from the first depth of cover, and is gone at the second. */
const [SHALLOW, DEEP] = [6, 20];
/** The sunlight level below which a deep place begins to sound like a cave. */
const GLOOM = 8;

/** How the weather reaches the ears, from 0 to 1. */
export interface Shelter {
  loudness: number;
  muffling: number;
  /** 1 deep under cover, where no daylight comes. */
  burial: number;
}

/** Daylight tells a porch or a tree from a closed room. */
export function shelterAt({ x, y, z }: Position, landingAt: RainLanding, sunLevel: number): Shelter {
  const coverAt = (east: number, south: number): number =>
    landingAt(Math.floor(x) + east * EARSHOT, Math.floor(z) + south * EARSHOT) - y;
  if (coverAt(0, 0) <= 0) return { loudness: 1, muffling: 0, burial: 0 };
  const thinnest = Math.min(coverAt(0, 0), coverAt(1, 0), coverAt(-1, 0), coverAt(0, 1), coverAt(0, -1));
  const openness = (sunLevel / FULL_SUNLIGHT) ** 3;
  const depth = Math.min(1, Math.max(0, (thinnest - SHALLOW) / (DEEP - SHALLOW)));
  return {
    loudness: Math.max(0.85 * (1 - depth), 0.9 * openness),
    muffling: 1 - 0.6 * openness,
    burial: depth * Math.max(0, 1 - sunLevel / GLOOM),
  };
}
