import type { Position } from '../../shared/voxel/coordinates.ts';

export function between(from: Position, to: Position, fraction: number): Position {
  return {
    x: from.x + (to.x - from.x) * fraction,
    y: from.y + (to.y - from.y) * fraction,
    z: from.z + (to.z - from.z) * fraction,
    dimension: to.dimension,
  };
}
