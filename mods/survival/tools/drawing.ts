import { type Player, TICKS_PER_SECOND } from 'wildstead/api';

/** A shorter press is taken for a slip of the finger. */
const LEAST_SECONDS = 0.25;

/** From 0, for no shot, to 1 at full stretch. */
export function powerOf(seconds: number, fullSeconds: number): number {
  return seconds < LEAST_SECONDS ? 0 : Math.min(1, seconds / fullSeconds);
}

/** A click tells the player that holding on adds nothing more. */
export function signalFullDraw(player: Player, seconds: number, fullSeconds: number): void {
  if (Math.round(seconds * TICKS_PER_SECOND) === Math.ceil(fullSeconds * TICKS_PER_SECOND))
    player.playSound('game:block/loosestick', { pitch: 1900, volume: 0.5 });
}
