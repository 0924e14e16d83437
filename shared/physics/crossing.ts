import type { Vec3 } from '../content/values.ts';
import type { LoadedWorld } from '../rules/loaded-world.ts';
import { TICK_SECONDS } from '../rules/time.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Placement } from '../voxel/placement.ts';
import { type Space, turnBetween, yawOfSpace } from '../voxel/spaces.ts';
import { type Body, type BodySize, boundsOf, isObstructed, moveBody } from './body.ts';
import { type Terrain, liquidAround } from './terrain.ts';

// A body moves in one space, by that space's own axes, so a deck is as steady as the ground. The same move
// is then tried in each other space nearby, which may stop it. A body belongs to the space that it stands in.

/** In blocks: how far from a structure's box a body stays aboard. */
const ABOARD = { beside: 1, below: 1, above: 6 };
/** In blocks, nearest first: how a structure that has run into a body shoves it aside. */
const SHOVES: Vec3[] = [0.02, 0.1, 0.25, 0.45, 0.7].flatMap((far) => [
  { x: 0, y: far, z: 0 },
  ...[far, -far].flatMap((way) => [
    { x: way, y: 0, z: 0 },
    { x: 0, y: 0, z: way },
    { x: way, y: 0, z: way },
    { x: way, y: 0, z: -way },
  ]),
]);
const SLIGHT = 1e-5;

export interface Traveller {
  size: BodySize;
  stepHeight: number;
  /** It joins any space that it runs into, and keeps its speed. */
  sticks?: boolean;
  /** The id of a structure that it passes through. */
  carries?: number;
}

export interface Crossing {
  /** That the body's coordinates are now in. */
  dimension: number;
  /** To add to its yaw. */
  turn: number;
  hitWall: boolean;
}

function bodyBetween(from: Vec3, to: Vec3): Body {
  const [speedX, speedY, speedZ] = [to.x - from.x, to.y - from.y, to.z - from.z].map(
    (far) => far / TICK_SECONDS,
  );
  return { x: from.x, y: from.y, z: from.z, speedX, speedY, speedZ, onGround: false };
}

const plus = (a: Vec3, b: Vec3): Vec3 => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });
const gapAcross = (a: Vec3, b: Vec3): number => Math.hypot(a.x - b.x, a.z - b.z);

function slid(terrain: Terrain, from: Vec3, to: Vec3, { size, stepHeight }: Traveller): Body {
  const body = bodyBetween(from, to);
  moveBody(terrain, body, size, stepHeight);
  return body;
}

function shoveOut(terrain: Terrain, from: Vec3, size: BodySize): Vec3 | undefined {
  const isStuck = (place: Vec3): boolean => isObstructed(terrain, boundsOf(place, size));
  return isStuck(from) ? SHOVES.find((shove) => !isStuck(plus(from, shove))) : undefined;
}

/** Where a move ends in another space. One who stands in their own may step up into it. */
function tryMove(terrain: Terrain, start: Vec3, goal: Vec3, traveller: Traveller, isStanding: boolean): Body {
  const shove = shoveOut(terrain, start, traveller.size);
  const [from, to] = shove ? [plus(start, shove), plus(goal, { ...shove, y: 0 })] : [start, goal];
  const level = slid(terrain, from, to, traveller);
  if (!isStanding || gapAcross(level, to) < SLIGHT) return level;
  const step = { x: 0, y: traveller.stepHeight, z: 0 };
  const over = slid(terrain, plus(from, step), plus(to, step), traveller);
  const fits = !isObstructed(terrain, boundsOf(over, traveller.size));
  return fits && gapAcross(over, to) < gapAcross(level, to) - SLIGHT
    ? slid(terrain, over, { x: over.x, y: to.y, z: over.z }, traveller)
    : level;
}

function isClimbing(terrain: Terrain, { x, y, z }: Vec3): boolean {
  return terrain.solidAt(Math.floor(x), Math.floor(y), Math.floor(z)).climbable;
}

function hasLeft(world: LoadedWorld, own: Placement, body: Body, dimension: number): boolean {
  const { x1, y1, z1, x2, y2, z2 } = own.state.bounds;
  const { x, y, z } = body;
  const isBeside = Math.max(x1 - x, x - x2, z1 - z, z - z2) > ABOARD.beside;
  if (isBeside || y < Math.max(y1 - ABOARD.below, SLIGHT) || y > y2 + ABOARD.above) return true;
  if (body.onGround || isClimbing(world.terrain(dimension), body)) return false;
  const outside = own.outward(body);
  return liquidAround(world.terrain(outside.dimension), outside.x, outside.y + 0.3, outside.z) !== undefined;
}

function carry(body: Body, place: Position, from: Space, to: Space): Crossing {
  const speed = turnBetween({ x: body.speedX, y: body.speedY, z: body.speedZ }, from, to);
  Object.assign(body, {
    x: place.x,
    y: place.y,
    z: place.z,
    speedX: speed.x,
    speedY: speed.y,
    speedZ: speed.z,
  });
  return { dimension: place.dimension, turn: yawOfSpace(from) - yawOfSpace(to), hitWall: false };
}

/** Follows a tick in which the body came from `before`, and may change it. Undefined if no other space had a say. */
export function crossSpaces(
  world: LoadedWorld,
  body: Body,
  before: Position,
  traveller: Traveller,
): Crossing | undefined {
  const { spaces } = world;
  if (spaces.placements.size === 0) return undefined;
  const { dimension } = before;
  const own = spaces.at(before);
  const reach =
    traveller.size.height + traveller.size.width + gapAcross(body, before) + Math.abs(body.y - before.y);
  let crossing: Crossing | undefined;

  for (const other of spaces.around(before, reach)) {
    const from = spaces.into(before, other);
    if (!world.isLoadedAround(from, 2) || (other && other.state.id === traveller.carries)) continue;
    const terrain = world.terrain(from.dimension);
    const to = spaces.into({ x: body.x, y: body.y, z: body.z, dimension }, other);
    const end = tryMove(terrain, from, to, traveller, body.onGround);
    const place = { x: end.x, y: end.y, z: end.z, dimension: from.dimension };
    const hitWall = gapAcross(end, to) > SLIGHT;
    const isStopped = hitWall || Math.abs(end.y - to.y) > SLIGHT;
    if (traveller.sticks && isStopped) return carry(body, place, own, other);
    if (end.onGround || (other && isClimbing(terrain, end))) {
      const joined = carry(body, place, own, other);
      if (end.onGround) body.speedY = 0;
      body.onGround = end.onGround;
      return joined;
    }
    if (!isStopped) continue;
    // It is never shoved into a wall of its own space.
    const held = slid(world.terrain(dimension), before, spaces.into(place, own), {
      ...traveller,
      stepHeight: 0,
    });
    if (held.y < body.y - SLIGHT) body.speedY = Math.min(body.speedY, 0);
    [body.x, body.y, body.z] = [held.x, held.y, held.z];
    crossing = { dimension, turn: 0, hitWall };
  }

  if (!own || !hasLeft(world, own, body, dimension)) return crossing;
  const outside = own.outward(body);
  if (!world.isLoadedAround(outside, 2)) return crossing;
  const left = carry(body, outside, own, undefined);
  const { x, y, z } = own.state.velocity;
  [body.speedX, body.speedY, body.speedZ] = [body.speedX + x, body.speedY + y, body.speedZ + z];
  return left;
}
