import { type BlockType, FACES, type Position, type WorldReader, neighbor } from 'wildstead/api';

export const MOST_BLOCKS = 10_000;
const LONGEST_SIDE = 96;

const GROUND = ['soil', 'gravel', 'sand', 'ore', 'snow', 'ice', 'leaves', 'plant', 'mantle'];
const GROWN = /:(rock-|log-grown-|loose)/;

export const keyOf = ({ x, y, z }: Position): string => `${x} ${y} ${z}`;

function isNatural({ material, code }: BlockType): boolean {
  return GROUND.includes(material) || GROWN.test(code);
}

/**
 * The blocks that are joined to one, face to face, or undefined if they are too many.
 * Ground, rock and plants come along only where they rest on something that does.
 */
export function joinedTo(
  world: WorldReader,
  start: Position,
  isWithin: (cell: Position) => boolean = () => true,
): Position[] | undefined {
  const found = new Map([[keyOf(start), start]]);
  for (const cell of found.values()) {
    const isTooFar = Math.max(Math.abs(cell.x - start.x), Math.abs(cell.z - start.z)) > LONGEST_SIDE;
    if (found.size > MOST_BLOCKS || isTooFar || !world.isLoaded(cell)) return undefined;
    const onlyUp = isNatural(world.blockAt(cell));
    for (const face of onlyUp ? (['up'] as const) : FACES) {
      const next = neighbor(cell, face);
      const block = world.blockAt(next);
      if (block !== world.content.air && (face === 'up' || !isNatural(block)) && isWithin(next))
        found.set(keyOf(next), next);
    }
  }
  return [...found.values()];
}
