import {
  type BlockType,
  type CollectibleType,
  type Content,
  type Position,
  type WorldReader,
  defineItemBehavior,
  isFreeFor,
  neighbor,
  stackOf,
} from 'wildstead/api';
import { blockNamed } from '../blocks/variants.ts';
import { soundAt } from '../fire/common.ts';

function saplingOf(content: Content, { code, variant }: CollectibleType): BlockType | undefined {
  return blockNamed(content, `${code.split(':')[0]}:sapling-${variant.type}-free`);
}

function bedFor(world: WorldReader, clicked: Position, sapling: BlockType | undefined): Position | undefined {
  return [clicked, neighbor(clicked, 'up')].find(
    (cell) =>
      sapling &&
      isFreeFor(world, cell, sapling) &&
      world.blockAt(neighbor(cell, 'down')).fertility > 0 &&
      world.liquidAt(cell) === world.content.air,
  );
}

export const treeSeed = defineItemBehavior('ItemTreeSeed', {
  description: 'A click on fertile ground plants the sapling that its variant `type` names.',

  canUseHeld: ({ world, held, clicked }) =>
    bedFor(world, clicked, saplingOf(world.content, world.content.typeOf(held))) !== undefined,
  hintHeld: ({ world, held, target }) =>
    target && bedFor(world, target, saplingOf(world.content, world.content.typeOf(held)))
      ? [{ button: 'use', text: 'game:treeseed-plant' }]
      : [],

  onUseHeld({ world, held, clicked, player }) {
    const sapling = saplingOf(world.content, world.content.typeOf(held));
    const bed = bedFor(world, clicked, sapling);
    if (!sapling || !bed) return;
    world.setBlock(bed, sapling);
    player.useUpHeld(1);
    soundAt(world, bed, 'block/plant');
  },

  listWays({ content, type }) {
    const sapling = saplingOf(content, type);
    if (!sapling) return [];
    const note = 'game:way-planting-tree-note';
    return [
      { method: 'game:way-planting-tree', inputs: [[stackOf(type)]], outputs: [stackOf(sapling)], note },
    ];
  },
});
