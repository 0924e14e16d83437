import {
  type Body,
  type BodySize,
  boundsOf,
  fallingSpeed,
  moveBody,
  obstaclesAhead,
  overlapsAny,
} from './body.ts';
import { type Impact, type Terrain, liquidAround, pushOf } from './terrain.ts';

/** The share of its speed that a body keeps each tick. */
const KEPT = { air: 0.98, striving: 0.88, ground: 0.55, liquid: 0.75 };
/** It rises by less than its draught in a tick, so it never overshoots the surface. */
const FLOAT = { draught: 0.1, riseSpeed: 1.6 };
const ESCAPE_PER_TICK = 0.25;

/** `draught` is a share of its height. The hop, in blocks a second, lifts it onto a bank. */
const SWIM = { draught: 0.5, hop: 9 };

/** The velocity that a creature strives for, and how high it steps. */
export interface Gait {
  x: number;
  z: number;
  stepHeight: number;
}

/** Like `moveBody`, but one that a block was put on is lifted out instead, and that gives undefined. */
function moveOrEscape(
  terrain: Terrain,
  body: Body,
  size: BodySize,
  stepHeight: number,
): Impact[] | undefined {
  const near = obstaclesAhead(terrain, body, size);
  if (!overlapsAny(boundsOf(body, size), near)) return moveBody(terrain, body, size, stepHeight, false, near);
  body.y += ESCAPE_PER_TICK;
  body.speedX = body.speedY = body.speedZ = 0;
  return undefined;
}

/** Advances a creature by one tick. It has little grip in the air, so a blow carries it. */
export function stepWalker(
  terrain: Terrain,
  body: Body,
  size: BodySize,
  gait: Gait | undefined,
): { isAtRest: boolean; impacts: Impact[] } {
  const liquid = liquidAround(terrain, body.x, body.y, body.z);
  const kept = liquid ? KEPT.liquid : body.onGround ? KEPT.ground : gait ? KEPT.striving : KEPT.air;
  const push = pushOf(liquid);
  body.speedX = body.speedX * kept + (gait?.x ?? 0) * (1 - kept) + (push?.x ?? 0);
  body.speedZ = body.speedZ * kept + (gait?.z ?? 0) * (1 - kept) + (push?.z ?? 0);
  body.speedY = fallingSpeed(terrain, body);
  const isUnder = (depth: number): boolean =>
    liquid !== undefined && liquidAround(terrain, body.x, body.y + depth, body.z) !== undefined;
  const draught = size.height * SWIM.draught;
  const swims = isUnder(draught) && body.speedY <= FLOAT.riseSpeed;
  if (swims) body.speedY = isUnder(draught + FLOAT.draught) ? FLOAT.riseSpeed : 0;
  const floats = swims && body.speedY === 0;
  const impacts = moveOrEscape(terrain, body, size, gait?.stepHeight ?? 0);
  if (!impacts) return { isAtRest: false, impacts: [] };
  if (swims && gait && impacts.some(({ face }) => face !== 'up' && face !== 'down')) body.speedY = SWIM.hop;
  return {
    isAtRest: !gait && (body.onGround || floats) && Math.hypot(body.speedX, body.speedZ) < 0.05,
    impacts,
  };
}

/** Advances a dropped or falling thing by one tick. */
export function stepLooseBody(
  terrain: Terrain,
  body: Body,
  size: BodySize,
  density: number,
): { isAtRest: boolean; impacts: Impact[] } {
  const liquid = liquidAround(terrain, body.x, body.y, body.z);
  const inLiquid = liquid !== undefined;
  const kept = inLiquid ? KEPT.liquid : body.onGround ? KEPT.ground : KEPT.air;
  const push = pushOf(liquid);
  body.speedX = body.speedX * kept + (push?.x ?? 0);
  body.speedZ = body.speedZ * kept + (push?.z ?? 0);
  body.speedY = fallingSpeed(terrain, body) * (inLiquid ? KEPT.liquid : 1);
  const floats = inLiquid && density <= liquid.materialDensity;
  const isAtSurface = floats && !liquidAround(terrain, body.x, body.y + FLOAT.draught, body.z);
  if (floats) body.speedY = isAtSurface ? 0 : FLOAT.riseSpeed;
  const impacts = moveOrEscape(terrain, body, size, 0);
  if (!impacts) return { isAtRest: false, impacts: [] };
  return { isAtRest: (body.onGround || isAtSurface) && Math.hypot(body.speedX, body.speedZ) < 0.05, impacts };
}
