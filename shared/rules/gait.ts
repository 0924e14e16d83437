import type { PlayerInput, PlayerMotion } from '../physics/player-motion.ts';
import { liquidAround } from '../physics/terrain.ts';
import type { LoadedWorld } from './loaded-world.ts';

/** In blocks a second. */
const LEAST_WALK = 0.3;
/** In blocks: more than a jump comes down. */
const LEAST_FALL = 1.6;

/** The animation that a player's figure moves with. Without an input they stand still. */
export function gaitOf(world: LoadedWorld, motion: PlayerMotion, input: PlayerInput | undefined): string {
  const { x, y, z, dimension, speedX, speedZ, flying, sneaking, onGround, fallen } = motion;
  const isMoving = input !== undefined && Math.hypot(speedX, speedZ) > LEAST_WALK;
  if (flying) return 'fly';
  if (!onGround && liquidAround(world.terrain(dimension), x, y + 0.1, z))
    return isMoving ? 'swim' : 'swimidle';
  if (sneaking) return isMoving ? 'sneakwalk' : 'sneakidle';
  if (fallen > LEAST_FALL) return 'fall';
  if (!isMoving) return 'idle';
  if (input.forward < 0) return 'walkback';
  return input.sprint && input.forward > 0 ? 'sprint' : 'walk';
}
