import { conditionField, itemQuery } from '../../queries/query-schemas.ts';
import type { Place } from '../json/nodes.ts';
import {
  type Combustible,
  FOOD_CATEGORIES,
  type Grinding,
  MATERIALS,
  type Nutrition,
  SMELTING_TYPES,
  TOOLS,
  TRANSITIONS,
  type Transition,
} from '../material-values.ts';
import {
  type BindContext,
  type BoundFields,
  type Schema,
  boolean,
  choice,
  field,
  integer,
  jsonObject,
  located,
  mapped,
  natFloatField,
  number,
  object,
  optional,
  reference,
  required,
} from '../schema/index.ts';
import type { BlockDrop } from '../types.ts';
import type { Code, CollectibleKind, JsonObject, Stack } from '../values.ts';
import type { CatalogContext } from './type-context.ts';

export const tool = choice(TOOLS);
export const material = choice(MATERIALS, { liquid: 'water' });

export const stackFields = {
  type: field(choice(['block', 'item']), 'block', 'Whether the code is of a block or an item.'),
  code: required(located(reference), 'What it is.'),
  stackSize: field(integer, 1, 'How many.', ['quantity']),
  attributes: optional(jsonObject, 'Data that the stack carries.'),
};

export function makeStack(kind: CollectibleKind, code: Code, count: number, attributes?: JsonObject): Stack {
  return attributes && Object.keys(attributes).length > 0
    ? { kind, code, count, attributes }
    : { kind, code, count };
}

/** A stack of something that does not exist is reported and left out. */
export const stack: Schema<Stack, CatalogContext> = mapped(
  object(stackFields),
  ({ type, code, stackSize, attributes }, _place, { catalog, report }: CatalogContext) =>
    catalog.has(type, code.value)
      ? makeStack(type, code.value, stackSize, attributes)
      : void report(code.place, catalog.missing(type, code.value, code.place, 'that stack is left out')),
);

export const dropFields = {
  type: stackFields.type,
  code: optional(stackFields.code.schema, 'What drops.'),
  itemId: optional(itemQuery, 'An item query, in place of type and code. One of its items drops.'),
  condition: conditionField('It drops only while this state query holds.'),
  quantity: natFloatField({ avg: 1 }, 'How many; a fraction is the chance of one more.'),
  attributes: stackFields.attributes,
  tool: optional(tool, 'Drops only to this tool.'),
  lastDrop: field(boolean, false, 'If this drops, the entries after it do not.'),
};

export function dropOf(
  { type, code, itemId, condition, quantity, lastDrop, attributes, tool }: BoundFields<typeof dropFields>,
  place: Place,
  { report }: BindContext,
): BlockDrop | undefined {
  if (!code && !itemId) {
    const remedy = 'Add it, or an item query as "itemId".';
    return void report(place, {
      severity: 'error',
      code: 'missing-field',
      problem: '"code" is missing.',
      remedy,
    });
  }
  return {
    ...{ kind: type, code: code?.value ?? '', quantity, lastDrop },
    ...(itemId && { itemId }),
    ...(condition && { condition }),
    ...(attributes && { attributes }),
    ...(tool && { tool }),
  };
}

export const drop: Schema<BlockDrop, CatalogContext> = mapped(
  object(dropFields, ['dropModbyStat', 'stackSize']),
  (written, place, context: CatalogContext) => {
    const { type, code } = written;
    return !code || context.catalog.has(type, code.value)
      ? dropOf(written, place, context)
      : void context.report(
          code.place,
          context.catalog.missing(type, code.value, code.place, 'it is not dropped'),
        );
  },
);

export const combustible: Schema<Combustible, CatalogContext> = object({
  burnTemperature: field(integer, 0, 'The heat that it gives as a fuel, in °C.'),
  burnDuration: field(number, 0, 'Seconds that it burns for.'),
  heatResistance: field(integer, 500, 'The heat that it stands before it ignites.'),
  meltingPoint: field(integer, 0, 'The heat at which it melts or cooks.'),
  meltingDuration: field(number, 0, 'Seconds that this takes.'),
  maxTemperature: field(integer, 0, 'The most that it can be heated to; 0 is no limit.'),
  smokeLevel: field(number, 1, 'How much it smokes.'),
  smeltedStack: optional(stack, 'What it becomes.'),
  smeltedRatio: field(integer, 1, 'Inputs for one result.'),
  requiresContainer: field(boolean, true, 'Whether it needs a crucible or pot.'),
  smeltingType: field(choice(SMELTING_TYPES), 'smelt', 'What the change is called.'),
});

export const nutrition: Schema<Nutrition, CatalogContext> = object({
  foodCategory: field(choice(FOOD_CATEGORIES), 'fruit', 'The part of the diet that it feeds.'),
  satiety: field(number, 0, 'How much it fills.', ['saturation']),
  health: field(number, 0, 'Health gained; negative harms.'),
  intoxication: field(number, 0, 'How drunk it makes.'),
  psychedelic: field(number, 0, 'How much it bends the senses.'),
  saturationLossDelay: field(number, 10, 'Seconds before hunger sets in again.'),
  eatenStack: optional(stack, 'What is left over.'),
});

export const transition: Schema<Transition, CatalogContext> = object({
  type: field(choice(TRANSITIONS), 'none', 'The kind of change.'),
  freshHours: natFloatField({ avg: 36 }, 'Hours before it starts.'),
  transitionHours: natFloatField({ avg: 12 }, 'Hours that it takes.'),
  transitionedStack: optional(stack, 'What it becomes.'),
  transitionRatio: field(number, 1, 'Results for each input.'),
});

export const grinding: Schema<Grinding, CatalogContext> = object({
  groundStack: optional(stack, 'What a quern makes of it.', ['grindedStack']),
});
