import { type BlockType, type Position, type World, defineBlockBehavior, neighbor } from 'wildstead/api';
import { cellsAround, isGrown } from '../tools/tree.ts';

const BARE = 'none';
const LIGHT = { toGrow: 12, toLive: 3 };
const GROWS_FROM_CELSIUS = 4;
/** Of each random tick, which makes about eight hours. */
const CHANCE_TO_CHANGE = 0.15;

const hasGrass = ({ variant }: BlockType): boolean => (variant.grasscoverage ?? BARE) !== BARE;

/** As thick as a neighbour's, so that a dry land's thin grass stays thin. */
function coverageDue(world: World, position: Position, soil: BlockType): string | undefined {
  const above = neighbor(position, 'up');
  const { sun, block: lamp } = world.lightAt(above);
  const light = world.liquidAt(above) === world.content.air ? Math.max(sun, lamp) : 0;
  // Generated land is left as it is, or every wood would be saved and drawn again for nothing.
  if (hasGrass(soil))
    return light < LIGHT.toLive && !isGrown(world.blockAt(above), 'wood') ? BARE : undefined;
  if (light < LIGHT.toGrow || world.weatherAt(position).temperature < GROWS_FROM_CELSIUS) return undefined;
  return cellsAround(position)
    .map((cell) => world.blockAt(cell))
    .findLast(hasGrass)?.variant.grasscoverage;
}

export const grassy = defineBlockBehavior('Grassy', {
  description:
    'Grass creeps onto it in the light, and dies in the dark or under water. All soil with the variant group `grasscoverage` has it.',
  appliesTo: ({ type }) => type.kind === 'block' && type.fertility > 0 && 'grasscoverage' in type.variant,

  onRandomTick({ world, position, block }) {
    const grasscoverage = world.random() < CHANCE_TO_CHANGE && coverageDue(world, position, block);
    const next = grasscoverage && world.content.variantOf(block, { grasscoverage });
    if (next) world.exchangeBlock(position, next);
  },
});
