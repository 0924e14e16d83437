import {
  type BlockType,
  type Click,
  type CollectibleType,
  type Content,
  FACES,
  HORIZONTAL_FACES,
  type HorizontalFace,
  type JsonObject,
  OVERWORLD,
  type Position,
  type Stack,
  type Way,
  type WorldReader,
  defineBlockBehavior,
  defineItemBehavior,
  isSideSolid,
  neighbor,
  stackOf,
  turnedFace,
  worn,
} from 'wildstead/api';
import { type Cell, SIDE, Voxels } from './voxels.ts';
import { isStack, middleOf } from './workpiece.ts';

const CHISELLED = 'game:chiseledblock';
const MATERIALS = ['stone', 'wood', 'brick', 'ceramic'];
/** In voxels, in the order in which they are switched. */
const CUT_SIZES = [4, 2, 1, 8];
const STROKE_SECONDS = 0.25;
const WEAR_PER_STROKE = 0.25;
const WHOLE = Voxels.cuboid([0, 0, 0], [SIDE, SIDE, SIDE]);

interface Carving {
  material: Stack;
  voxels: Voxels;
  /** Where its maker looked, so that it can be placed to face whoever places it. */
  facing: HorizontalFace;
}

function carvingIn(data: Readonly<JsonObject> | undefined): Carving | undefined {
  if (!data || !isStack(data.material)) return undefined;
  const facing = HORIZONTAL_FACES.find((face) => face === data.facing) ?? 'north';
  return { material: data.material, voxels: Voxels.unpack(data.voxels), facing };
}

function dataOf({ material: { kind, code }, voxels, facing }: Carving): JsonObject {
  return { material: { kind, code, count: 1 }, voxels: voxels.pack(), facing };
}

function canChisel(block: BlockType, chisel: CollectibleType): boolean {
  if (block.requiredMiningTier > chisel.toolTier) return false;
  const { canChisel: written } = block.attributes;
  if (typeof written === 'boolean') return written;
  const isPlainCube = !block.entityClass && FACES.every((face) => isSideSolid(block, face));
  return isPlainCube && MATERIALS.includes(block.material);
}

/** A block that has not been cut yet is a whole carving. */
function carvingAt(
  world: WorldReader,
  position: Position,
  chisel: Stack,
  facing: HorizontalFace,
): Carving | undefined {
  const [block, data] = [world.blockAt(position), world.dataAt(position)];
  if (block.code === CHISELLED) return carvingIn(data);
  const isFit = !data && canChisel(block, world.content.typeOf(chisel));
  return isFit ? { material: stackOf(block), voxels: WHOLE, facing } : undefined;
}

function cutSizeOf({ attributes }: Stack): number {
  return CUT_SIZES.find((size) => size === attributes?.cutSize) ?? CUT_SIZES[0];
}

/** The cube of the grid that lies just behind the clicked face (-1), or just before it (1). */
function cubeAt({ point, face }: Pick<Click, 'point' | 'face'>, side: -1 | 1, size: number): Voxels {
  const normal = neighbor({ x: 0, y: 0, z: 0, dimension: OVERWORLD }, face);
  const [x, y, z] = (['x', 'y', 'z'] as const).map(
    (axis) => Math.floor((point[axis] * SIDE + (normal[axis] * side) / 2) / size) * size,
  );
  return Voxels.cuboid([x, y, z], [size, size, size]);
}

