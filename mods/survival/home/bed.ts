import {
  type BlockContext,
  type BlockType,
  type Position,
  type WorldReader,
  defineBlockBehavior,
  isFreeFor,
  neighbor,
  opposite,
} from 'wildstead/api';
import { isHorizontal } from '../blocks/orientation.ts';
import { carriedAs } from '../blocks/variants.ts';
import { isNight, lieDown } from './sleep.ts';

/** The variant `side` is the way from the head to the feet. */
function otherHalf({
  world,
  position,
  block,
}: Omit<BlockContext<unknown, WorldReader>, 'properties'>):
  { position: Position; block: BlockType } | undefined {
  const { part, side } = block.variant;
  const other = world.content.variantOf(block, { part: part === 'head' ? 'feet' : 'head' });
  if (!other || other === block || !isHorizontal(side)) return undefined;
  return { position: neighbor(position, part === 'head' ? side : opposite(side)), block: other };
}

export const bed = defineBlockBehavior('BlockBed', {
  description:
    'Has a head and feet. A click makes it the place of respawn, and at night passes the time until morning.',

  ...carriedAs((content, block) => content.variantOf(block, { part: 'head', side: 'north' })),

  resolvePlacement({ world, position, block, look }) {
    const feet = world.content.variantOf(block, { part: 'feet', side: opposite(look) });
    const head = feet && otherHalf({ world, position, block: feet });
    return feet && head && isFreeFor(world, head.position, head.block) ? feet : null;
  },

  onAdded(context) {
    const other = otherHalf(context);
    if (other && isFreeFor(context.world, other.position, other.block))
      context.world.setBlock(other.position, other.block);
  },

  onRemoved(context) {
    const { world } = context;
    const other = otherHalf(context);
    if (other && world.blockAt(other.position) === other.block)
      world.setBlock(other.position, world.content.air);
  },

  hintPlaced: ({ world }) => [
    { button: 'use', text: isNight(world.days) ? 'game:hint-bed-sleep' : 'game:hint-bed-claim' },
  ],

  onUse(context) {
    const { position, block, player } = context;
    lieDown(player, (block.variant.part === 'feet' && otherHalf(context)?.position) || position);
  },
});

export const bedEntity = defineBlockBehavior('Bed', {
  description: 'Adds nothing: the class BlockBed does the work.',
});
