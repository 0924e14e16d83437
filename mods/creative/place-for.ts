import { OVERWORLD, type Player, type Position, type Vec3, type World } from 'wildstead/api';

/** Where a typed point is. For one who is aboard, a point from `~` lies among the structure's own blocks. */
export function placeFor(world: World, player: Player | undefined, point: Vec3): Position {
  if (!player) return { ...point, dimension: OVERWORLD };
  const aboard = { ...point, dimension: player.position.dimension };
  return world.structureAt(aboard) ? aboard : { ...point, dimension: world.dimensionAt(player.position).id };
}
