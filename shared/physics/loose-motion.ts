import { TICK_SECONDS } from '../rules/time.ts';
import {
  type Body,
  type BodySize,
  GRAVITY,
  TERMINAL_SPEED,
  boundsOf,
  isObstructed,
  moveBody,
} from './body.ts';
import { type Impact, type Terrain, liquidAround, pushOf } from './terrain.ts';

/** The share of its speed that a body keeps each tick. */
const KEPT = { air: 0.98, ground: 0.55, liquid: 0.75 };
/** It rises by less than its draught in a tick, so it never overshoots the surface. */
const FLOAT = { draught: 0.1, riseSpeed: 1.6 };
const ESCAPE_PER_TICK = 0.25;

/** Advances a dropped or falling thing by one tick. */
export function stepLooseBody(
  terrain: Terrain,
  body: Body,
  size: BodySize,
  density: number,
): { isAtRest: boolean; impacts: Impact[] } {
  if (isObstructed(terrain, boundsOf(body, size))) {
    // A block was put where it lay.
    body.y += ESCAPE_PER_TICK;
    body.speedX = body.speedY = body.speedZ = 0;
    return { isAtRest: false, impacts: [] };
  }
  const liquid = liquidAround(terrain, body.x, body.y, body.z);
  const inLiquid = liquid !== undefined;
  const kept = inLiquid ? KEPT.liquid : body.onGround ? KEPT.ground : KEPT.air;
  const push = pushOf(liquid);
  body.speedX = body.speedX * kept + (push?.x ?? 0);
  body.speedZ = body.speedZ * kept + (push?.z ?? 0);
  body.speedY =
    Math.max(body.speedY - GRAVITY * TICK_SECONDS, -TERMINAL_SPEED) * (inLiquid ? KEPT.liquid : 1);
  const floats = inLiquid && density <= liquid.materialDensity;
  const isAtSurface = floats && !liquidAround(terrain, body.x, body.y + FLOAT.draught, body.z);
  if (floats) body.speedY = isAtSurface ? 0 : FLOAT.riseSpeed;
  const impacts = moveBody(terrain, body, size, 0);
  return { isAtRest: (body.onGround || isAtSurface) && Math.hypot(body.speedX, body.speedZ) < 0.05, impacts };
}
