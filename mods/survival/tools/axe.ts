import { centerOf, defineItemBehavior } from 'wildstead/api';
import { clearCells } from './clear-cells.ts';
import { isGrown, treeAbove } from './tree.ts';
import { wearHeld } from './wear.ts';

/** Otherwise one oak would give a hundred sticks. */
const LEAVES_THAT_YIELD = 0.15;

export const axe = defineItemBehavior('ItemAxe', {
  description: 'Cutting a grown log fells the tree above it, for a point of durability a log.',

  hintHeld: ({ world, target }) =>
    target && isGrown(world.blockAt(target), 'wood')
      ? [{ button: 'attack', hold: true, text: 'game:hint-fell' }]
      : [],

  onBlockBrokenWith({ world, player, held, position, block }) {
    if (!isGrown(block, 'wood') || player.gameMode !== 'survival') return;
    const { logs, leaves } = treeAbove(world, position, block);
    if (logs.length + leaves.length === 0) return;
    for (const cell of leaves)
      if (world.random() > LEAVES_THAT_YIELD) world.setBlock(cell, world.content.air);
    clearCells(world, [...leaves, ...logs], held, position);
    world.playSound('game:effect/treefell', centerOf(position));
    wearHeld(world, player, logs.length);
  },
});
