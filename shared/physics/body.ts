import type { Box, Vec3 } from '../content/values.ts';
import { TICK_SECONDS } from '../rules/time.ts';
import { isWithinBorder } from '../voxel/coordinates.ts';
import type { Impact, Terrain } from './terrain.ts';

/** Blocks per second per second. */
export const GRAVITY = 28;
export const TERMINAL_SPEED = 55;

/** x, y, z is the middle of the underside. Speeds are in blocks per second. */
export interface Body {
  x: number;
  y: number;
  z: number;
  speedX: number;
  speedY: number;
  speedZ: number;
  onGround: boolean;
}

export interface BodySize {
  width: number;
  height: number;
}

// Boxes that overlap by less than this only touch. It is above Float64's error at the world's edge.
const TOUCH = 1e-6;
const AXES = {
  x: { low: 'x1', high: 'x2', faces: ['west', 'east'] },
  y: { low: 'y1', high: 'y2', faces: ['down', 'up'] },
  z: { low: 'z1', high: 'z2', faces: ['north', 'south'] },
} as const;
type Axis = keyof typeof AXES;
type Obstacle = Box & { cell: Vec3 };
const WALL: readonly Box[] = [{ x1: 0, y1: 0, z1: 0, x2: 1, y2: 1, z2: 1 }];

export function boundsOf({ x, y, z }: Pick<Body, 'x' | 'y' | 'z'>, { width, height }: BodySize): Box {
  const half = width / 2;
  return { x1: x - half, y1: y, z1: z - half, x2: x + half, y2: y + height, z2: z + half };
}

export function shifted(box: Box, x: number, y: number, z: number): Box {
  return { x1: box.x1 + x, y1: box.y1 + y, z1: box.z1 + z, x2: box.x2 + x, y2: box.y2 + y, z2: box.z2 + z };
}

export function overlaps(a: Box, b: Box): boolean {
  return overlapsOn('x', a, b) && overlapsOn('y', a, b) && overlapsOn('z', a, b);
}

function overlapsOn(axis: Axis, a: Box, b: Box): boolean {
  const { low, high } = AXES[axis];
  return a[low] < b[high] - TOUCH && a[high] > b[low] + TOUCH;
}

/** The collision boxes in and just below a region. What is not loaded is a wall, so nothing falls out. */
function obstaclesIn(terrain: Terrain, region: Box): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (let x = Math.floor(region.x1); x <= region.x2; x++) {
    for (let z = Math.floor(region.z1); z <= region.z2; z++) {
      const isOpen = terrain.isLoaded(x, z) && isWithinBorder(x, z);
      // A fence reaches up into the cell above it.
      for (let y = Math.floor(region.y1) - 1; y <= region.y2; y++) {
        const boxes = isOpen && y >= 0 ? terrain.boxesAt('collisionBoxes', x, y, z) : WALL;
        for (const { x1, y1, z1, x2, y2, z2 } of boxes)
          obstacles.push({
            x1: x1 + x,
            y1: y1 + y,
            z1: z1 + z,
            x2: x2 + x,
            y2: y2 + y,
            z2: z2 + z,
            cell: { x, y, z },
          });
      }
    }
  }
  return obstacles;
}

export function isObstructed(terrain: Terrain, bounds: Box): boolean {
  return obstaclesIn(terrain, bounds).some((obstacle) => overlaps(bounds, obstacle));
}

function isInLine(axis: Axis, a: Box, b: Box): boolean {
  return (
    (axis === 'x' || overlapsOn('x', a, b)) &&
    (axis === 'y' || overlapsOn('y', a, b)) &&
    (axis === 'z' || overlapsOn('z', a, b))
  );
}

/** Of the blocks that `bounds` touches on the side that it was moving to, the one nearest to its middle. */
function impactOn(axis: Axis, bounds: Box, velocity: Vec3, obstacles: readonly Obstacle[]): Impact[] {
  const { low, high, faces } = AXES[axis];
  const gapTo = (obstacle: Box): number =>
    velocity[axis] > 0 ? obstacle[low] - bounds[high] : bounds[low] - obstacle[high];
  const distanceTo = ({ cell }: Obstacle): number =>
    Math.hypot(
      cell.x + 0.5 - (bounds.x1 + bounds.x2) / 2,
      cell.y - bounds.y1,
      cell.z + 0.5 - (bounds.z1 + bounds.z2) / 2,
    );
  return obstacles
    .filter((obstacle) => Math.abs(gapTo(obstacle)) < TOUCH && isInLine(axis, bounds, obstacle))
    .sort((a, b) => distanceTo(a) - distanceTo(b))
    .slice(0, 1)
    .map(({ cell }) => ({ cell, face: faces[velocity[axis] > 0 ? 0 : 1], velocity }));
}

