import type { ItemSpawn, ModifierMode, QuantityModifier } from '../api/queries.ts';
import {
  type Field,
  type Schema,
  boolean,
  choice,
  field,
  integer,
  list,
  mapped,
  number,
  object,
  optional,
  record,
  required,
  text,
} from '../content/schema/index.ts';
import type { QueryKind } from './query-table.ts';

function query(kind: QueryKind): Schema<string> {
  return mapped(text, (written, place, context) => {
    if (written.trim() === '') return undefined;
    context.noteQuery?.({ kind, text: written, place });
    return written;
  });
}

const stateQuery = query('condition');
export const itemQuery = query('items');

export function conditionField(description: string): Field<string | undefined> {
  return optional(stateQuery, description);
}

const modifier: Schema<QuantityModifier> = object({
  id: optional(text, 'Its name, for patches.'),
  condition: conditionField('It applies only while this state query holds.'),
  modification: required(choice(['add', 'subtract', 'multiply', 'divide', 'set']), 'What it does.'),
  amount: field(number, 0, 'By how much.'),
  randomAmount: field(list(number), [], 'One of these, in place of amount.'),
});

export function modifiersField(description: string): Field<QuantityModifier[]> {
  return field(list(modifier), [], description);
}

export const modifierModeField: Field<ModifierMode> = field(
  choice(['stack', 'minimum', 'maximum']),
  'stack',
  'Whether the modifiers are chained, or the least or greatest of their results is kept.',
);

export const spawnFields: { [Name in keyof ItemSpawn]-?: Field<ItemSpawn[Name]> } = {
  id: field(text, '', 'Its name. By default, the item’s.'),
  itemId: optional(itemQuery, 'An item’s code, or an item query.'),
  randomItemId: field(list(itemQuery), [], 'One of these, in place of itemId.'),
  condition: conditionField('The entry counts only while this state query holds.'),
  perItemCondition: conditionField('Keeps the items for which this holds, each as Target.'),
  maxItems: optional(integer, 'Keeps no more items than this.'),
  minStack: field(integer, -1, 'The least count. Alone, it is the exact count.'),
  maxStack: field(integer, -1, 'The greatest count.'),
  quality: field(integer, -1, 'From 0 to 4.'),
  stackModifiers: modifiersField('Change the count.'),
  stackModifierMode: modifierModeField,
  qualityModifiers: modifiersField('Change the quality.'),
  qualityModifierMode: modifierModeField,
  isRecipe: field(boolean, false, 'Gives a note that teaches the item’s recipe, in its place.'),
  objectInternalName: optional(text, 'A name for PLAYER_HAS_ITEM_NAMED.'),
  objectDisplayName: optional(text, 'The name that players see: a lang key with its domain, or text.'),
  toolUpgradeLevel: field(integer, -1, 'Swaps a tool for its like of this tier.'),
  modData: field(record(text), {}, 'Attributes for the stack.'),
};
