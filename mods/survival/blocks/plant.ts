import {
  type BlockContext,
  type BlockHooks,
  type WorldReader,
  defineBlockBehavior,
  neighbor,
} from 'wildstead/api';
import { isHorizontal } from './orientation.ts';
import { isSupportedFrom } from './support.ts';

function canGrow({ world, position, block }: BlockContext<unknown, WorldReader>): boolean {
  const { side } = block.variant;
  return isHorizontal(side)
    ? isSupportedFrom(world, position, side)
    : world.blockAt(neighbor(position, 'down')).fertility > 0;
}

export const rooted = {
  resolvePlacement: (context) => (canGrow(context) ? context.block : null),

  onNeighborChanged(context) {
    if (!canGrow(context)) context.world.breakBlock(context.position);
  },
} satisfies BlockHooks<unknown>;

export const plants = ['BlockPlant', 'BlockSapling', 'BlockRequireFertileGround'].map((name) =>
  defineBlockBehavior(name, {
    description: 'Stands on fertile ground or, with a side variant, clings to a wall.',
    ...rooted,
  }),
);