/** Moves `bounds` along an axis as far as it can go, and says how far. What it is already inside lets it out. */
function slide(bounds: Box, axis: Axis, wanted: number, obstacles: readonly Box[]): number {
  const { low, high } = AXES[axis];
  let distance = wanted;
  for (const obstacle of obstacles) {
    if (!isInLine(axis, bounds, obstacle)) continue;
    const ahead = obstacle[low] - bounds[high];
    const behind = obstacle[high] - bounds[low];
    if (wanted > 0 && ahead > -TOUCH) distance = Math.min(distance, Math.max(ahead, 0));
    if (wanted < 0 && behind < TOUCH) distance = Math.max(distance, Math.min(behind, 0));
  }
  bounds[low] += distance;
  bounds[high] += distance;
  return distance;
}

/** Moves a body through one tick, stepping up low ledges and bouncing where a block says so. */
export function moveBody(
  terrain: Terrain,
  body: Body,
  size: BodySize,
  stepHeight: number,
  sneaking = false,
): Impact[] {
  const velocity = { x: body.speedX, y: body.speedY, z: body.speedZ };
  const [wantX, wantY, wantZ] = [body.speedX, body.speedY, body.speedZ].map((speed) => speed * TICK_SECONDS);
  const bounds = boundsOf(body, size);
  const obstacles = obstaclesIn(terrain, {
    x1: bounds.x1 + Math.min(wantX, 0),
    y1: bounds.y1 + Math.min(wantY, 0),
    z1: bounds.z1 + Math.min(wantZ, 0),
    x2: bounds.x2 + Math.max(wantX, 0),
    y2: bounds.y2 + Math.max(wantY, stepHeight),
    z2: bounds.z2 + Math.max(wantZ, 0),
  });

  let movedY = slide(bounds, 'y', wantY, obstacles);
  body.onGround = wantY < 0 && movedY > wantY;
  const impacts = movedY === wantY ? [] : impactOn('y', bounds, velocity, obstacles);
  if (movedY !== wantY) body.speedY = 0;

  const stepping = { ...bounds };
  let movedX = slide(bounds, 'x', wantX, obstacles);
  let movedZ = slide(bounds, 'z', wantZ, obstacles);
  if (body.onGround && stepHeight > 0 && (movedX !== wantX || movedZ !== wantZ)) {
    const raised = slide(stepping, 'y', stepHeight, obstacles);
    const steppedX = slide(stepping, 'x', wantX, obstacles);
    const steppedZ = slide(stepping, 'z', wantZ, obstacles);
    if (Math.hypot(steppedX, steppedZ) > Math.hypot(movedX, movedZ) + TOUCH) {
      movedY += raised + slide(stepping, 'y', -raised, obstacles);
      [movedX, movedZ] = [steppedX, steppedZ];
    }
  }

  body.x += movedX;
  body.y = withoutRoundingError(body.y + movedY);
  body.z += movedZ;
  if (movedX !== wantX) body.speedX = 0;
  if (movedZ !== wantZ) body.speedZ = 0;
  if (movedX !== wantX) impacts.push(...impactOn('x', boundsOf(body, size), velocity, obstacles));
  if (movedZ !== wantZ) impacts.push(...impactOn('z', boundsOf(body, size), velocity, obstacles));

  for (const impact of impacts) {
    impact.bounce = terrain.bounceOf(impact, sneaking);
    if (!impact.bounce) continue;
    ({ x: body.speedX, y: body.speedY, z: body.speedZ } = impact.bounce.velocity);
    body.onGround &&= body.speedY <= 0;
  }
  return impacts;
}

/** Feet on a block must be in the cell above it, not a hair below. */
function withoutRoundingError(y: number): number {
  return Math.abs(y - Math.round(y)) < TOUCH ? Math.round(y) : y;
}
