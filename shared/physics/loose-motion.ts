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
const ESCAPE_PER_TICK = 0.25;

/** Advances a dropped or falling thing by one tick, and says whether it has come to rest. */
export function stepLooseBody(terrain: Terrain, body: Body, size: BodySize): boolean {
  if (isObstructed(terrain, boundsOf(body, size))) {
    // A block was put where it lay.
    body.y += ESCAPE_PER_TICK;
    body.speedX = body.speedY = body.speedZ = 0;
    return false;
  }
  const inLiquid = liquidAround(terrain, body.x, body.y, body.z) !== undefined;
  const kept = inLiquid ? KEPT.liquid : body.onGround ? KEPT.ground : KEPT.air;
  body.speedX *= kept;
  body.speedZ *= kept;
  body.speedY =
    Math.max(body.speedY - GRAVITY * TICK_SECONDS, -TERMINAL_SPEED) * (inLiquid ? KEPT.liquid : 1);
  moveBody(terrain, body, size, 0);
  return body.onGround && Math.hypot(body.speedX, body.speedZ) < 0.05;
}
