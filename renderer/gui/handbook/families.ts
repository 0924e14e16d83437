import { pathOf } from '../../../shared/content/codes.ts';
import { memberAt } from '../../../shared/content/liquids.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import type { Json } from '../../../shared/content/values.ts';

/** A member of `attributes.handbook`, named in lower case. */
export function handbookSetting(
  { attributes }: Pick<CollectibleType, 'attributes'>,
  name: string,
): Json | undefined {
  return memberAt(attributes, 'handbook', name);
}

/** Variants share a family, unless their `groupBy` pattern parts them. */
export function familyOf(type: CollectibleType): string {
  const { kind, code, variant, modId } = type;
  const [pattern] = [handbookSetting(type, 'groupby')].flat();
  if (typeof pattern === 'string')
    return `${kind} ${modId} ${pathOf(pattern).replace(/\{(\w+)\}/g, (_, group: string) => variant[group] ?? '*')}`;
  const suffix = Object.values(variant).reduce((length, state) => length + (state ? state.length + 1 : 0), 0);
  return `${kind} ${code.slice(0, code.length - suffix)}`;
}

export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  return [...Map.groupBy(items, keyOf).values()];
}

export function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return groupsOf(items, keyOf).map(([first]) => first);
}
