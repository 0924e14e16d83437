import { type Position, type Stack, type World, canMerge, centerOf } from 'wildstead/api';

const LEAF_GREEN: [number, number, number] = [84, 128, 56];
const MAX_BURSTS = 24;

/** Breaks many blocks, and heaps their drops in one place, where they are easy to pick up. */
export function clearCells(world: World, cells: Position[], tool: Stack, heapAt: Position): void {
  const heap: Stack[] = [];
  const cellsPerBurst = Math.ceil(cells.length / MAX_BURSTS);
  for (const [index, cell] of cells.entries()) {
    for (const drop of world.dropsAt(cell, tool)) {
      const room = world.content.typeOf(drop).maxStackSize - drop.count;
      const at = heap.findIndex((stack) => canMerge(stack, drop) && stack.count <= room);
      if (at < 0) heap.push(drop);
      else heap[at] = { ...drop, count: heap[at].count + drop.count };
    }
    if (index % cellsPerBurst === 0 && world.blockAt(cell).material !== 'wood')
      world.spawnParticles(centerOf(cell), {
        color: LEAF_GREEN,
        count: 12,
        speed: 2,
        size: 0.14,
        lifeSeconds: 2,
      });
    world.setBlock(cell, world.content.air);
  }
  for (const stack of heap) world.dropStack(centerOf(heapAt), stack);
}
