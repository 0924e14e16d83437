import type { Box, Vec3 } from '../content/values.ts';
import { TICK_SECONDS } from '../rules/time.ts';
import { isWithinBorder } from '../voxel/coordinates.ts';
import type { Impact, Terrain } from './terrain.ts';

/** Blocks per second per second. */
export const GRAVITY = 28;
const TERMINAL_SPEED = 55;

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
const FACES_ON = { x: ['west', 'east'], y: ['down', 'up'], z: ['north', 'south'] } as const;
type Axis = keyof typeof FACES_ON;
type Obstacle = Box & { cell: Vec3 };
const WALL: readonly Box[] = [{ x1: 0, y1: 0, z1: 0, x2: 1, y2: 1, z2: 1 }];

/** The vertical speed after one more tick of falling. */
export function fallingSpeed(terrain: Terrain, { x, z, speedY }: Body, start = speedY): number {
  return Math.max(start - GRAVITY * terrain.gravityAt(x, z) * TICK_SECONDS, -TERMINAL_SPEED);
}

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

// Spelt out for each axis, since reading members by a computed name is slow.
function overlapsOn(axis: Axis, a: Box, b: Box): boolean {
  if (axis === 'x') return a.x1 < b.x2 - TOUCH && a.x2 > b.x1 + TOUCH;
  if (axis === 'y') return a.y1 < b.y2 - TOUCH && a.y2 > b.y1 + TOUCH;
  return a.z1 < b.z2 - TOUCH && a.z2 > b.z1 + TOUCH;
}

/** From the high side of `first` to the low side of `second`. */
function gapOn(axis: Axis, first: Box, second: Box): number {
  return axis === 'x' ? second.x1 - first.x2 : axis === 'y' ? second.y1 - first.y2 : second.z1 - first.z2;
}

/** Zero if they touch. */
export function gapBetween(a: Box, b: Box): number {
  const along = (axis: Axis): number => Math.max(0, gapOn(axis, a, b), gapOn(axis, b, a));
  return Math.hypot(along('x'), along('y'), along('z'));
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
        for (let index = 0; index < boxes.length; index++) {
          const { x1, y1, z1, x2, y2, z2 } = boxes[index];
          if (y2 + y < region.y1 - TOUCH) continue;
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
  }
  return obstacles;
}

export function isObstructed(terrain: Terrain, bounds: Box): boolean {
  return overlapsAny(bounds, obstaclesIn(terrain, bounds));
}

export function overlapsAny(bounds: Box, obstacles: readonly Box[]): boolean {
  for (const obstacle of obstacles) if (overlaps(bounds, obstacle)) return true;
  return false;
}

/** What a body could touch in this tick, if it does not step up. */
export function obstaclesAhead(terrain: Terrain, body: Body, size: BodySize, headroom = 0): Obstacle[] {
  const region = boundsOf(body, size);
  region.x1 += Math.min(body.speedX * TICK_SECONDS, 0);
  region.y1 += Math.min(body.speedY * TICK_SECONDS, 0);
  region.z1 += Math.min(body.speedZ * TICK_SECONDS, 0);
  region.x2 += Math.max(body.speedX * TICK_SECONDS, 0);
  region.y2 += Math.max(body.speedY * TICK_SECONDS, headroom);
  region.z2 += Math.max(body.speedZ * TICK_SECONDS, 0);
  return obstaclesIn(terrain, region);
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
  const isRising = velocity[axis] > 0;
  let nearest: Vec3 | undefined;
  let least = Infinity;
  for (const obstacle of obstacles) {
    const gap = isRising ? gapOn(axis, bounds, obstacle) : gapOn(axis, obstacle, bounds);
    if (Math.abs(gap) >= TOUCH || !isInLine(axis, bounds, obstacle)) continue;
    const { cell } = obstacle;
    const squared =
      (cell.x + 0.5 - (bounds.x1 + bounds.x2) / 2) ** 2 +
      (cell.y - bounds.y1) ** 2 +
      (cell.z + 0.5 - (bounds.z1 + bounds.z2) / 2) ** 2;
    if (squared >= least) continue;
    nearest = cell;
    least = squared;
  }
  return nearest
    ? [{ cell: nearest, face: FACES_ON[axis][isRising ? 0 : 1], velocity, bounce: undefined }]
    : [];
}

/** Moves `bounds` along an axis as far as it can go, and says how far. What it is already inside lets it out. */
function slide(bounds: Box, axis: Axis, wanted: number, obstacles: readonly Box[]): number {
  let distance = wanted;
  for (const obstacle of obstacles) {
    if (!isInLine(axis, bounds, obstacle)) continue;
    const ahead = gapOn(axis, bounds, obstacle);
    const behind = -gapOn(axis, obstacle, bounds);
    if (wanted > 0 && ahead > -TOUCH) distance = Math.min(distance, Math.max(ahead, 0));
    if (wanted < 0 && behind < TOUCH) distance = Math.max(distance, Math.min(behind, 0));
  }
  if (axis === 'x') {
    bounds.x1 += distance;
    bounds.x2 += distance;
  } else if (axis === 'y') {
    bounds.y1 += distance;
    bounds.y2 += distance;
  } else {
    bounds.z1 += distance;
    bounds.z2 += distance;
  }
  return distance;
}

/** Moves a body through one tick, stepping up low ledges and bouncing where a block says so. */
export function moveBody(
  terrain: Terrain,
  body: Body,
  size: BodySize,
  stepHeight: number,
  sneaking = false,
  near = obstaclesAhead(terrain, body, size),
): Impact[] {
  const velocity = { x: body.speedX, y: body.speedY, z: body.speedZ };
  const wantX = body.speedX * TICK_SECONDS;
  const wantY = body.speedY * TICK_SECONDS;
  const wantZ = body.speedZ * TICK_SECONDS;
  const bounds = boundsOf(body, size);
  let obstacles = near;

  let movedY = slide(bounds, 'y', wantY, obstacles);
  body.onGround = wantY < 0 && movedY > wantY;
  const impacts = movedY === wantY ? [] : impactOn('y', bounds, velocity, obstacles);

  let movedX = slide(bounds, 'x', wantX, obstacles);
  let movedZ = slide(bounds, 'z', wantZ, obstacles);
  const hasLanded = movedY !== wantY;
  if (body.onGround && stepHeight > 0 && (movedX !== wantX || movedZ !== wantZ)) {
    obstacles = obstaclesAhead(terrain, body, size, stepHeight);
    const stepping = shifted(boundsOf(body, size), 0, movedY, 0);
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
  if (hasLanded) body.speedY = 0;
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
