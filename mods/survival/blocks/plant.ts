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

/** Only for food and sure yields, or every tuft of a meadow would have a hint. */
const hintGathering: BlockHooks<unknown>['hintPlaced'] = ({ world, block, held }) => {
  if (block.nutritionProps) return [{ button: 'attack', hold: true, text: 'game:blockhint-gather' }];
  const heldTool = held && world.content.typeOf(held).tool;
  const drop = block.drops?.find(({ tool }) => !tool || tool === heldTool);
  if (drop?.kind !== 'item' || drop.quantity.avg < 1) return [];
  const gathered = { kind: drop.kind, code: drop.code, count: 1 };
  return [{ button: 'attack', hold: true, text: ['game:blockhint-gather-drop', gathered] }];
};

export const plants = ['BlockPlant', 'BlockRequireFertileGround'].map((name) =>
  defineBlockBehavior(name, {
    description: 'Stands on fertile ground or, with a side variant, clings to a wall.',
    ...rooted,
    hintPlaced: hintGathering,
  }),
);