export const chisel = defineItemBehavior('Chisel', {
  description: 'Cuts voxels out of blocks and puts them back. Every tool of the kind chisel has it.',
  appliesTo: ({ type }) => type.tool === 'chisel',

  resolveStroke({ world, clicked, point, face, look, held, button, sneaking }) {
    const block = world.content.block(CHISELLED);
    const carving = held && !sneaking ? carvingAt(world, clicked, held, look) : undefined;
    const cuts = button === 'attack';
    if (!block || !held || !carving || (!cuts && world.blockAt(clicked) !== block)) return undefined;
    const cube = cubeAt({ point, face }, cuts ? -1 : 1, cutSizeOf(held));
    const changed = cuts ? cube.within(carving.voxels) : cube.without(carving.voxels);
    const voxels = cuts ? carving.voxels.without(cube) : carving.voxels.with(cube);
    // The last of it stays, or the block would be lost.
    const touches = voxels.isEmpty ? [] : changed.boxes();
    return { touches, seconds: STROKE_SECONDS, becomes: { block, data: dataOf({ ...carving, voxels }) } };
  },

  onStroke({ world, clicked, player, held, stroke }) {
    const at = middleOf(clicked, stroke.touches);
    world.playSound('game:block/rock-hit-pickaxe', at, { pitch: 1400 + world.random() * 300, volume: 0.6 });
    world.spawnParticles(at, { color: [170, 162, 150], count: 4, size: 0.03, gravity: 1, lifeSeconds: 0.5 });
    if (held && player.gameMode === 'survival' && world.random() < WEAR_PER_STROKE)
      player.setHeldStack(worn(world.content, held, 1));
  },

  onUseInAir({ player, held }) {
    const cutSize = CUT_SIZES[(CUT_SIZES.indexOf(cutSizeOf(held)) + 1) % CUT_SIZES.length];
    player.setHeldStack({ ...held, attributes: { ...held.attributes, cutSize } });
    player.playSound('game:player/buildhigh', { volume: 0.4 });
  },

  describe: ({ stack }) => [['game:chiselling-size', cutSizeOf(stack)]],

  hintHeld({ world, held, target }) {
    const resize = { button: 'use', text: ['game:chiselling-resize', cutSizeOf(held)] } as const;
    if (!target || !carvingAt(world, target, held, 'north')) return [resize];
    const cut = { button: 'attack', text: 'game:chiselling-cut' } as const;
    if (world.blockAt(target).code !== CHISELLED) return [cut, resize];
    return [
      cut,
      { button: 'use', text: 'game:chiselling-mend' },
      { ...resize, sneak: true },
      { button: 'attack', sneak: true, hold: true, text: 'game:chiselling-take' },
    ];
  },
});

function carriedFrom(world: WorldReader, position: Position): Stack {
  const carving = carvingIn(world.dataAt(position));
  return { ...stackOf(world.blockAt(position)), ...(carving && { attributes: dataOf(carving) }) };
}

export const chiselledBlock = defineBlockBehavior('BlockChisel', {
  description: 'A block that has been chiselled. It keeps its shape when it is picked up.',

  resolveBoxes: ({ world, position, boxes }) => carvingIn(world.dataAt(position))?.voxels.boxes() ?? boxes,

  resolveLook({ data }) {
    const { material, voxels } = carvingIn(data) ?? {};
    return {
      boxes: [{ boxes: (voxels ?? WHOLE).boxes(), skin: material ?? 'game:block/stone/rock/granite1' }],
    };
  },

  resolvePlacement({ block, held, look }) {
    const carving = carvingIn(held?.attributes);
    if (!carving) return null;
    const quarters = (HORIZONTAL_FACES.indexOf(look) - HORIZONTAL_FACES.indexOf(carving.facing)) & 3;
    return { block, data: dataOf({ ...carving, voxels: carving.voxels.turned(quarters), facing: look }) };
  },

  resolveTurned({ data, turn }) {
    const carving = carvingIn(data);
    if (!carving) return undefined;
    const cells = carving.voxels
      .cells()
      .map(([x, y, z]): Cell => (turn === 'mirror' ? [SIDE - 1 - x, y, z] : [z, y, SIDE - 1 - x]));
    return {
      data: dataOf({ ...carving, voxels: Voxels.of(cells), facing: turnedFace(carving.facing, turn) }),
    };
  },

  resolvePick: ({ world, position }) => carriedFrom(world, position),
  resolveDrops: ({ world, position }) => [carriedFrom(world, position)],

  describe({ stack }) {
    const material = carvingIn(stack.attributes)?.material;
    return material ? [['game:chiselling-material', material]] : [];
  },

  describePlaced({ world, position }) {
    const material = carvingIn(world.dataAt(position))?.material;
    return material ? [['game:chiselling-material', material]] : [];
  },
});

export function chisellingWays(content: Content): Way[] {
  const chisels = content.items.filter(({ tool }) => tool === 'chisel');
  const block = content.block(CHISELLED);
  if (!block || chisels.length === 0) return [];
  const materials = content.blocks.filter((each) => !each.isPlaceholder && canChisel(each, chisels[0]));
  return [
    {
      method: 'game:chiselling-title',
      inputs: [materials.map((each) => stackOf(each))],
      tools: [chisels.map((each) => stackOf(each))],
      outputs: [stackOf(block)],
      note: 'game:chiselling-note',
    },
  ];
}
