import {
  type Code,
  type Content,
  type ItemSpawn,
  type JsonObject,
  type Stack,
  matchesPattern,
} from 'wildstead/api';

/** As in a query, a code without a domain is the base game's. */
export function fullCode(written: string): Code {
  const code = written.replace(/^\(\w+\)/, '').toLowerCase();
  return code.includes(':') ? code : `game:${code}`;
}

export const isCode = (written: string, { code }: Pick<Stack, 'code'>): boolean =>
  matchesPattern(fullCode(written), code);

export function stacksNamed(content: Content, written: string): Stack[] {
  const [items, blocks] = (['item', 'block'] as const).map((kind) =>
    content.choicesFor({ kind, code: fullCode(written), count: 1 }),
  );
  return items.length > 0 ? items : blocks;
}

export const queriesOf = ({ itemId, randomItemId }: ItemSpawn): string[] =>
  randomItemId.length > 0 ? randomItemId : itemId === undefined ? [] : [itemId];

/** What an entry could give, as far as that can be told without a world: for the handbook. */
export function possibleStacks(content: Content, entry: ItemSpawn, queries = queriesOf(entry)): Stack[] {
  if (entry.isRecipe) return [];
  return queries.flatMap((query) => {
    const [name, ...words] = query.trim().split(/\s+/);
    const fallback = /^(LOST_BOOK|SECRET_NOTE)_OR_ITEM$/i.exec(name)?.[1].split('_')[1];
    if (fallback)
      return [
        ...stacksNamed(content, `lore-${fallback}`),
        ...possibleStacks(content, entry, [words.join(' ')]),
      ];
    const pattern = /^RANDOM_ITEMS$/i.test(name) ? words[1] : words.length === 0 ? name : undefined;
    return (pattern ? stacksNamed(content, pattern) : []).map((stack) => ({
      ...stack,
      count: Math.max(1, entry.minStack),
    }));
  });
}

/** The entry with these words of its queries filled in. */
export function filledIn<Entry extends ItemSpawn>(
  entry: Entry,
  words: Record<string, () => string | number>,
): Entry {
  const fill = (query: string): string =>
    query.replace(/\b[A-Z_]+\b/g, (word) => (Object.hasOwn(words, word) ? String(words[word]()) : word));
  return { ...entry, itemId: entry.itemId && fill(entry.itemId), randomItemId: entry.randomItemId.map(fill) };
}

/** A stack in a block's data that must not age there. Food is swept wherever it has a `count`. */
export type Sealed = Omit<Stack, 'count'> & { amount: number };

export function sealed({ count, attributes, ...stack }: Stack): Sealed & JsonObject {
  const { blended: _age, ...rest } = attributes ?? {};
  return { ...stack, amount: count, ...(Object.keys(rest).length > 0 && { attributes: rest }) };
}

export const unsealed = ({ amount, ...stack }: Sealed): Stack => ({ ...stack, count: amount });

/** Entries of one id as one: their lists are joined, and a later value replaces an earlier one. */
export function mergedById<Entry extends { id: string }>(entries: readonly Entry[]): Map<string, Entry> {
  const merged = new Map<string, Record<string, unknown>>();
  for (const entry of entries) {
    const all = { ...merged.get(entry.id.toLowerCase()) };
    for (const [key, value] of Object.entries(entry)) {
      const before = all[key];
      if (Array.isArray(value)) all[key] = [...(Array.isArray(before) ? before : []), ...value];
      else
        all[key] = isTable(value) && isTable(before) ? Object.assign({}, before, value) : (value ?? before);
    }
    merged.set(entry.id.toLowerCase(), all);
  }
  return merged as unknown as Map<string, Entry>;
}

const isTable = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Makes a value once for each version of its source. */
export function remembered<Source extends object, Value>(
  make: (source: Source) => Value,
): (source: Source) => Value {
  const known = new WeakMap<Source, Value>();
  return (source) => {
    if (!known.has(source)) known.set(source, make(source));
    return known.get(source) as Value;
  };
}

/** Dice that give the same rolls for the same start, which is in [0, 1). */
export function diceFrom(start: number): () => number {
  let state = Math.floor(start * 2 ** 32);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32;
  };
}
