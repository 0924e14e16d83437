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
import { type Terrain, liquidAround } from './terrain.ts';

/** The share of its speed that a body keeps each tick. */
const KEPT = { air: 0.98, ground: 0.55, liquid: 0.75 };
/** It rises by less than its draught in a tick, so it never overshoots the surface. */
const FLOAT = { draught: 0.1, riseSpeed: 1.6 };
const ESCAPE_PER_TICK = 0.25;

/** Advances a dropped or falling thing by one tick, and says whether it has come to rest. */
export function stepLooseBody(terrain: Terrain, body: Body, size: BodySize, density: number): boolean {
  if (isObstructed(terrain, boundsOf(body, size))) {
    // A block was put where it lay.
    body.y += ESCAPE_PER_TICK;
    body.speedX = body.speedY = body.speedZ = 0;
    return false;
  }
  const liquid = liquidAround(terrain, body.x, body.y, body.z);
  const inLiquid = liquid !== undefined;
  const kept = inLiquid ? KEPT.liquid : body.onGround ? KEPT.ground : KEPT.air;
  body.speedX *= kept;
  body.speedZ *= kept;
  body.speedY =
    Math.max(body.speedY - GRAVITY * TICK_SECONDS, -TERMINAL_SPEED) * (inLiquid ? KEPT.liquid : 1);
  const floats = inLiquid && density <= liquid.materialDensity;
  const isAtSurface = floats && !liquidAround(terrain, body.x, body.y + FLOAT.draught, body.z);
  if (floats) body.speedY = isAtSurface ? 0 : FLOAT.riseSpeed;
  moveBody(terrain, body, size, 0);
  return (body.onGround || isAtSurface) && Math.hypot(body.speedX, body.speedZ) < 0.05;
}
