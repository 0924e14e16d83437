import { type Face, type Position, type WorldReader, isSideSolid, neighbor, opposite } from 'wildstead/api';

/** Whether the neighbour on that side can hold a block. Unloaded ground can, or things would drop at its edge. */
export function isSupportedFrom(world: WorldReader, position: Position, side: Face): boolean {
  const support = neighbor(position, side);
  return !world.isLoaded(support) || isSideSolid(world.blockAt(support), opposite(side));
}
