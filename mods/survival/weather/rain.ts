import { type Position, type World, type WorldReader, centerOf } from 'wildstead/api';
import { soundAt } from '../fire/common.ts';

/** From 0 to 1: the rain or snow that reaches this cell. */
export function rainOn(world: WorldReader, position: Position): number {
  return position.y > world.rainHeightAt(position) ? world.weatherAt(position).precipitation : 0;
}

/** The hiss and steam of a flame that is put out. */
export function douse(world: World, position: Position): void {
  soundAt(world, position, 'effect/sizzle');
  world.spawnParticles(centerOf(position), { color: [220, 224, 228], size: 0.12, speed: 0.4, gravity: -0.1 });
}
