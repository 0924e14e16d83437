import { liquidIn, portionsIn, withLiquid } from '../liquids.ts';
import { isPattern, matchesCode, wildcardText } from '../pattern.ts';
import type { Registry } from '../registry.ts';
import type { CollectibleType } from '../types.ts';
import type { Code, CollectibleKind, Json, JsonObject, Stack } from '../values.ts';

/** Every part that is given must hold. A string holds when the type has that tag. */
export interface TagCondition {
  allOf?: (string | TagCondition)[];
  anyOf?: (string | TagCondition)[];
  noneOf?: (string | TagCondition)[];
}

/** What a recipe asks for in one place, once named wildcards have been expanded. */
export interface Ingredient {
  kind: CollectibleKind;
  /** A code, or a pattern with `*`. */
  code: Code;
  count: number;
  /** An input must have at least these. Patterns ignore them. */
  attributes?: JsonObject;
  /** What the `*` may, and may not, stand for. */
  allowedVariants?: string[];
  skipVariants?: string[];
  tags?: TagCondition;
  /** Set on a tool: it stays, and loses this much durability. */
  durabilityCost?: number;
  /** Set on a tool that stays even when it is worn out. */
  neverBreaks?: true;
  returnedStack?: Stack;
  /** Set on a container: it must hold this much of an item, which is used up in its place. */
  liquid?: { code: Code; litres: number };
}

/** Whether `whole` has everything that `part` has. */
export function includesJson(whole: Json | undefined, part: Json): boolean {
  if (typeof part !== 'object' || part === null) return whole === part;
  if (typeof whole !== 'object' || whole === null) return false;
  if (Array.isArray(part)) {
    return (
      Array.isArray(whole) &&
      whole.length === part.length &&
      part.every((item, i) => includesJson(whole[i], item))
    );
  }
  return (
    !Array.isArray(whole) && Object.entries(part).every(([key, value]) => includesJson(whole[key], value))
  );
}

function hasTags(tags: readonly string[], { allOf, anyOf, noneOf }: TagCondition): boolean {
  const holds = (part: string | TagCondition): boolean =>
    typeof part === 'string' ? tags.includes(part) : hasTags(tags, part);
  if (!allOf && !anyOf) return false;
  return (allOf?.every(holds) ?? true) && (anyOf?.some(holds) ?? true) && !noneOf?.some(holds);
}

export function durabilityLeft(registry: Registry, stack: Stack): number {
  const left = stack.attributes?.durability;
  return typeof left === 'number' ? left : registry.typeOf(stack).durability;
}

export function allowsVariant(
  {
    code: pattern,
    allowedVariants,
    skipVariants,
  }: Pick<Ingredient, 'code' | 'allowedVariants' | 'skipVariants'>,
  code: Code,
): boolean {
  if (!allowedVariants && !skipVariants) return true;
  const text = wildcardText(pattern, code);
  return (allowedVariants?.includes(text) ?? true) && !skipVariants?.includes(text);
}

/** The container without the liquid that is asked of it. Undefined if it lacks that. */
export function drained(
  registry: Registry,
  { liquid: wanted }: Ingredient,
  container: Stack,
): Stack | undefined {
  const liquid = liquidIn(registry, container);
  if (!wanted || !liquid || !matchesCode(wanted.code, liquid.code)) return undefined;
  const count = liquid.count - portionsIn(registry.typeOf(liquid), wanted.litres);
  return count < 0 ? undefined : withLiquid(container, { ...liquid, count });
}

/** Whether the stack is the right thing, whatever its count. */
export function satisfies(registry: Registry, ingredient: Ingredient, stack: Stack): boolean {
  const { kind, code, attributes, tags, durabilityCost } = ingredient;
  if (stack.kind !== kind) return false;
  if (isPattern(code)) {
    if (code.includes(':@') || !matchesCode(code, stack.code) || !allowsVariant(ingredient, stack.code))
      return false;
    if (tags && !hasTags(registry.typeOf(stack).tags ?? [], tags)) return false;
  } else if (stack.code !== code || (attributes && !includesJson(stack.attributes ?? {}, attributes))) {
    return false;
  }
  if (ingredient.liquid && !drained(registry, ingredient, stack)) return false;
  return durabilityCost === undefined || durabilityLeft(registry, stack) >= durabilityCost;
}

const byStem = new WeakMap<readonly CollectibleType[], Map<string, CollectibleType[]>>();
const stemOf = (code: Code): string => code.split('-', 1)[0];

/** Most patterns fix a code's first part, which spares a search through all types. */
function candidatesFor(types: readonly CollectibleType[], pattern: Code): readonly CollectibleType[] {
  const start = pattern.slice(0, Math.max(0, pattern.indexOf('*')));
  if (!start.includes('-')) return types.filter(({ code }) => code.startsWith(start));
  const stems = byStem.get(types) ?? Map.groupBy(types, ({ code }) => stemOf(code));
  byStem.set(types, stems);
  return stems.get(stemOf(start)) ?? [];
}

/** A stack of each thing that would do. */
export function choicesFor(registry: Registry, ingredient: Ingredient): Stack[] {
  const { kind, code, count, attributes, liquid: wanted } = ingredient;
  if (wanted) {
    const liquids = choicesFor(registry, { kind: 'item', code: wanted.code, count: 1 });
    return choicesFor(registry, { ...ingredient, liquid: undefined }).flatMap((container) =>
      liquids.map((liquid) =>
        withLiquid(container, { ...liquid, count: portionsIn(registry.typeOf(liquid), wanted.litres) || 1 }),
      ),
    );
  }
  if (!isPattern(code))
    return registry.defines(kind, code)
      ? [{ kind, code, count: count || 1, ...(attributes && { attributes }) }]
      : [];
  return candidatesFor(kind === 'block' ? registry.blocks : registry.items, code)
    .filter(
      (type) => !type.isPlaceholder && satisfies(registry, ingredient, { kind, code: type.code, count }),
    )
    .map((type) => ({ kind, code: type.code, count: count || 1 }));
}
