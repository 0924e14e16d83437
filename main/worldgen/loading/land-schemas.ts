import { WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import {
  type Field,
  field,
  integer,
  list,
  mapped,
  natFloatField,
  nested,
  number,
  object,
  rejectValue,
  required,
  type Schema,
  within,
} from '../../../shared/content/schema/index.ts';
import type { Curve } from '../math/curves.ts';

export const share = within(number, 0, 1);

export function scaleField(blocks: number, what: string): Field<number> {
  return field(within(number, 16), blocks, `The size of ${what}, in blocks.`);
}

export function nonEmpty<T>(schema: Schema<T[]>): Schema<T[]> {
  return mapped(schema, (items, place, context) =>
    items.length > 0
      ? items
      : rejectValue(context, place, `"${context.key}" has no usable entry.`, 'Give it at least one.'),
  );
}

const point = mapped(list(number), (pair, place, context) =>
  pair.length === 2
    ? { at: pair[0], value: pair[1] }
    : rejectValue(
        context,
        place,
        `A point of "${context.key}" must be two numbers.`,
        'Write it like [0, 1].',
      ),
);

function curveField(level: number, description: string): Field<Curve> {
  const curve = mapped(nonEmpty(list(point)), (points): Curve => points.toSorted((a, b) => a.at - b.at));
  return field(curve, [{ at: 0, value: level }], description);
}

const landform = object(
  {
    ruggedness: required(number, 'Where it lies on the ruggedness noise, about -1 to 1.'),
    variety: required(number, 'Where it lies on the variety noise, about -1 to 1.'),
    base: field(number, 0, 'Blocks added to the height of the continent.'),
    hills: field(number, 0, 'The height of broad hills.'),
    bumps: field(number, 0, 'The height of small hummocks.'),
    ridges: field(within(number, 0), 0, 'The height of sharp ridges.'),
    plateaus: field(within(number, 0), 0, 'The height of tablelands.'),
    terracing: field(share, 0, 'How far slopes break into ledges and cliffs.'),
    rain: field(number, 0, 'Added to the rainfall.'),
  },
  ['code'],
);

export const shapeSchema = object({
  seaLevel: field(within(integer, 32, WORLD_HEIGHT - 64), 110, 'The y of the top block of the sea.'),
  continentScale: scaleField(1500, 'continents and oceans'),
  continentHeights: curveField(4, 'Height above the sea by the continent noise, where 0 is the coast.'),
  ruggednessScale: scaleField(600, 'lowlands and mountain ranges'),
  varietyScale: scaleField(500, 'the areas that share a kind of lowland or highland'),
  hillScale: scaleField(120, 'hills'),
  ridgeScale: scaleField(260, 'mountains'),
  terraceHeight: field(within(number, 2), 9, 'The height of one ledge.'),
  rivers: nested(
    object({
      scale: scaleField(700, 'the land between rivers'),
      width: field(within(number, 0), 0, 'In blocks; 0 for no rivers.'),
      depth: field(within(number, 1), 4, 'In blocks.'),
    }),
    'Rivers, which run at sea level.',
  ),
  lakes: nested(
    object({
      chance: field(share, 0, 'That a square of 128 blocks has one, if its ground is level enough.'),
      radius: natFloatField({ avg: 17, var: 7 }, 'In blocks, 10 to 24.'),
      depth: natFloatField({ avg: 5, var: 2 }, 'In blocks.'),
    }),
    'Lakes above sea level.',
  ),
  landforms: field(
    nonEmpty(list(landform)),
    [{ ...landform.defaults, ruggedness: 0, variety: 0 }],
    'Each place is a blend of those nearest to its ruggedness and variety.',
  ),
});

export const climateSchema = object({
  temperatureScale: scaleField(1700, 'warm and cold lands'),
  temperatures: curveField(12, '°C at sea level by the temperature noise, about -1 to 1.'),
  coolingByHeight: curveField(0, 'Degrees lost by blocks above the sea.'),
  rainScale: scaleField(1000, 'wet and dry lands'),
  forestScale: scaleField(150, 'woods and clearings'),
  forestByRain: curveField(0.5, 'How much is wooded by rainfall; about 0.5 is half.'),
  growthByTemperature: curveField(1, 'Multiplies forest and shrubs, by °C.'),
  homeland: nested(
    object({
      radius: field(within(number, 1), 700, 'Where its influence ends, in blocks.'),
      temperature: field(number, 12, 'In °C.'),
      rain: field(share, 0.55, 'From 0 to 1.'),
    }),
    'The mild land at the middle of the world, where players start.',
  ),
});
