import type { Vec3 } from '../content/values.ts';
import { MINI_DIMENSION, type Position, distanceBetween } from './coordinates.ts';
import { type Placement, structureIdAt } from './placement.ts';

/** What coordinates are counted in: a moving structure, or, if undefined, the dimension around it. */
export type Space = Placement | undefined;

export const idOfSpace = (space: Space): number => space?.state.id ?? 0;
export const yawOfSpace = (space: Space): number => space?.state.pose.yaw ?? 0;

export function turnBetween(direction: Vec3, from: Space, to: Space): Vec3 {
  if (from === to) return direction;
  const outside = from?.turnOutward(direction) ?? direction;
  return to?.turnInward(outside) ?? outside;
}

/** Where the known moving structures are. */
export class Spaces {
  readonly placements = new Map<number, Placement>();

  at({ x, z, dimension }: Pick<Position, 'x' | 'z' | 'dimension'>): Space {
    return dimension === MINI_DIMENSION ? this.placements.get(structureIdAt(x, z)) : undefined;
  }

  outside(position: Position): Position {
    return this.at(position)?.outward(position) ?? position;
  }

  into(position: Position, space: Space): Position {
    if (this.at(position) === space) return position;
    const outside = this.outside(position);
    return space && outside.dimension === space.state.dimension ? space.inward(outside) : outside;
  }

  /** A yaw at one place, as it is counted at another. */
  yawFrom(from: Position, yaw: number, to: Position): number {
    return yaw + yawOfSpace(this.at(from)) - yawOfSpace(this.at(to));
  }

  distance(a: Position, b: Position): number {
    return distanceBetween(this.outside(a), this.outside(b));
  }

  /** The other spaces in which something within the radius could be. Previews are none. */
  around(position: Position, radius: number): Space[] {
    if (this.placements.size === 0) return [];
    const own = this.at(position);
    const outside = own?.outward(position) ?? position;
    const found: Space[] = own ? [undefined] : [];
    for (const other of this.placements.values())
      if (other !== own && !other.state.isPreview && other.distanceTo(outside) <= radius) found.push(other);
    return found;
  }
}
