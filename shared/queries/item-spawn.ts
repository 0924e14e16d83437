import type { ItemSpawn, ModifierMode, QuantityModifier, QueryContext } from '../api/queries.ts';
import type { Content } from '../api/world.ts';
import type { JsonObject, Stack } from '../content/values.ts';
import { stackOf } from '../inventory/stacks.ts';
import { BEST_QUALITY, qualityOf } from './item-traits.ts';

const MOST_IN_A_STACK = 9999;
const OPERATIONS: Record<QuantityModifier['modification'], (value: number, amount: number) => number> = {
  add: (value, amount) => value + amount,
  subtract: (value, amount) => value - amount,
  multiply: (value, amount) => value * amount,
  divide: (value, amount) => (amount === 0 ? value : value / amount),
  set: (_value, amount) => amount,
};

export function pickFrom<Value>(values: readonly Value[], { random }: QueryContext): Value | undefined {
  return values.length > 1 ? values[Math.floor(random() * values.length)] : values[0];
}

export function modify(
  value: number,
  modifiers: readonly QuantityModifier[],
  mode: ModifierMode,
  context: QueryContext,
): number {
  let result: number | undefined;
  for (const { condition, modification, amount, randomAmount } of modifiers) {
    if (!context.world.queries.holds(condition, context)) continue;
    const from = mode === 'stack' ? (result ?? value) : value;
    const next = OPERATIONS[modification](from, pickFrom(randomAmount, context) ?? amount);
    result = mode === 'stack' ? next : (mode === 'minimum' ? Math.min : Math.max)(next, result ?? next);
  }
  return result ?? value;
}

/** Before the fields that change each stack are applied. */
export function candidatesOf(entry: ItemSpawn, context: QueryContext): Stack[] {
  const { queries } = context.world;
  const query = pickFrom(entry.randomItemId, context) ?? entry.itemId;
  const kept: Stack[] = [];
  for (const target of query === undefined ? [] : queries.items(query, context)) {
    if (kept.length >= (entry.maxItems ?? Infinity)) break;
    if (queries.holds(entry.perItemCondition, { ...context, target })) kept.push(target);
  }
  return kept;
}

function ofTier(content: Content, stack: Stack, tier: number): Stack {
  const { tool } = content.typeOf(stack);
  const stem = `${stack.code.split('-')[0]}-`;
  const upgraded = content.items.find(
    (type) => tool && type.tool === tool && type.toolTier === tier && type.code.startsWith(stem),
  );
  return upgraded ? { ...stack, code: upgraded.code } : stack;
}

/** Undefined if the modifiers leave none of it. */
export function applySpawnFields(entry: ItemSpawn, found: Stack, given: QueryContext): Stack | undefined {
  const { content } = given.world;
  const target = entry.toolUpgradeLevel < 0 ? found : ofTier(content, found, entry.toolUpgradeLevel);
  if (entry.isRecipe) {
    const note = content.items.find(({ attributes }) => attributes.teachesRecipe === true);
    return note && { ...stackOf(note), attributes: { teaches: target.code } };
  }

  const context = { ...given, target };
  const least = entry.minStack > 0 ? entry.minStack : entry.maxStack > 0 ? 1 : target.count;
  const drawn =
    least + (entry.maxStack > least ? Math.floor(given.random() * (entry.maxStack - least + 1)) : 0);
  const count = Math.trunc(modify(drawn, entry.stackModifiers, entry.stackModifierMode, context));
  if (!(count >= 1)) return undefined;

  const plain = entry.quality < 0 ? qualityOf(target) : entry.quality;
  const quality = Math.trunc(modify(plain, entry.qualityModifiers, entry.qualityModifierMode, context));
  const { quality: _replaced, ...own } = target.attributes ?? {};
  const attributes = {
    ...own,
    ...entry.modData,
    ...(quality > 0 && { quality: Math.min(quality, BEST_QUALITY) }),
    ...(entry.objectInternalName && { name: entry.objectInternalName }),
    ...(entry.objectDisplayName && { displayName: entry.objectDisplayName }),
  } as JsonObject;
  const stack = stackOf(target, Math.min(count, MOST_IN_A_STACK));
  return Object.keys(attributes).length > 0 ? { ...stack, attributes } : stack;
}
