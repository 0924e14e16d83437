import {
  type BlockContext,
  type BlockType,
  type Hint,
  type Position,
  type WorldReader,
  defineBlockBehavior,
  isFreeFor,
  neighbor,
  opposite,
  property,
  stackOf,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { isHorizontal } from './orientation.ts';
import { isSupportedFrom } from './support.ts';
import { carriedAs, lastStateOf, withLastState } from './variants.ts';

type Way = 'up' | 'down';
type Context = BlockContext<{ isCrude: boolean; isFlexible: boolean }, WorldReader>;

function isSameKind(a: BlockType, b: BlockType): boolean {
  const stem = (block: BlockType): string => block.code.replace(/[^-]*$/, '');
  return a.variant.material === undefined
    ? stem(a) === stem(b)
    : a.variant.material === b.variant.material && b.climbable;
}

/** The last rung of the column, going that way. */
function endOfColumn({ world, position, block }: Context, way: Way): Position {
  let rung = position;
  while (isSameKind(block, world.blockAt(neighbor(rung, way)))) rung = neighbor(rung, way);
  return rung;
}

/** Some rung of its column must rest on a wall, or an end on a floor or ceiling. */
function isHeld(context: Context): boolean {
  const { world, position, block, properties } = context;
  const wall = lastStateOf(block);
  const top = endOfColumn(context, 'up');
  const bottom = properties.isFlexible ? position : endOfColumn(context, 'down');
  for (let y = bottom.y; y <= top.y; y++) {
    if (isHorizontal(wall) && isSupportedFrom(world, { ...position, y }, wall)) return true;
  }
  if (properties.isCrude) return false;
  return (
    isSupportedFrom(world, top, 'up') || (!properties.isFlexible && isSupportedFrom(world, bottom, 'down'))
  );
}

export const ladder = defineBlockBehavior('Ladder', {
  description: 'Leans on a wall. A click with another ladder lengthens its column.',
  properties: {
    dropBlockFace: property.text('north', 'The variant that is dropped and picked.'),
    isCrude: property.boolean(false, 'A floor or ceiling does not hold it.'),
    isFlexible: property.boolean(
      false,
      'It only hangs. A sneaking click lengthens it, and a plain one takes its lowest part.',
    ),
  },

  ...carriedAs<{ dropBlockFace: string }>((content, block, { dropBlockFace }) =>
    withLastState(content, block, dropBlockFace),
  ),

  resolvePlacement(context) {
    const { world, block, clicked, face, look, point, properties } = context;
    const column = { ...context, position: clicked, block: world.blockAt(clicked) };
    if (isSameKind(block, column.block)) {
      const ways: Way[] = properties.isFlexible ? ['down'] : point.y < 0.5 ? ['down', 'up'] : ['up', 'down'];
      const position = ways
        .map((way) => neighbor(endOfColumn(column, way), way))
        .find((end) => isFreeFor(world, end, block));
      return position ? { position, block: column.block } : null;
    }
    const turned = withLastState(world.content, block, isHorizontal(face) ? opposite(face) : look) ?? block;
    return isHeld({ ...context, block: turned }) ? turned : null;
  },

  hintPlaced({ world, block, held, properties: { isFlexible } }) {
    const another = held?.kind === 'block' && world.content.block(held.code);
    const lengthen: Hint = { button: 'use', text: 'game:blockhint-lengthen', sneak: isFlexible };
    const hints = another && isSameKind(another, block) ? [lengthen] : [];
    return isFlexible ? [...hints, { button: 'use', text: 'game:blockhint-shorten' }] : hints;
  },

  canUse: ({ sneaking, properties }) => properties.isFlexible && !sneaking,

  onUse(context) {
    const { world, block, player, properties } = context;
    world.setBlock(endOfColumn(context, 'down'), world.content.air);
    giveOrDrop(
      world,
      player,
      stackOf(withLastState(world.content, block, properties.dropBlockFace) ?? block),
    );
  },

  onNeighborChanged(context) {
    if (!isHeld(context)) context.world.breakBlock(context.position);
  },
});
