import { AIR } from '../../../shared/content/registry.ts';
import {
  choice,
  field,
  list,
  mapped,
  natFloat,
  natFloatField,
  number,
  object,
  optional,
  rejectValue,
  required,
  type Schema,
  within,
} from '../../../shared/content/schema/index.ts';
import { largest } from '../math/random.ts';
import { FERTILE, NOT_BARREN, type Patch, PLACEMENTS } from '../terrain-plan.ts';
import type { BlockFinder } from './block-schemas.ts';
import { conditionsOf, limitFields } from './conditions.ts';
import { habitatOf } from './habitat.ts';

const MOST_TRIES = 1024;
const MOST_BLOCKS_PER_COLUMN = 65_536;
/** A patch that keeps to less rain than this is of desert plants. */
const DESERT_RAIN = 0.35;

export function patchSchema(blocks: BlockFinder, rockNames: string[]): Schema<Omit<Patch, 'key'>> {
  const choices = blocks.byRock(rockNames);
  const storey = object({
    code: required(choices, 'The block.'),
    count: field(natFloat(), natFloat({ avg: 1 }).defaults, 'How many of it.'),
  });
  const patch = object({
    ...limitFields({ minTemp: -30, maxTemp: 40, minY: -0.3, maxY: 1 }),
    blockCodes: required(list(choices), 'The blocks to scatter.'),
    stack: field(list(storey), [], 'Further blocks on top of each, or below one that hangs.'),
    placement: field(choice(PLACEMENTS), 'onsurface', 'Where the blocks go.'),
    chance: field(within(number, 0, MOST_TRIES), 0.05, 'Patches per column of chunks.'),
    quantity: natFloatField({ avg: 7, var: 7 }, 'Blocks per patch.'),
    offsetX: natFloatField({ var: 5, dist: 'gaussian' }, 'How far east of the middle a block lies.'),
    offsetZ: natFloatField({ var: 5, dist: 'gaussian' }, 'How far south of the middle a block lies.'),
    minWaterDepth: field(number, 0, 'For blocks in or on water.'),
    maxWaterDepth: field(number, Infinity, 'For blocks in or on water.'),
    onBlocks: optional(blocks.ids, 'The only blocks that it may stand on.'),
  });

  return mapped(patch, (entry, place, context) => {
    const { placement, chance, quantity, offsetX, offsetZ, minWaterDepth, maxWaterDepth } = entry;
    if (Math.ceil(chance) * largest(quantity) > MOST_BLOCKS_PER_COLUMN) {
      const problem = `This patch could place over ${MOST_BLOCKS_PER_COLUMN} blocks in one column of chunks.`;
      return rejectValue(context, place, problem, 'Lower its "chance" or its "quantity".');
    }
    if (entry.blockCodes.length === 0) return undefined;
    const scattered = entry.blockCodes.flat();
    const habitats = scattered.map((ids) => {
      const own = habitatOf(blocks.registry.blocks[ids.find((id) => id !== AIR) ?? AIR], placement);
      const minDepth = Math.max(own.minDepth, own.maxDepth > 0 ? minWaterDepth : 0);
      return { ...own, minDepth, maxDepth: Math.min(own.maxDepth, maxWaterDepth) };
    });
    return {
      blocks: scattered,
      habitats,
      soil: entry.maxRain <= DESERT_RAIN ? NOT_BARREN : FERTILE,
      stack: entry.stack.map(({ code, count }) => ({ block: code[0], count })),
      conditions: conditionsOf(entry),
      onBlocks: entry.onBlocks && new Set(entry.onBlocks),
      placement,
      chance,
      quantity,
      offsetX,
      offsetZ,
    };
  });
}
