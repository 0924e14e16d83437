import { AIR } from '../../../shared/content/registry.ts';
import type { Box, Vec3 } from '../../../shared/content/values.ts';
import { fillsCell } from '../../../shared/rules/blocks.ts';
import type { LoadedWorld } from '../../../shared/rules/loaded-world.ts';
import {
  CHUNK_VOLUME,
  MINI_DIMENSION,
  type Position,
  cellIndex,
  positionInColumn,
} from '../../../shared/voxel/coordinates.ts';
import { FACES, FACE_X, FACE_Y, FACE_Z, OPPOSITE_FACE } from '../../../shared/voxel/faces.ts';
import {
  type Pose,
  type StructureState,
  columnsOfStructure,
  writeRotation,
} from '../../../shared/voxel/placement.ts';
import type { Space } from '../../../shared/voxel/spaces.ts';

/** In blocks. A structure that only touches the ground is not stuck in it. */
const INSET = 0.02;
const CORNERS = Array.from({ length: 8 }, (_, bits) =>
  [bits & 1, (bits >> 1) & 1, bits >> 2].map((bit) => 2 * bit - 1),
);

/** The cells of a structure that hold a solid block, or any block. */
export function cellsOf(world: LoadedWorld, state: StructureState, withLiquids = false): Position[] {
  const cells: Position[] = [];
  for (const place of columnsOfStructure(state)) {
    world
      .voxels(MINI_DIMENSION)
      .column(place.x, place.z)
      ?.chunks.forEach(({ solid, liquid }, y) => {
        if (![...solid.palette, ...liquid.palette].some((id) => id !== AIR)) return;
        for (let cell = 0; cell < CHUNK_VOLUME; cell++) {
          if (solid.get(cell) !== AIR || (withLiquids && liquid.get(cell) !== AIR))
            cells.push(positionInColumn(place, cell + y * CHUNK_VOLUME));
        }
      });
  }
  return cells;
}

export function boundsOfCells(cells: readonly Vec3[]): Box {
  const box = { x1: Infinity, y1: Infinity, z1: Infinity, x2: -Infinity, y2: -Infinity, z2: -Infinity };
  for (const { x, y, z } of cells) {
    [box.x1, box.y1, box.z1] = [Math.min(box.x1, x), Math.min(box.y1, y), Math.min(box.z1, z)];
    [box.x2, box.y2, box.z2] = [Math.max(box.x2, x + 1), Math.max(box.y2, y + 1), Math.max(box.z2, z + 1)];
  }
  return box;
}

const rotation = new Float64Array(9);

/** Points on a structure's skin, no more than a block apart: the middle of each open face, and the corners along edges. */
export class Hull {
  /** From the pivot to the furthest point. */
  readonly radius: number = 0;
  readonly #world: LoadedWorld;
  /** x, y and z, from the pivot. */
  readonly #points: Float32Array;

  constructor(world: LoadedWorld, pivot: Vec3, cells: readonly Position[]) {
    const terrain = world.terrain(MINI_DIMENSION);
    const points: number[] = [];
    for (const { x, y, z } of cells) {
      const open = [...FACES.keys()].filter(
        (face) => !fillsCell(terrain.solidAt(x + FACE_X[face], y + FACE_Y[face], z + FACE_Z[face])),
      );
      const isOnEdge = open.some((face) => face !== open[0] && face !== OPPOSITE_FACE[open[0]]);
      const ways = [
        ...open.map((face) => [FACE_X[face], FACE_Y[face], FACE_Z[face]]),
        ...(isOnEdge ? CORNERS : []),
      ];
      for (const box of terrain.boxesAt('collisionBoxes', x, y, z)) {
        for (const [east, up, south] of ways) {
          const point = [
            x - pivot.x + (box.x1 + box.x2) / 2 + east * ((box.x2 - box.x1) / 2 - INSET),
            y - pivot.y + (box.y1 + box.y2) / 2 + up * ((box.y2 - box.y1) / 2 - INSET),
            z - pivot.z + (box.z1 + box.z2) / 2 + south * ((box.z2 - box.z1) / 2 - INSET),
          ];
          points.push(...point);
          this.radius = Math.max(this.radius, Math.hypot(...point));
        }
      }
    }
    this.#world = world;
    this.#points = Float32Array.from(points);
  }

  /** How many of its points would be inside the blocks of a space, up to one more than `most`. What is not loaded is a wall, but the sky is open. */
  overlaps(pose: Pose, dimension: number, space: Space, most: number): number {
    const m = writeRotation(pose, rotation);
    const at = space?.inward(pose) ?? pose;
    for (let axis = 0; space && axis < 3; axis++) {
      const turned = space.turnInward({ x: m[axis], y: m[axis + 3], z: m[axis + 6] });
      [m[axis], m[axis + 3], m[axis + 6]] = [turned.x, turned.y, turned.z];
    }
    const [points, voxels] = [this.#points, this.#world.voxels(space ? MINI_DIMENSION : dimension)];
    const terrain = this.#world.terrain(voxels.dimension);
    let count = 0;
    for (let index = 0; index < points.length && count <= most; index += 3) {
      const x = at.x + m[0] * points[index] + m[1] * points[index + 1] + m[2] * points[index + 2];
      const y = at.y + m[3] * points[index] + m[4] * points[index + 1] + m[5] * points[index + 2];
      const z = at.z + m[6] * points[index] + m[7] * points[index + 1] + m[8] * points[index + 2];
      const cellX = Math.floor(x);
      const cellY = Math.floor(y);
      const cellZ = Math.floor(z);
      const id = voxels.chunkAt(cellX, cellY, cellZ)?.solid.get(cellIndex(cellX, cellY, cellZ));
      if (id === AIR || (id === undefined && (space || cellY >= voxels.height))) continue;
      if (
        id === undefined ||
        holds(terrain.boxesAt('collisionBoxes', cellX, cellY, cellZ), x - cellX, y - cellY, z - cellZ)
      )
        count++;
    }
    return count;
  }
}

function holds(boxes: readonly Box[], x: number, y: number, z: number): boolean {
  for (const box of boxes)
    if (x >= box.x1 && x <= box.x2 && y >= box.y1 && y <= box.y2 && z >= box.z1 && z <= box.z2) return true;
  return false;
}
