import { type BlockContext, type Position, type World, distanceBetween } from 'wildstead/api';

// Where the loaded troughs and hen boxes are, so that no creature has to search the blocks around it.

const byWorld = new WeakMap<World, Map<string, Position>>();

const keyOf = ({ x, y, z, dimension }: Position): string => `${x},${y},${z},${dimension}`;

/** A fixture must keep data, or `onRestored` would not come for it. */
export function rememberFixture({
  world,
  position,
}: Pick<BlockContext<unknown>, 'world' | 'position'>): void {
  if (!world.dataAt(position)) world.setData(position, { isFixture: true });
  byWorld.set(
    world,
    (byWorld.get(world) ?? new Map<string, Position>()).set(keyOf(position), { ...position }),
  );
}

/** The nearest first. Those that have gone or were unloaded are forgotten. */
export function fixturesNear(world: World, position: Position, range: number): Position[] {
  const known = byWorld.get(world);
  const near: Position[] = [];
  for (const [key, cell] of known ?? []) {
    if (!world.dataAt(cell)) known?.delete(key);
    else if (cell.dimension === position.dimension && distanceBetween(cell, position) <= range)
      near.push(cell);
  }
  return near.sort((a, b) => distanceBetween(a, position) - distanceBetween(b, position));
}
