import {
  type Bound,
  type Schema,
  boolean,
  choice,
  field,
  integer,
  jsonObject,
  list,
  mapped,
  nested,
  number,
  object,
  optional,
  reference,
  rejectValue,
  required,
  within,
} from '../../../shared/content/schema/index.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { DimensionType } from '../../../shared/rules/dimensions.ts';
import { WORLD_HEIGHT, WORLD_RADIUS } from '../../../shared/voxel/coordinates.ts';
import type { BlockFinder } from './block-schemas.ts';

export const DIMENSION_FOLDER = 'config/dimensions/';
const LEAST_HEIGHT = 16;

const color = mapped(list(within(number, 0, 1)), (parts, place, context) =>
  parts.length === 3
    ? (parts as [number, number, number])
    : rejectValue(context, place, 'A colour has three numbers.', 'Give red, green and blue, from 0 to 1.'),
);
const across = within(number, -WORLD_RADIUS + 64, WORLD_RADIUS - 64);
const height = within(integer, 0, WORLD_HEIGHT);

export interface DimensionTerrain {
  type: 'overworld' | 'nether' | 'end' | 'custom';
  fill: number;
  layers: { block: number; thickness: number }[];
  liquid: number;
  level: number;
  relief: number;
  scale: number;
  features: { block: number; chance: number; height: number; width: number; hangs: boolean }[];
}

export interface DimensionPlan {
  settings: DimensionType;
  terrain: DimensionTerrain;
}

export function dimensionSchema(blocks: Pick<BlockFinder, 'id'>): Schema<DimensionPlan> {
  const layer = object({
    block: required(blocks.id, 'What it is made of.'),
    thickness: field(within(integer, 1, WORLD_HEIGHT), 1, 'In blocks.'),
  });
  const feature = object({
    block: required(blocks.id, 'What it is made of.'),
    chance: field(within(number, 0, 1), 0.01, 'For each block of dry ground.'),
    height: field(
      within(integer, 1, 64),
      1,
      'The most that it reaches. Each is between half of this and all.',
    ),
    width: field(within(number, 0, 4), 0, 'The radius of its foot, from which it tapers.'),
    hangs: field(boolean, false, 'From the ceiling, or from the underside of an island.'),
  });
  const terrain = object({
    fill: field(
      blocks.id,
      AIR,
      'The rock. Without one, and without layers, there is only a floor to arrive on.',
    ),
    layers: field(list(layer), [], 'On top of the rock, highest first.'),
    liquid: field(blocks.id, AIR, 'Fills the hollows that lie below `level`.'),
    level: field(height, 64, 'The mean height of the ground.'),
    relief: field(within(number, 0, 128), 10, 'How far hills rise above it. 0 is flat.'),
    scale: field(within(number, 4, 4096), 48, 'From a hill to the next hollow, in blocks.'),
    features: field(list(feature), [], 'Plants, pillars and spires.'),
  });
  const file = object({
    code: required(reference, 'Its name in commands. Its lang key is `dimension-<code>`.'),
    formerNames: field(
      list(reference),
      [],
      'A world that has one of these keeps its contents under the new code.',
    ),
    type: field(
      choice(['overworld', 'nether', 'end', 'custom']),
      'custom',
      'Land like the overworld’s from another seed, which ignores `terrain`; caverns; floating islands; or hills.',
    ),
    terrain: nested(terrain, 'What its land is made of.'),
    hasSky: field(boolean, true, 'Sun, moon, clouds and weather.'),
    hasCeiling: field(boolean, false, 'A roof of its rock, up to `maxHeight`.'),
    minHeight: field(height, 0, 'The lowest y of a block.'),
    maxHeight: field(height, WORLD_HEIGHT, 'One above the highest.'),
    ambientLight: field(within(integer, 0, 15), 15, 'Nowhere is darker than this.'),
    fogColor: optional(color, 'Of the horizon: red, green and blue, from 0 to 1.'),
    skyColor: optional(color, 'Overhead.'),
    gravity: field(within(number, 0.02, 8), 1, 'A factor on the overworld’s.'),
    coordinateScale: field(
      within(number, 0.001, 1000),
      1,
      'How many blocks of the overworld one of its own spans.',
    ),
    arrival: optional(
      object({ x: field(across, 0, 'East.'), y: field(height, 64, 'Up.'), z: field(across, 0, 'South.') }),
      'Everyone arrives near here, wherever they come from.',
    ),
    properties: field(jsonObject, {}, 'For code to read.'),
  });
  return mapped(file, ({ type, terrain: land, ...settings }: Bound<typeof file>, place, context) => {
    if (settings.code === 'game:overworld')
      return rejectValue(
        context,
        place,
        'The overworld is not a dimension of a file.',
        'Choose another code.',
      );
    if (settings.maxHeight - settings.minHeight >= LEAST_HEIGHT)
      return { settings, terrain: { ...land, type } };
    return rejectValue(context, place, `It is less than ${LEAST_HEIGHT} blocks high.`, 'Raise maxHeight.');
  });
}
