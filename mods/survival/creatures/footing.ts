import type { Position, Vec3, World } from 'wildstead/api';
import { isOpenDoor } from '../blocks/door.ts';

/** What decides where a creature fits, in blocks. */
export interface Build {
  width: number;
  height: number;
  stepHeight: number;
}

const DEEPEST_DROP = 3;
const BLOCKED = Infinity;
const CHASM = -Infinity;
/** Of a swimmer's feet above the bottom of the water's top cell. */
const SWIMMING_LEVEL = 0.5;

const cell = { x: 0, y: 0, z: 0, dimension: 0 };

function floorOfCell(world: World, build: Build, x: number, y: number, z: number): number {
  cell.x = x;
  cell.y = 0;
  cell.z = z;
  if (!world.isLoaded(cell)) return BLOCKED;
  let ceiling = Infinity;
  const lowest = Math.max(0, Math.floor(y) - DEEPEST_DROP - 1);
  for (cell.y = Math.floor(y + build.stepHeight + build.height); cell.y >= lowest; cell.y--) {
    let top = 0;
    const block = world.blockAt(cell);
    for (const box of block.collisionBoxes) top = Math.max(top, box.y2);
    if (top > 0 && cell.y + 1 > y && isOpenDoor(world, cell, block)) top = 0;
    if (top === 0) {
      const liquid = world.liquidAt(cell);
      if (liquid.liquidLevel === 0 || cell.y > y + build.stepHeight) continue;
      if (liquid.material === 'lava') return BLOCKED;
      top = SWIMMING_LEVEL;
    }
    const floor = cell.y + top;
    // Nothing balances on a fence.
    if (floor > y + build.stepHeight || top > 1) ceiling = cell.y;
    else return ceiling - Math.max(floor, y) >= build.height ? floor : BLOCKED;
  }
  return ceiling - y >= build.height ? CHASM : BLOCKED;
}

/** The height at which it would stand in the cell x, z, coming from the height y. Not finite if it cannot. */
export function footingAt(
  world: World,
  build: Build,
  dimension: number,
  x: number,
  y: number,
  z: number,
): number {
  cell.dimension = dimension;
  const reach = Math.ceil((build.width - 1) / 2);
  let floor = floorOfCell(world, build, x, y, z);
  if (reach <= 0 || !Number.isFinite(floor)) return floor;
  for (let dx = -reach; dx <= reach; dx++)
    for (let dz = -reach; dz <= reach; dz++)
      floor = Math.max(floor, floorOfCell(world, build, x + dx, y, z + dz));
  return floor;
}

/** Where to pass through a cell: its middle, or that of the gap beside an open door's leaf. */
export function passageThrough(world: World, { x, y, z }: Vec3, dimension: number): Vec3 {
  const at = { x, y: Math.floor(y), z, dimension };
  const leaf = isOpenDoor(world, at, world.blockAt(at))
    ? world.boxesAt(at, 'collisionBoxes').at(0)
    : undefined;
  const middle = (low = 0, high = 1): number => {
    if (high - low > 0.5 || high <= 0 || low >= 1) return 0.5;
    return low < 0.5 ? (high + 1) / 2 : low / 2;
  };
  return { x: x + middle(leaf?.x1, leaf?.x2), y, z: z + middle(leaf?.z1, leaf?.z2) };
}

export function isWet(world: World, { x, y, z }: Vec3, dimension: number): boolean {
  return world.liquidAt({ x: Math.floor(x), y: Math.floor(y), z: Math.floor(z), dimension }).liquidLevel > 0;
}

/** Points along a straight line, for as far as it can be walked. From dry land it stops at water. */
export function straightRun(
  world: World,
  build: Build,
  from: Position,
  yaw: number,
  distance: number,
): Vec3[] {
  const points: Vec3[] = [];
  const { dimension } = from;
  const steps = Math.ceil(distance / 0.7);
  let { y } = from;
  let isSwimming = isWet(world, from, dimension);
  for (let step = 1; step <= steps; step++) {
    const along = (distance * step) / steps;
    const x = from.x + Math.sin(yaw) * along;
    const z = from.z + Math.cos(yaw) * along;
    y = footingAt(world, build, dimension, Math.floor(x), y, Math.floor(z));
    if (!Number.isFinite(y)) break;
    const point = { x, y, z };
    if (!isWet(world, point, dimension)) isSwimming = false;
    else if (!isSwimming) break;
    points.push(point);
  }
  return points;
}

/** Whether no block stands between two points. */
export function isInSight(world: World, from: Position, to: Vec3): boolean {
  const steps = Math.ceil(4 * Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z));
  for (let step = 1; step < steps; step++) {
    const [x, y, z] = (['x', 'y', 'z'] as const).map(
      (axis) => from[axis] + ((to[axis] - from[axis]) * step) / steps,
    );
    const at = { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z), dimension: from.dimension };
    if (world.boxesAt(at, 'collisionBoxes').some((box) => y - at.y < box.y2 && y - at.y > box.y1))
      return false;
  }
  return true;
}
