import {
  type BlockContext,
  type BlockType,
  type Position,
  type Vec3,
  type World,
  type WorldReader,
  defineBlockBehavior,
  isFreeFor,
  offset,
  property,
  shifted,
} from 'wildstead/api';

// The other cells of a large block hold fillers, whose codes say how far they are from the main cell.

const GROUPS = ['dx', 'dy', 'dz'];

function fillerAt(world: WorldReader, { x, y, z }: Vec3): BlockType | undefined {
  const state = (steps: number): string => (steps === 0 ? '0' : `${steps < 0 ? 'n' : 'p'}${Math.abs(steps)}`);
  return world.content.block(`game:multiblock-monolithic-${state(x)}-${state(y)}-${state(z)}`);
}

function others(cells: readonly Vec3[]): Vec3[] {
  return cells.filter(({ x, y, z }) => x !== 0 || y !== 0 || z !== 0);
}

/** `cells` are offsets from the main cell. */
export function hasRoomFor(world: WorldReader, main: Position, cells: readonly Vec3[]): boolean {
  return others(cells).every((cell) => {
    const filler = fillerAt(world, cell);
    return filler !== undefined && isFreeFor(world, offset(main, cell.x, cell.y, cell.z), filler);
  });
}

export function claimCells(world: World, main: Position, cells: readonly Vec3[]): void {
  for (const cell of others(cells)) {
    const [filler, position] = [fillerAt(world, cell), offset(main, cell.x, cell.y, cell.z)];
    if (filler && isFreeFor(world, position, filler)) world.setBlock(position, filler);
  }
}

export function releaseCells(world: World, main: Position, cells: readonly Vec3[]): void {
  for (const cell of others(cells)) {
    const position = offset(main, cell.x, cell.y, cell.z);
    if (world.blockAt(position) === fillerAt(world, cell)) world.setBlock(position, world.content.air);
  }
}

/** Offsets of a box of cells whose lowest corner is `first`. */
export function cellsOf(first: Vec3, width: number, height: number, depth: number): Vec3[] {
  // Fillers reach two cells, so a larger size cannot be placed; this only keeps the list short.
  const range = (size: number): number[] => Array.from({ length: Math.min(size, 6) }, (_, step) => step);
  return range(height).flatMap((y) =>
    range(depth).flatMap((z) =>
      range(width).map((x) => ({ x: first.x + x, y: first.y + y, z: first.z + z })),
    ),
  );
}

function footprint({
  sizex,
  sizey,
  sizez,
  cposition: { x, y, z },
}: {
  sizex: number;
  sizey: number;
  sizez: number;
  cposition: Vec3;
}): Vec3[] {
  return cellsOf({ x: -x, y: -y, z: -z }, sizex, sizey, sizez);
}

export const multiblock = defineBlockBehavior('Multiblock', {
  description: 'Takes up several cells, at most two from its main one.',
  properties: {
    sizex: property.integer(3, 'Cells from west to east.'),
    sizey: property.integer(3, 'Cells from bottom to top.'),
    sizez: property.integer(3, 'Cells from north to south.'),
    cposition: property.vec3({ x: 1, y: 0, z: 1 }, 'Which of them is the main one.'),
  },

  resolvePlacement: ({ world, position, block, properties }) =>
    hasRoomFor(world, position, footprint(properties)) ? block : null,
  onAdded: ({ world, position, properties }) => claimCells(world, position, footprint(properties)),
  onRemoved: ({ world, position, properties }) => releaseCells(world, position, footprint(properties)),
});

export function mainOf({ position, block }: Pick<BlockContext<unknown>, 'position' | 'block'>): Position {
  const [x, y, z] = GROUPS.map((group) => -Number(block.variant[group].replace('n', '-').replace('p', '')));
  return offset(position, x, y, z);
}

export const multiblockFiller = defineBlockBehavior('BlockMultiblock', {
  description: 'Fills a further cell of a large block, and passes clicks on to it.',

  resolveMain: mainOf,

  resolveTurned({ content, block, turn }) {
    const { dx, dz } = block.variant;
    const flipped = dx.replace(/[np]/, (sign) => (sign === 'n' ? 'p' : 'n'));
    return { block: content.variantOf(block, turn === 'mirror' ? { dx: flipped } : { dx: dz, dz: flipped }) };
  },

  resolveBoxes(context) {
    const { world, position, kind, boxes } = context;
    const main = mainOf(context);
    // A door's boxes span all its cells, and move.
    if (!world.blockAt(main).behaviors.some(({ name }) => name === 'Door')) return boxes;
    return world
      .boxesAt(main, kind)
      .map((box) => shifted(box, main.x - position.x, main.y - position.y, main.z - position.z));
  },
});
