import {
  HORIZONTAL_FACES,
  type BlockContext,
  type WorldReader,
  defineBlockBehavior,
  neighbor,
} from 'wildstead/api';
import { isSupportedFrom } from './support.ts';

function canGrow({ world, position, block }: BlockContext<unknown, WorldReader>): boolean {
  const wall = HORIZONTAL_FACES.find((face) => face === block.variant.side);
  return wall
    ? isSupportedFrom(world, position, wall)
    : world.blockAt(neighbor(position, 'down')).fertility > 0;
}

/** Stands on fertile ground, or with a `side` variant clings to a wall. */
export const plant = defineBlockBehavior('BlockPlant', {
  resolvePlacement: (context) => (canGrow(context) ? context.block : null),

  onNeighborChanged(context) {
    if (!canGrow(context)) context.world.breakBlock(context.position);
  },
});
