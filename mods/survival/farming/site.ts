import {
  MINI_DIMENSION,
  type Position,
  type PropertyValues,
  type World,
  neighbor,
  offset,
  property,
} from 'wildstead/api';
import { blockNamed } from '../blocks/variants.ts';
import { MOIST, PERCENT, type Site } from './growth.ts';
import { luckAt } from './luck.ts';

const WATER_REACH = 4;
const WEED_HOURS = { least: 36, most: 96 };

export const soilSettings = {
  nutrients: property.number(50, 'The percent of N, P and K that it starts with, and comes back to.'),
  delayGrowthBelowSunlight: property.number(19, 'The least sunlight, of 24, for full speed.'),
  lossPerLevel: property.number(0.1, 'The share of speed that each level less costs.'),
  weedBlockCodes: property.list(
    property.group(
      { code: property.code('The weed.'), chance: property.number(1, 'Its weight among the others.') },
      'What grows on it when it lies bare.',
    ),
  ),
};
export type SoilSettings = PropertyValues<typeof soilSettings>;

/** Ice counts, or a field would fare differently for being watched while its pond froze. */
const isWater = (world: World, cell: Position): boolean =>
  world.liquidAt(cell).liquidCode === 'water' || world.blockAt(cell).material === 'ice';

function seepageAt(world: World, soil: Position): number {
  for (let distance = 1; distance <= WATER_REACH; distance++) {
    for (let x = -distance; x <= distance; x++) {
      const stride = Math.abs(x) === distance ? 1 : 2 * distance;
      for (let z = -distance; z <= distance; z += stride) {
        if (isWater(world, offset(soil, x, 0, z)) || isWater(world, offset(soil, x, -1, z)))
          return 1 - ((1 - MOIST) * distance) / WATER_REACH;
      }
    }
  }
  return 0;
}

function roofOver(world: World, soil: Position): Site['roof'] {
  const y = world.rainHeightAt(soil);
  if (y <= soil.y + 1) return 'none';
  // Snow may lie on the panes.
  return [y, y - 1].some((height) => world.blockAt({ ...soil, y: height }).material === 'glass')
    ? 'glass'
    : 'solid';
}

function weedOf(world: World, soil: Position, weeds: SoilSettings['weedBlockCodes']): Site['weed'] {
  let draw = luckAt(soil, 1) * weeds.reduce((sum, { chance }) => sum + chance, 0);
  const block = blockNamed(world.content, weeds.find(({ chance }) => (draw -= chance) < 0)?.code);
  const hours = WEED_HOURS.least + Math.floor(luckAt(soil, 2) * (WEED_HOURS.most - WEED_HOURS.least));
  return block ? { code: block.code, hours } : null;
}

export function survey(world: World, soil: Position, settings: SoilSettings): Site {
  const shade = Math.max(0, settings.delayGrowthBelowSunlight - world.lightAt(neighbor(soil, 'up')).sun);
  // Nothing grows aboard.
  const light = soil.dimension === MINI_DIMENSION ? 0 : Math.max(0, 1 - shade * settings.lossPerLevel);
  return {
    richness: Math.round(settings.nutrients * PERCENT),
    seepage: seepageAt(world, soil),
    light,
    roof: roofOver(world, soil),
    weed: light > 0 ? weedOf(world, soil, settings.weedBlockCodes) : null,
  };
}
