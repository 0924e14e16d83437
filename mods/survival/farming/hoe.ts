import {
  type BlockType,
  type Content,
  type Position,
  type Way,
  type WorldReader,
  canReplace,
  centerOf,
  defineItemBehavior,
  neighbor,
  stackOf,
} from 'wildstead/api';
import { wearHeld } from '../tools/wear.ts';
import { plotAt, soilUnder } from './plot.ts';

function farmlandFrom(content: Content, { code, variant }: BlockType): BlockType | undefined {
  return code.startsWith('game:soil-') ? content.block(`game:farmland-dry-${variant.fertility}`) : undefined;
}

/** The soil that a click means: grass that grows on it is hoed away. */
function tillingAt(
  world: WorldReader,
  clicked: Position,
): { cell: Position; farmland: BlockType } | undefined {
  for (const cell of [clicked, neighbor(clicked, 'down')]) {
    const farmland = farmlandFrom(world.content, world.blockAt(cell));
    const above = neighbor(cell, 'up');
    if (farmland && canReplace(world.blockAt(above), farmland) && !world.liquidAt(above).liquidCode)
      return { cell, farmland };
  }
  return undefined;
}

/** The farmland there, if weeds or a dead crop stand on it. */
function overgrownAt(world: WorldReader, clicked: Position): Position | undefined {
  const soil = soilUnder(world, clicked);
  const state = soil && plotAt(world, soil)?.state;
  return state === 'weedy' || state === 'dead' ? soil : undefined;
}

export const hoe = defineItemBehavior('ItemHoe', {
  description: 'A click tills open soil into farmland of the same fertility, or weeds farmland.',

  hintHeld({ world, target }) {
    if (target && overgrownAt(world, target)) return [{ button: 'use', text: 'game:hint-weed' }];
    return target && tillingAt(world, target) ? [{ button: 'use', text: 'game:hint-till' }] : [];
  },

  canUseHeld: ({ world, clicked, sneaking }) =>
    !sneaking && (overgrownAt(world, clicked) ?? tillingAt(world, clicked)) !== undefined,

  onUseHeld({ world, player, clicked }) {
    const tilling = tillingAt(world, clicked);
    const cell = tilling?.cell ?? overgrownAt(world, clicked);
    if (!cell) return;
    const above = neighbor(cell, 'up');
    if (world.blockAt(above) !== world.content.air) world.breakBlock(above);
    if (tilling) world.setBlock(cell, tilling.farmland);
    world.playSound('game:block/dirt', centerOf(cell));
    world.spawnParticles(
      { ...centerOf(above), y: above.y },
      { color: [96, 70, 46], count: 14, speed: 2, gravity: 1 },
    );
    wearHeld(world, player, 1);
  },
});

export function tillingWays(content: Content): Way[] {
  const hoes = content.items.filter(({ className }) => className === hoe.name).map((type) => stackOf(type));
  return [...Map.groupBy(content.blocks, (block) => farmlandFrom(content, block))].flatMap(
    ([farmland, soils]) =>
      farmland
        ? {
            method: 'game:way-tilling',
            inputs: [soils.map((soil) => stackOf(soil))],
            tools: [hoes],
            outputs: [stackOf(farmland)],
            note: 'game:way-tilling-note',
          }
        : [],
  );
}
