import { type BlockType, FACES, type Position, type WorldReader, neighbor, offset } from 'wildstead/api';

const MAX_LOGS = 1500;
/** How far leaves may be from the wood that bears them, counted through leaves. */
const CROWN_REACH = 7;
const STEPS = [-1, 0, 1];

const keyOf = ({ x, y, z }: Position): string => `${x} ${y} ${z}`;

export function cellsAround(center: Position): Position[] {
  return STEPS.flatMap((y) => STEPS.flatMap((x) => STEPS.map((z) => offset(center, x, y, z))));
}

/** What a player has built of logs or leaves has the type `placed`, and is no tree. */
export function isGrown(block: BlockType, material: 'wood' | 'leaves'): boolean {
  return block.material === material && (block.variant.type?.startsWith('grown') ?? false);
}

/** The cells reached from the seeds, each with the number of steps that it took. */
function spread(
  seeds: Position[],
  next: (cell: Position, steps: number) => Position[],
  limit = Infinity,
): Map<string, { cell: Position; steps: number }> {
  const reached = new Map(seeds.map((cell) => [keyOf(cell), { cell, steps: 0 }]));
  for (const { cell: from, steps } of reached.values()) {
    for (const cell of next(from, steps))
      if (reached.size < limit && !reached.has(keyOf(cell)))
        reached.set(keyOf(cell), { cell, steps: steps + 1 });
  }
  return reached;
}

/** What falls when the log at `cut` has gone: the wood above it, and the leaves that are nearer to no other tree. */
export function treeAbove(
  world: WorldReader,
  cut: Position,
  log: BlockType,
): { logs: Position[]; leaves: Position[] } {
  const isPart = (cell: Position, material: 'wood' | 'leaves'): boolean => {
    const block = world.blockAt(cell);
    return isGrown(block, material) && (material === 'leaves' || block.variant.wood === log.variant.wood);
  };
  const sidesOf = (cell: Position): Position[] => FACES.map((face) => neighbor(cell, face));
  const intoLeaves = (from: Position, steps: number): Position[] =>
    steps < CROWN_REACH
      ? (steps === 0 ? cellsAround(from) : sidesOf(from)).filter((cell) => isPart(cell, 'leaves'))
      : [];

  // Never downward, or a branch that touches the next tree would bring that down too.
  const wood = spread(
    [cut],
    (from) => cellsAround(from).filter((cell) => cell.y >= from.y && isPart(cell, 'wood')),
    MAX_LOGS,
  );
  const logs = [...wood.values()].map(({ cell }) => cell);
  const crown = [...spread(logs, intoLeaves).values()].filter(({ steps }) => steps > 0);
  const standing = crown
    .flatMap(({ cell }) => sidesOf(cell))
    .filter((cell) => isGrown(world.blockAt(cell), 'wood') && !wood.has(keyOf(cell)));
  const otherCrowns = spread(standing, intoLeaves);
  return {
    logs: logs.slice(1),
    leaves: crown
      .filter(({ cell, steps }) => steps <= (otherCrowns.get(keyOf(cell))?.steps ?? Infinity))
      .map(({ cell }) => cell),
  };
}
