import { type BlockType, defineItemBehavior } from 'wildstead/api';
import { clearCells } from './clear-cells.ts';
import { cellsAround } from './tree.ts';
import { wearHeld } from './wear.ts';

const LEAVES_PER_POINT = 4;

const isLeaves = ({ material }: BlockType): boolean => material === 'leaves';

export const shears = defineItemBehavior('ItemShears', {
  description: 'Cutting leaves cuts all the leaves that touch them too.',

  hintHeld: ({ world, target }) =>
    target && isLeaves(world.blockAt(target))
      ? [{ button: 'attack', hold: true, text: 'game:hint-shear' }]
      : [],

  onBlockBrokenWith({ world, player, held, position, block }) {
    if (!isLeaves(block) || player.gameMode !== 'survival') return;
    const cells = cellsAround(position).filter((cell) => isLeaves(world.blockAt(cell)));
    clearCells(world, cells, held, position);
    wearHeld(world, player, Math.floor(cells.length / LEAVES_PER_POINT));
  },
});
