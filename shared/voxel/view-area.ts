import { CHUNK_SIZE, type ColumnPosition } from './coordinates.ts';

/**
 * Whether a client needs the column at this offset from its own. It must have every column that the
 * view distance reaches from anywhere in its own, and their neighbours too, to light and mesh them.
 */
export function isInViewArea(offsetX: number, offsetZ: number, viewDistance: number): boolean {
  const gap = (offset: number): number => Math.max(0, Math.abs(offset) - 2) * CHUNK_SIZE;
  return Math.hypot(gap(offsetX), gap(offsetZ)) < viewDistance - CHUNK_SIZE / 2;
}

/** Nearest first. */
export function viewArea(center: ColumnPosition, viewDistance: number): ColumnPosition[] {
  const reach = Math.ceil(viewDistance / CHUNK_SIZE) + 2;
  const offsets: [number, number][] = [];
  for (let z = -reach; z <= reach; z++) {
    for (let x = -reach; x <= reach; x++) if (isInViewArea(x, z, viewDistance)) offsets.push([x, z]);
  }
  return offsets
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map(([x, z]) => ({ x: center.x + x, z: center.z + z, dimension: center.dimension }));
}
