import { RANDOM_TICKS_PER_DAY, defineBlockBehavior, neighbor, withCount } from 'wildstead/api';
import { rooted } from '../blocks/plant.ts';
import { withLastState } from '../blocks/variants.ts';
import { CROP_CLASS, cropPropsOf, isRipe, isSeedCode, stageOf } from './crop-props.ts';
import { describePlot } from './plot-text.ts';
import { isFarmland } from './plot.ts';
import { watering, wateringHints } from './watering.ts';

/** What a crop that is not on farmland manages, of its speed and of its harvest. */
const WILD_SHARE = 0.25;

export const crop = defineBlockBehavior(CROP_CLASS, {
  description:
    'Grows through the stages of its cropProps. Off farmland it has a quarter of the speed and of the harvest.',
  ...rooted,
  ...watering,

  describePlaced({ world, position }) {
    const soil = neighbor(position, 'down');
    return isFarmland(world.blockAt(soil)) ? describePlot(world, soil) : ['game:crop-wild'];
  },

  hintPlaced: (context) =>
    isRipe(context.block)
      ? [{ button: 'attack', hold: true, text: 'game:blockhint-harvest' }, ...wateringHints(context)]
      : wateringHints(context),

  onRandomTick({ world, position, block }) {
    if (isRipe(block) || isFarmland(world.blockAt(neighbor(position, 'down')))) return;
    const { stages, days } = cropPropsOf(world, block);
    const next = withLastState(world.content, block, String(stageOf(block) + 1));
    if (next && world.random() < (WILD_SHARE * (stages - 1)) / (days * RANDOM_TICKS_PER_DAY))
      world.exchangeBlock(position, next);
  },

  resolveDrops({ world, position, drops }) {
    if (isFarmland(world.blockAt(neighbor(position, 'down')))) return drops;
    const thinned = (count: number): number => Math.floor(count * WILD_SHARE + world.random());
    return drops.flatMap((stack) =>
      isSeedCode(stack.code) ? stack : (withCount(stack, thinned(stack.count)) ?? []),
    );
  },
});
