import {
  type BlockType,
  type Content,
  type Position,
  type Stack,
  type World,
  defineBlockBehavior,
  isSideSolid,
  neighbor,
  stackOf,
} from 'wildstead/api';

/** By depth: the states of the variant group `cover`. */
const COVERS = ['free', 'snow', 'snow2', 'snow3'];
/** A torch gives this much light two steps away. */
const WARM_LIGHT = 12;

const isLayer = (block: Pick<BlockType, 'code'>): boolean => block.code.startsWith('game:snowlayer-');

/** In layers. Undefined for a block that cannot hold snow in its own cell. */
export function snowIn(block: BlockType): number | undefined {
  if (isLayer(block)) return Number(block.variant.height);
  const depth = COVERS.indexOf(block.variant.cover ?? '');
  return depth < 0 ? undefined : depth;
}

/** The same thing under this much snow, or under as much as it has a variant for. */
function underSnow(content: Content, block: BlockType, depth: number): BlockType {
  if (block === content.air || isLayer(block)) return content.block(`game:snowlayer-${depth}`) ?? content.air;
  for (let index = Math.min(depth, COVERS.length - 1); index >= 0; index--) {
    const variant = content.variantOf(block, { cover: COVERS[index] });
    if (variant) return variant;
  }
  return block;
}

/** Ice stays bare, and so does whatever is worked at, such as a field or a chest. */
export function bearsSnow(ground: BlockType): boolean {
  return isSideSolid(ground, 'up') && ground.material !== 'ice' && ground.entityClass === undefined;
}

export function isWarmed(world: World, position: Position): boolean {
  return world.lightAt(position).block >= WARM_LIGHT;
}

export function setSnow(world: World, position: Position, block: BlockType, depth: number): void {
  const next = underSnow(world.content, block, depth);
  // An exchange keeps what a sapling knows of its age.
  if (next !== block) world.exchangeBlock(position, next);
}

function shakenOff(content: Content, stack: Stack): Stack {
  const block = stack.kind === 'block' ? content.block(stack.code) : undefined;
  return block && !isLayer(block) && snowIn(block)
    ? stackOf(underSnow(content, block, 0), stack.count)
    : stack;
}

export const snowCovered = defineBlockBehavior('SnowCovered', {
  description:
    'Is carried without its snow, which melts by a flame, or in mild air under a roof. Snow layers and every `snow` variant of `cover` have it.',
  appliesTo: ({ type }) => type.kind === 'block' && Boolean(snowIn(type)),
  resolvePick: ({ world, stack }) => shakenOff(world.content, stack),
  resolveDrops: ({ world, drops }) => drops.map((stack) => shakenOff(world.content, stack)),

  onRandomTick({ world, position, block }) {
    const isSheltered = world.rainHeightAt(position) >= neighbor(position, 'up').y;
    if (isWarmed(world, position) || (isSheltered && world.weatherAt(position).temperature > 0))
      setSnow(world, position, block, 0);
  },
});
