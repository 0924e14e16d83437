import { type BlockContext, type WorldReader, defineBlockBehavior } from 'wildstead/api';
import { putOutFirepit } from '../fire/firepit.ts';
import { douse, rainOn } from './rain.ts';

/** A newcomer has no roof yet. */
const DAYS_OF_GRACE = 3;
/** By class: the least rain that puts it out. Only a downpour is too much for a torch. */
const DOUSED_BY: Partial<Record<string, number>> = { BlockFirepit: 0.5, BlockTorch: 0.9 };

function isDrowning({ world, position, block }: BlockContext<unknown, WorldReader>): boolean {
  const isHeavy = rainOn(world, position) >= (DOUSED_BY[block.className ?? ''] ?? Infinity);
  return isHeavy && world.days >= DAYS_OF_GRACE && !world.weatherAt(position).isSnow;
}

export const openFlame = defineBlockBehavior('OpenFlame', {
  description: 'Heavy rain puts it out, unless it has a roof. Burning firepits and torches have it.',
  appliesTo: ({ type }) => type.attributes.aflame === true && (type.className ?? '') in DOUSED_BY,
  describePlaced: (context) => (isDrowning(context) ? ['game:flame-needs-roof'] : []),

  onRandomTick(context) {
    const { world, position, block } = context;
    if (!isDrowning(context)) return;
    if (block.className === 'BlockFirepit') putOutFirepit(world, position);
    else world.exchangeBlock(position, world.content.variantOf(block, { state: 'extinct' }) ?? block);
    douse(world, position);
  },
});
