import { conditionField } from '../../queries/query-schemas.ts';
import { stackFields } from '../definitions/value-schemas.ts';
import { ListNode } from '../json/nodes.ts';
import {
  type Bound,
  type Schema,
  boolean,
  either,
  field,
  integer,
  jsonObject,
  list,
  located,
  mapped,
  number,
  object,
  optional,
  record,
  recursive,
  reference,
  text,
} from '../schema/index.ts';
import type { TagCondition } from './ingredient.ts';

const tagOrCondition = either(
  (node) => typeof node !== 'object',
  text,
  recursive(() => tagCondition),
);

const tagCondition: Schema<TagCondition> = either(
  (node) => node instanceof ListNode,
  // ["a", "b"] needs both; [["a"], ["b"]] needs either list.
  mapped(list(tagOrCondition), (parts) =>
    parts.every((part) => typeof part === 'string') ? { allOf: parts } : { anyOf: parts },
  ),
  object({
    allOf: optional(list(tagOrCondition), 'Each must hold.'),
    anyOf: optional(list(tagOrCondition), 'One must hold.'),
    noneOf: optional(list(tagOrCondition), 'None may hold.'),
  }),
);

const litres = optional(number, 'The amount of a liquid, in a barrel.');

export const outputSchema = object({ ...stackFields, litres }, ['name', 'isTool']);
export type WrittenOutput = Bound<typeof outputSchema>;

const ingredientFields = {
  ...stackFields,
  code: optional(
    located(reference),
    'A code, which may hold * or {name}. Without one, only type and tags count.',
  ),
  name: optional(text, "Makes one recipe for each text of the *, which then fills the output's {name}."),
  allowedVariants: optional(list(text), 'The only texts that the * may stand for.'),
  skipVariants: optional(list(text), 'Texts that the * may not stand for.'),
  tags: optional(tagCondition, 'Tags that the input must have.'),
  isTool: field(boolean, false, 'It is kept, and loses durability.'),
  toolDurabilityCost: field(integer, 1, 'What a tool loses.'),
  consume: field(boolean, true, 'False keeps it.'),
  durabilityChange: field(integer, 0, 'What a kept ingredient gains.'),
  break: field(boolean, true, 'False keeps it even when it is worn out.'),
  returnedStack: optional(outputSchema, 'Given to the player for each one used up.'),
  litres,
  consumeQuantity: optional(integer, 'In a barrel: how many are used up, if not all.'),
  consumeLitres: optional(number, 'In a barrel: how much is used up, if not all.'),
  recipeAttributes: optional(
    jsonObject,
    'On the grid: the requiresContent and requiresLitres of a container.',
  ),
};
export const ingredientSchema = located(object(ingredientFields));
export type WrittenIngredient = Bound<typeof ingredientSchema>;

/** The fields of every recipe whose wildcards expand. */
export const expandingFields = {
  enabled: field(boolean, true, 'False leaves the recipe out.'),
  condition: conditionField('It can be made only while this state query holds.'),
  name: optional(text, "Default: the file's."),
  allowedVariants: field(record(list(text)), {}, 'For each {name}, the only texts that it may stand for.'),
  skipVariants: field(record(list(text)), {}, 'For each {name}, texts that it may not stand for.'),
};
