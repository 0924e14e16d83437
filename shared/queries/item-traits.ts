import type { Stack } from '../content/values.ts';
import { pathOf } from '../content/codes.ts';
import type { StackTypes } from '../inventory/stacks.ts';

export const BEST_QUALITY = 4;
const PRICE_PER_QUALITY = 0.25;

/** From 0 for the usual to 4. */
export function qualityOf({ attributes }: Stack): number {
  return Number(attributes?.quality) || 0;
}

/** Of one, in coins: the attribute `price` of the stack or else its type, and a quarter more for each step of quality. */
export function priceOf(types: StackTypes, stack: Stack): number {
  const base = Number(stack.attributes?.price ?? types.typeOf(stack).attributes.price) || 0;
  return base * (1 + PRICE_PER_QUALITY * qualityOf(stack));
}

/** The type's attribute `category`, or else its food category, `tool`, or a block's material. */
export function categoryOf(types: StackTypes, stack: Stack): string | undefined {
  const type = types.typeOf(stack);
  const { category } = type.attributes;
  if (typeof category === 'string') return category.toLowerCase();
  if (type.nutritionProps) return type.nutritionProps.foodCategory;
  return type.tool ? 'tool' : type.kind === 'block' ? type.material : undefined;
}

/**
 * In lower case: the type's `tags` and `attributes.contextTags`, then `id_<code>`, `item_<first word>`, `<group>_<state>`
 * for each variant, `category_<category>`, `quality_<number>`, `edible`, `tool_<tool>` and `preserve_<flavour>`.
 */
export function contextTagsOf(types: StackTypes, stack: Stack): string[] {
  const type = types.typeOf(stack);
  const category = categoryOf(types, stack);
  const flavor = stack.attributes?.flavor;
  return [
    ...(type.tags ?? []),
    ...[type.attributes.contextTags ?? []].flat().map(String),
    `id_${type.code}`,
    `item_${pathOf(type.code).split('-')[0]}`,
    ...Object.entries(type.variant).map(([group, state]) => `${group}_${state}`),
    ...(category ? [`category_${category}`] : []),
    `quality_${qualityOf(stack)}`,
    ...(type.nutritionProps ? ['edible'] : []),
    ...(type.tool ? [`tool_${type.tool}`] : []),
    ...(typeof flavor === 'string' ? [`preserve_${flavor}`] : []),
  ].map((tag) => tag.toLowerCase());
}

/** Whether it has all of these, and none of those that start with `!`. */
export function hasContextTags(types: StackTypes, stack: Stack, wanted: readonly string[]): boolean {
  if (wanted.length === 0) return true;
  const tags = contextTagsOf(types, stack);
  return wanted.every((tag) => tags.includes(tag.replace(/^!/, '').toLowerCase()) !== tag.startsWith('!'));
}
