import type { Box, Vec3 } from '../content/values.ts';
import { TICK_SECONDS } from '../rules/time.ts';
import { type Body, GRAVITY, boundsOf, isObstructed, overlaps } from './body.ts';
import { type Terrain, liquidAround } from './terrain.ts';

export const TIP = { width: 0.02, height: 0.02 };
/** In blocks: less than the thinnest pane. */
const STRIDE = 0.06;
/** The share of its speed that it keeps each tick. */
const KEPT = { air: 0.99, liquid: 0.7 };
/** Less than a stone's, for arcs that can be aimed. */
const PULL = GRAVITY / 2;

export function headingOf({ x, y, z }: Vec3): { yaw: number; pitch: number } {
  return { yaw: Math.atan2(x, z), pitch: Math.atan2(y, Math.hypot(x, z)) };
}

/** Advances a tip by one tick. It stops just inside a block, and stays while that does, or at the first target. */
export function stepProjectile<Target extends { bounds: Box }>(
  terrain: Terrain,
  body: Body,
  targets: readonly Target[],
): { isAtRest: boolean; target?: Target } {
  const kept = liquidAround(terrain, body.x, body.y, body.z) ? KEPT.liquid : KEPT.air;
  body.speedX *= kept;
  body.speedY = (body.speedY - PULL * terrain.gravityAt(body.x, body.z) * TICK_SECONDS) * kept;
  body.speedZ *= kept;
  const strides = Math.ceil((Math.hypot(body.speedX, body.speedY, body.speedZ) * TICK_SECONDS) / STRIDE);
  for (let stride = 0; ; stride++) {
    const bounds = boundsOf(body, TIP);
    body.onGround = isObstructed(terrain, bounds);
    if (body.onGround) body.speedX = body.speedY = body.speedZ = 0;
    if (body.onGround || stride === strides) return { isAtRest: body.onGround };
    const target = targets.find((each) => overlaps(bounds, each.bounds));
    if (target) return { isAtRest: false, target };
    body.x += (body.speedX * TICK_SECONDS) / strides;
    body.y += (body.speedY * TICK_SECONDS) / strides;
    body.z += (body.speedZ * TICK_SECONDS) / strides;
  }
}
