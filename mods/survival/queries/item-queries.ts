import {
  type Code,
  type CollectibleKind,
  type Content,
  type ItemQuery,
  type QueryWords,
  type Stack,
  matchesPattern,
  priceOf,
  stackOf,
} from 'wildstead/api';
import { readKind, sameText, shuffled } from './common.ts';

const hasWordBeforeFlags = (words: QueryWords): boolean => words.left > 0 && !words.peek()?.startsWith('@');

/** What a player could hold: those that the creative inventory lists, and that pass the flags. */
function readListing(words: QueryWords, kind: CollectibleKind | undefined, pattern?: Code): Stack[] {
  const { content } = words;
  const flags =
    words.left > 0 ? words.each(() => words.choice('flag', ['@israndomsale', '@requireprice'])) : [];
  return [...content.items, ...content.blocks]
    .filter((type) => (kind ?? type.kind) === type.kind && type.creativeTabs.length > 0)
    .filter(({ code }) => pattern === undefined || matchesPattern(pattern, code))
    .filter(({ attributes }) => !flags.includes('@israndomsale') || attributes.excludeFromRandomSale !== true)
    .map((type) => stackOf(type))
    .filter((stack) => !flags.includes('@requireprice') || priceOf(content, stack) > 0);
}

/**
 * Of the items whose attribute `flavoredAs` is this type, the ingredient's own variant. Failing that, the one
 * with no variants, which then bears the ingredient's name. Undefined if there is neither.
 */
export function flavored(content: Content, type: string, ingredient: Code | undefined): Stack | undefined {
  const kinds = content.items.filter(({ attributes }) => sameText(type, attributes.flavoredAs?.toString()));
  const source =
    ingredient === undefined ? undefined : (content.item(ingredient) ?? content.block(ingredient));
  const states = Object.values(source?.variant ?? {});
  const own = kinds.find(({ variant }) => states.includes(Object.values(variant).at(-1) ?? ''));
  const plain = kinds.find(({ variant }) => Object.keys(variant).length === 0);
  if (own) return stackOf(own);
  return plain && { ...stackOf(plain), ...(source && { attributes: { flavor: source.code } }) };
}

export const ITEM_QUERIES: ItemQuery[] = [
  {
    name: 'ALL_ITEMS',
    usage: '[type] [flags]',
    description:
      'Every item and block, or those of one type. `@requirePrice` leaves out what has no price, and `@isRandomSale` what has the attribute `excludeFromRandomSale`.',
    example: 'ALL_ITEMS item @requirePrice',
    read(words) {
      const stacks = readListing(words, hasWordBeforeFlags(words) ? readKind(words) : undefined);
      return () => stacks;
    },
  },
  {
    name: 'RANDOM_ITEMS',
    usage: 'type [pattern] [flags]',
    description: 'The same, shuffled. `maxItems` takes the first few.',
    example: 'RANDOM_ITEMS item seeds-* @isRandomSale',
    read(words) {
      const kind = readKind(words);
      if (/^\d+$/.test(words.peek() ?? ''))
        words.doesNotApply('Codes are text: give a pattern in place of the range.');
      const stacks = readListing(words, kind, hasWordBeforeFlags(words) ? words.code('pattern') : undefined);
      return ({ random }) => shuffled(stacks, random);
    },
  },
  {
    name: 'FLAVORED_ITEM',
    usage: 'type ingredient [flavor]',
    description:
      'The item with `flavoredAs` of that type that is made from the ingredient, or from the flavor if there is one. -1 is none.',
    example: 'FLAVORED_ITEM Juice fruit-blueberry',
    read(words) {
      const type = words.word('type');
      const readSource = (): Code | undefined =>
        words.peek() === '-1' ? void words.word('code') : words.code('ingredient');
      const [ingredient, flavor] = [readSource(), words.left > 0 ? readSource() : undefined];
      if (!words.content.items.some(({ attributes }) => sameText(type, attributes.flavoredAs?.toString())))
        words.refuse(`No item has the attribute flavoredAs "${type}".`);
      const stack = flavored(words.content, type, flavor ?? ingredient);
      return () => (stack ? [stack] : []);
    },
  },
];
