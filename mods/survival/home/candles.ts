import {
  type BlockType,
  type Click,
  type Position,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  defineItemBehavior,
  isFreeFor,
  neighbor,
} from 'wildstead/api';
import { isSupportedFrom } from '../blocks/support.ts';

const BUNCH = 'game:bunchocandles-';

/** One more in the clicked bunch, or else the first of a new one. */
function bunchAfter(
  world: WorldReader,
  { clicked, face }: Pick<Click, 'clicked' | 'face'>,
): { position: Position; block: BlockType } | undefined {
  const { code, variant } = world.blockAt(clicked);
  const isBunch = code.startsWith(BUNCH);
  const block = world.content.block(BUNCH + String(isBunch ? Number(variant.quantity) + 1 : 1));
  if (!block) return undefined;
  if (isBunch) return { position: clicked, block };
  const position = neighbor(clicked, face);
  return isFreeFor(world, position, block) && isSupportedFrom(world, position, 'down')
    ? { position, block }
    : undefined;
}

export const candle = defineItemBehavior('ItemCandle', {
  description: 'A click stands it on the ground, or adds it to a bunch of candles.',

  canUseHeld: (context) => bunchAfter(context.world, context) !== undefined,
  hintHeld: ({ world, target }) =>
    target && bunchAfter(world, { clicked: target, face: 'up' })
      ? [{ button: 'use', text: 'game:hint-candle-place' }]
      : [],

  onUseHeld(context) {
    const { world, player } = context;
    const bunch = bunchAfter(world, context);
    if (!bunch) return;
    world.setBlock(bunch.position, bunch.block);
    player.useUpHeld(1);
    world.playSound('game:player/build', centerOf(bunch.position));
  },
});

export const candles = defineBlockBehavior('BlockBunchOCandles', {
  description: 'Candles that stand together, and drop when the ground under them goes.',
  onNeighborChanged({ world, position }) {
    if (!isSupportedFrom(world, position, 'down')) world.breakBlock(position);
  },
});
