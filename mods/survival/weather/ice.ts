import {
  HORIZONTAL_FACES,
  type Position,
  type World,
  isSideSolid,
  neighbor,
  offset,
  opposite,
} from 'wildstead/api';
import { isWarmed } from './snow.ts';

export const WATER = 'game:water-still-7';
export const ICE = 'game:lakeice';
/** In degrees of frost times days. Deep water takes more, so a lake freezes from its banks. */
export const FROST_TO_FREEZE = 0.5;
const MORE_FOR_DEEP_WATER = 1;
const DEEP = 3;

export function freezesAt(world: World, position: Position, frost: number): boolean {
  if (frost < FROST_TO_FREEZE || isWarmed(world, neighbor(position, 'up'))) return false;
  const isDeep = world.liquidAt(offset(position, 0, -DEEP, 0)) !== world.content.air;
  return !isDeep || frost >= FROST_TO_FREEZE + MORE_FOR_DEEP_WATER;
}

/** Ice that stands clear of its banks was built, and would flood them. */
export function liesInBasin(world: World, position: Position): boolean {
  return HORIZONTAL_FACES.every((side) => {
    const beside = neighbor(position, side);
    return (
      !world.isLoaded(beside) ||
      world.liquidAt(beside) !== world.content.air ||
      isSideSolid(world.blockAt(beside), opposite(side))
    );
  });
}

export function turnTo(world: World, position: Position, code: typeof WATER | typeof ICE): void {
  const block = world.content.block(code);
  if (block) world.setBlock(position, block);
}
