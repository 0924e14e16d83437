import type { Angles } from '../api/structure.ts';
import type { Box, Vec3 } from '../content/values.ts';
import {
  type ColumnPosition,
  CHUNK_SIZE,
  MINI_DIMENSION,
  type Position,
  WORLD_RADIUS,
  columnsBetween,
} from './coordinates.ts';

/** The mini dimension is cut into square plots of this side, one for each structure. */
const PLOT = 16_384;
const PLOTS_ACROSS = WORLD_RADIUS / PLOT;
export const STRUCTURE_SIDE = 1024;
export const MOST_STRUCTURES = PLOTS_ACROSS ** 2 - 1;

export type Pose = Vec3 & Angles;

/** All that says where a moving structure is. */
export interface StructureState {
  id: number;
  /** The one that it is seen in. */
  dimension: number;
  /** Of the pivot. */
  pose: Pose;
  velocity: Vec3;
  /** This and the bounds are in the mini dimension. */
  pivot: Vec3;
  bounds: Box;
  isPreview: boolean;
}

export function structureIdAt(x: number, z: number): number {
  return x < 0 || z < 0 ? 0 : Math.floor(z / PLOT) * PLOTS_ACROSS + Math.floor(x / PLOT);
}

/** In the middle of a column, so that a small structure needs few. */
export function plotCenter(id: number): { x: number; z: number } {
  const middle = (PLOT + CHUNK_SIZE) / 2;
  return { x: (id % PLOTS_ACROSS) * PLOT + middle, z: Math.floor(id / PLOTS_ACROSS) * PLOT + middle };
}

export function isWithinPlot(x: number, z: number): boolean {
  const center = plotCenter(structureIdAt(x, z));
  const fits = (offset: number): boolean => offset >= -STRUCTURE_SIDE / 2 && offset < STRUCTURE_SIDE / 2;
  return fits(x - center.x) && fits(z - center.z);
}

/** With a ring of empty ones, which light, meshes and blocks' hooks need. */
export function columnsOfStructure({
  bounds: { x1, z1, x2, z2 },
}: Pick<StructureState, 'bounds'>): ColumnPosition[] {
  const corner = (x: number, z: number): Position => ({ x, y: 0, z, dimension: MINI_DIMENSION });
  return columnsBetween(corner(x1, z1), corner(x2 - 1, z2 - 1), CHUNK_SIZE);
}

/** Row by row: roll acts first, then pitch, then yaw. */
export function writeRotation({ yaw, pitch, roll }: Angles, matrix: Float64Array): Float64Array {
  const [sinY, cosY, sinP, cosP] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch), Math.cos(pitch)];
  const [sinR, cosR] = [Math.sin(roll), Math.cos(roll)];
  matrix[0] = cosY * cosR - sinY * sinP * sinR;
  matrix[1] = -cosY * sinR - sinY * sinP * cosR;
  matrix[2] = sinY * cosP;
  matrix[3] = cosP * sinR;
  matrix[4] = cosP * cosR;
  matrix[5] = sinP;
  matrix[6] = -sinY * cosR - cosY * sinP * sinR;
  matrix[7] = sinY * sinR - cosY * sinP * cosR;
  matrix[8] = cosY * cosP;
  return matrix;
}

/** Carries places and directions between a structure's own blocks and the dimension around it. */
export class Placement {
  readonly rotation = new Float64Array(9);
  #state: StructureState;

  constructor(state: StructureState) {
    this.#state = state;
    this.update(state);
  }

  get state(): Readonly<StructureState> {
    return this.#state;
  }

  /** Also after the state has been changed in place. */
  update(state: StructureState): void {
    this.#state = state;
    writeRotation(state.pose, this.rotation);
  }

  turnOutward({ x, y, z }: Vec3): Vec3 {
    const m = this.rotation;
    return {
      x: m[0] * x + m[1] * y + m[2] * z,
      y: m[3] * x + m[4] * y + m[5] * z,
      z: m[6] * x + m[7] * y + m[8] * z,
    };
  }

  turnInward({ x, y, z }: Vec3): Vec3 {
    const m = this.rotation;
    return {
      x: m[0] * x + m[3] * y + m[6] * z,
      y: m[1] * x + m[4] * y + m[7] * z,
      z: m[2] * x + m[5] * y + m[8] * z,
    };
  }

  outward(inside: Vec3): Position {
    const { pose, pivot, dimension } = this.#state;
    const { x, y, z } = this.turnOutward({
      x: inside.x - pivot.x,
      y: inside.y - pivot.y,
      z: inside.z - pivot.z,
    });
    return { x: pose.x + x, y: pose.y + y, z: pose.z + z, dimension };
  }

  inward(outside: Vec3): Position {
    const { pose, pivot } = this.#state;
    const { x, y, z } = this.turnInward({
      x: outside.x - pose.x,
      y: outside.y - pose.y,
      z: outside.z - pose.z,
    });
    return { x: pivot.x + x, y: pivot.y + y, z: pivot.z + z, dimension: MINI_DIMENSION };
  }

  /** From a place outside to the box around its blocks. */
  distanceTo(outside: Position): number {
    if (outside.dimension !== this.#state.dimension) return Infinity;
    const { x, y, z } = this.inward(outside);
    const { x1, y1, z1, x2, y2, z2 } = this.#state.bounds;
    return Math.hypot(Math.max(0, x1 - x, x - x2), Math.max(0, y1 - y, y - y2), Math.max(0, z1 - z, z - z2));
  }
}
