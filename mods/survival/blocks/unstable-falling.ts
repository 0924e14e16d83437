import {
  type BlockContext,
  type ServerApi,
  blockOf,
  canReplace,
  centerOf,
  defineBlockBehavior,
  neighbor,
  stackOf,
} from 'wildstead/api';

const DELAY_TICKS = 2;

function checkSoon({ world, position }: BlockContext<unknown>): void {
  world.scheduleTick(position, DELAY_TICKS);
}

/** Sand and gravel drop once nothing holds them up. */
export const unstableFalling = defineBlockBehavior('UnstableFalling', {
  onAdded: checkSoon,
  onNeighborChanged: checkSoon,

  onScheduledTick({ world, position, block }) {
    if (position.y === 0 || !canReplace(world.blockAt(neighbor(position, 'down')), block)) return;
    world.setBlock(position, world.content.air);
    world.spawnEntity('fallingBlock', { ...centerOf(position), y: position.y }, stackOf(block));
  },
});

/** A falling block settles where it lands, or drops as an item if that place is taken. */
export function landFallingBlocks({ world, on }: ServerApi): void {
  on('entityCameToRest', ({ entity }) => {
    if (entity.kind !== 'fallingBlock') return;
    const { position, stack } = entity;
    const block = world.content.block(stack.code);
    const cell = blockOf(position);
    entity.setStack(null);
    if (block && canReplace(world.blockAt(cell), block)) world.setBlock(cell, block);
    else world.dropStack(position, stack);
  });
}
