import type { Position, ServerApi, World } from 'wildstead/api';
import { HOURS_PER_DAY } from '../food/ageing.ts';
import { PATCH_SIZE } from './field-weather.ts';
import { isFarmland } from './plot.ts';

/** Crops grow by the hour. The rounds between notice new ditches and roofs. */
const ROUNDS_PER_DAY = 6 * HOURS_PER_DAY;

const loadedPlots = new WeakMap<World, Map<string, Position>>();

/** Patch by patch, over 16 ticks. */
function tendSoon(world: World, soil: Position): void {
  const turn = (along: number): number => Math.floor(along / PATCH_SIZE) & 3;
  world.scheduleTick(soil, 1 + turn(soil.x) + 4 * turn(soil.z));
}

export function joinRounds(world: World, soil: Position): void {
  const plots = loadedPlots.get(world) ?? new Map<string, Position>();
  loadedPlots.set(world, plots.set(`${soil.x},${soil.y},${soil.z},${soil.dimension}`, soil));
  tendSoon(world, soil);
}

/** Rounds follow the world's clock, so that fields keep up with sleep and with skipped time. */
export function startRounds({ world, on }: ServerApi): void {
  let lastRound = -1;
  on('tick', () => {
    const round = Math.floor(world.days * ROUNDS_PER_DAY);
    if (round === lastRound) return;
    lastRound = round;
    const plots = loadedPlots.get(world);
    plots?.forEach((soil, key) => {
      if (isFarmland(world.blockAt(soil))) tendSoon(world, soil);
      else plots.delete(key);
    });
  });
}
