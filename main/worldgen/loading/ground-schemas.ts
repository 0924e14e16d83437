import { pathOf } from '../../../shared/content/codes.ts';
import { AIR } from '../../../shared/content/registry.ts';
import {
  field,
  integer,
  list,
  mapped,
  natFloatField,
  number,
  object,
  optional,
  required,
  type Schema,
  within,
} from '../../../shared/content/schema/index.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import { WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import type { CavePlan, GeologyPlan, SoilPlan } from '../terrain-plan.ts';
import type { BlockFinder } from './block-schemas.ts';
import { conditionsOf, limitFields } from './conditions.ts';
import { nonEmpty, scaleField, share } from './land-schemas.ts';

const height = within(integer, 0, WORLD_HEIGHT);

/** What `{rock}` stands for: `granite` for `rock-granite`. */
export function rockName({ variant, code }: BlockType): string {
  return variant.rock ?? pathOf(code).slice(pathOf(code).lastIndexOf('-') + 1);
}

export function geologySchema(blocks: BlockFinder): Schema<GeologyPlan> {
  const rocks: number[] = [];
  const rock = mapped(blocks.id, (id) => (rocks.includes(id) ? rocks.indexOf(id) : rocks.push(id) - 1));
  const formation = object({
    top: field(height, WORLD_HEIGHT, 'The y at which the next formation starts, before folding.'),
    rocks: required(nonEmpty(list(rock)), 'The blocks of its beds, which repeat in this order.'),
    thickness: natFloatField({ avg: 6, var: 4 }, 'Of one bed, in blocks.'),
  });
  const province = object(
    {
      weight: field(within(number, 0), 1, 'How common it is.'),
      sediment: required(rock, 'The rock that its sand and gravel come from.'),
      formations: required(nonEmpty(list(formation)), 'From the bottom up.'),
    },
    ['code'],
  );
  const file = object({
    floor: optional(blocks.id, 'The block at y 0.'),
    provinceScale: scaleField(480, 'provinces'),
    foldScale: scaleField(240, 'the folds in the beds'),
    foldHeight: field(number, 30, 'How far beds are lifted or sunk.'),
    provinces: required(nonEmpty(list(province)), 'The kinds of ground.'),
  });
  return mapped(file, (geology) => ({ ...geology, floor: geology.floor ?? rocks[0], rocks }));
}

/** For when the geology file is unusable: there must still be something to stand on. */
export function plainGeology(rock: number): GeologyPlan {
  const thickness = { avg: WORLD_HEIGHT, var: 0, offset: 0, dist: 'uniform' } as const;
  const provinces = [{ weight: 1, sediment: 0, formations: [{ top: WORLD_HEIGHT, rocks: [0], thickness }] }];
  return { floor: rock, rocks: [rock], provinceScale: 512, foldScale: 512, foldHeight: 0, provinces };
}

export function soilSchema(
  blocks: BlockFinder,
  rockNames: string[],
): Schema<SoilPlan> & { defaults: SoilPlan } {
  const layer = mapped(blocks.byRock(rockNames), ([first]) => first);
  const soil = object(
    {
      ...limitFields(),
      top: optional(layer, 'The top block; without it the rock stays bare.'),
      under: optional(layer, 'The blocks below the top, if they differ.'),
      depth: field(within(number, 0, 32), 4, 'Of both together on level ground, in blocks.'),
      cover: field(blocks.ids, [], 'What lies or grows on it, from the lowest to the tallest.'),
      coverDensity: field(share, 1, 'The share of the ground that is covered.'),
      treeCover: field(blocks.id, AIR, 'What settles on the leaves above it.'),
    },
    ['code'],
  );
  const soils = list(
    mapped(soil, ({ top, under, depth, cover, coverDensity, treeCover, ...limits }) => {
      return { conditions: conditionsOf(limits), top, under, depth, cover, coverDensity, treeCover };
    }),
  );
  return object({
    water: field(blocks.id, AIR, 'The source block of seas, lakes and rivers.'),
    ice: field(blocks.id, AIR, 'What their surface freezes to.'),
    freezesBelow: field(number, -4, 'In °C.'),
    soils: field(soils, [], 'Each place gets the first that suits it.'),
  });
}

export function caveSchema(blocks: BlockFinder): Schema<CavePlan> & { defaults: CavePlan } {
  const count = within(number, 0, 32);
  return object({
    tunnels: field(count, 0, 'Tunnels that start underground, per square of 128 blocks.'),
    entrances: field(count, 0, 'Tunnels that start at the surface, per square of 128 blocks.'),
    length: natFloatField({ avg: 200, var: 80 }, 'Of a tunnel, in blocks, up to 1,000.'),
    radius: natFloatField({ avg: 2.6, var: 0.8 }, 'Of a tunnel, up to 10.'),
    forkChance: field(within(number, 0, 4), 1, 'Forks per 100 blocks of tunnel.'),
    cavernChance: field(within(number, 0, 4), 0.2, 'Caverns per 100 blocks of tunnel.'),
    cavernRadius: natFloatField({ avg: 11, var: 4 }, 'Up to 20.'),
    lava: field(blocks.id, AIR, 'The source block that fills the deepest caves.'),
    lavaLevel: field(within(integer, 0, 24), 10, 'The y of its surface.'),
  });
}
