import {
  type BlockType,
  RANDOM_TICKS_PER_DAY,
  defineBlockBehavior,
  neighbor,
  withCount,
} from 'wildstead/api';
import { rooted } from './plant.ts';
import { lastStateOf, withLastState } from './variants.ts';

const DAYS_PER_MONTH = 9;
/** The share of its harvest that a crop gives when it has grown wild. */
const WILD_YIELD = 0.25;

function setting(block: BlockType, name: string): number {
  const entry = Object.entries(block.cropProps ?? {}).find(
    ([key]) => key.toLowerCase() === name.toLowerCase(),
  );
  return Number(entry?.[1] ?? 0);
}

export const crop = defineBlockBehavior('BlockCrop', {
  description: 'Grows wild through the stages of its cropProps, and then gives a quarter of its harvest.',
  ...rooted,

  hintPlaced: ({ block }) =>
    Number(lastStateOf(block)) >= setting(block, 'growthStages')
      ? [{ button: 'attack', hold: true, text: 'game:blockhint-harvest' }]
      : [],

  onRandomTick({ world, position, block }) {
    const stages = setting(block, 'growthStages');
    const days = setting(block, 'totalGrowthDays') || setting(block, 'totalGrowthMonths') * DAYS_PER_MONTH;
    const stage = Number(lastStateOf(block));
    const next = stage < stages ? withLastState(world.content, block, String(stage + 1)) : undefined;
    if (next && world.random() < (stages - 1) / (days * RANDOM_TICKS_PER_DAY))
      world.exchangeBlock(position, next);
  },

  resolveDrops({ world, position, drops }) {
    if (world.blockAt(neighbor(position, 'down')).code.includes('farmland')) return drops;
    const thinned = (count: number): number => Math.floor(count * WILD_YIELD + world.random());
    return drops.flatMap((stack) =>
      stack.code.includes('seed') ? stack : (withCount(stack, thinned(stack.count)) ?? []),
    );
  },
});
