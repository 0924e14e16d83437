import type { Box, Vec3 } from '../content/values.ts';
import { type Position, offset } from '../voxel/coordinates.ts';
import type { Face } from '../voxel/faces.ts';
import type { Terrain } from './terrain.ts';

export interface BlockHit {
  position: Position;
  face: Face;
  /** Where the block was hit, from its lowest corner. */
  point: Vec3;
}

export function pointOf({ position, point }: BlockHit): Position {
  return offset(position, point.x, point.y, point.z);
}

const SLABS = [
  { axis: 'x', low: 'x1', high: 'x2', faces: ['west', 'east'] },
  { axis: 'y', low: 'y1', high: 'y2', faces: ['down', 'up'] },
  { axis: 'z', low: 'z1', high: 'z2', faces: ['north', 'south'] },
] as const;

export function lookDirection(yaw: number, pitch: number): Vec3 {
  return { x: Math.sin(yaw) * Math.cos(pitch), y: Math.sin(pitch), z: Math.cos(yaw) * Math.cos(pitch) };
}

export function withSelectableLiquids(terrain: Terrain): Terrain {
  return {
    ...terrain,
    boxesAt(kind, x, y, z) {
      const level = terrain.liquidAt(x, y, z).liquidLevel;
      return level > 0
        ? [{ x1: 0, y1: 0, z1: 0, x2: 1, y2: level / 8, z2: 1 }]
        : terrain.boxesAt(kind, x, y, z);
    },
  };
}

/** The first selection box along a ray. `direction` has length 1. */
export function raycast(terrain: Terrain, from: Position, direction: Vec3, reach: number): BlockHit | null {
  const cell = { x: Math.floor(from.x), y: Math.floor(from.y), z: Math.floor(from.z) };
  for (let travelled = 0; travelled <= reach;) {
    const origin = { x: from.x - cell.x, y: from.y - cell.y, z: from.z - cell.z };
    let nearest: { distance: number; face: Face } | undefined;
    for (const box of terrain.boxesAt('selectionBoxes', cell.x, cell.y, cell.z)) {
      const entry = enterBox(box, origin, direction);
      if (entry && entry.distance <= (nearest?.distance ?? reach)) nearest = entry;
    }
    if (nearest) {
      const { distance, face } = nearest;
      const along = (axis: keyof Vec3): number => origin[axis] + direction[axis] * distance;
      const point = { x: along('x'), y: along('y'), z: along('z') };
      return { position: { ...cell, dimension: from.dimension }, face, point };
    }

    const exits = SLABS.map(({ axis }) =>
      direction[axis] === 0 ? Infinity : ((direction[axis] > 0 ? 1 : 0) - origin[axis]) / direction[axis],
    );
    travelled = Math.min(...exits);
    const { axis } = SLABS[exits.indexOf(travelled)];
    cell[axis] += Math.sign(direction[axis]);
  }
  return null;
}

export function enterBox(
  box: Box,
  origin: Vec3,
  direction: Vec3,
): { distance: number; face: Face } | undefined {
  let [enter, leave] = [-Infinity, Infinity];
  let face: Face = 'up';
  for (const { axis, low, high, faces } of SLABS) {
    if (direction[axis] === 0) {
      if (origin[axis] < box[low] || origin[axis] > box[high]) return undefined;
      continue;
    }
    const toLow = (box[low] - origin[axis]) / direction[axis];
    const toHigh = (box[high] - origin[axis]) / direction[axis];
    if (Math.min(toLow, toHigh) > enter)
      [enter, face] = toLow < toHigh ? [toLow, faces[0]] : [toHigh, faces[1]];
    leave = Math.min(leave, Math.max(toLow, toHigh));
  }
  return enter >= 0 && enter <= leave ? { distance: enter, face } : undefined;
}
