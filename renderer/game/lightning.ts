import { chanceAt } from '../../shared/rules/hash.ts';
import { TICKS_PER_DAY, TICK_SECONDS } from '../../shared/rules/time.ts';
import type { Lightning } from '../world/frame.ts';

/** Time is cut into turns of this length, with at most one strike in each. */
const TURN_SECONDS = 5;
const CHANCE_IN_FULL_STORM = 0.4;
/** In seconds: when the second stroke follows the first, and how fast each dies away. */
const [SECOND_STROKE, DECAY] = [0.35, 0.13];
const FAINTEST = 0.02;

/** By the world's clock alone, so that all players under one storm see the same strikes. */
export function lightningAt(days: number, storm: number): Lightning | null {
  const seconds = days * TICKS_PER_DAY * TICK_SECONDS;
  const turn = Math.floor(seconds / TURN_SECONDS);
  if (chanceAt(0, turn, 0) >= storm * CHANCE_IN_FULL_STORM) return null;
  const age = seconds - (turn + 0.6 * chanceAt(0, turn, 1)) * TURN_SECONDS;
  if (age < 0) return null;
  const remoteness = chanceAt(0, turn, 2);
  const stroke = age < SECOND_STROKE ? Math.exp(-age / DECAY) : 0.7 * Math.exp((SECOND_STROKE - age) / DECAY);
  return {
    id: turn,
    flash: stroke < FAINTEST ? 0 : stroke * (1 - 0.6 * remoteness),
    bearing: 2 * Math.PI * chanceAt(0, turn, 3),
    remoteness,
  };
}
