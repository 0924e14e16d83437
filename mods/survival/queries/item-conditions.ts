import {
  type Condition,
  type QueryWords,
  type Stack,
  categoryOf,
  hasContextTags,
  matchesPattern,
  priceOf,
  qualityOf,
} from 'wildstead/api';
import { readKind, sameText } from './common.ts';

type Read = (words: QueryWords) => (stack: Stack) => boolean;

function ofItem(name: string, usage: string, description: string, example: string, read: Read): Condition {
  return {
    name: `ITEM_${name}`,
    usage: `item ${usage}`,
    description,
    example: `ITEM_${name} Input ${example}`,
    read(words) {
      const [stackIn, test] = [words.item(), read(words)];
      return (context) => {
        const stack = stackIn(context);
        return stack !== undefined && test(stack);
      };
    },
  };
}

function inRange(
  name: string,
  description: string,
  valueOf: (stack: Stack, words: QueryWords) => number,
): Condition {
  return ofItem(name, 'min [max]', description, '2', (words) => {
    const isWithin = words.range('number');
    return (stack) => isWithin(valueOf(stack, words));
  });
}

export const ITEM_CONDITIONS: Condition[] = [
  ofItem('ID', 'code+', 'It is one of these.', 'flint stone-*', (words) => {
    const patterns = words.each(() => words.code('code'));
    return ({ code }) => patterns.some((pattern) => matchesPattern(pattern, code));
  }),
  ofItem('ID_PREFIX', 'prefix+', 'Its code starts so, with or without its domain.', 'fruit-', (words) => {
    const prefixes = words.each(() => words.word('prefix').toLowerCase());
    return ({ code }) =>
      prefixes.some((prefix) => code.startsWith(prefix) || code.split(':')[1].startsWith(prefix));
  }),
  ofItem('TYPE', 'type+', 'It is a `block` or an `item`.', 'block', (words) => {
    const kinds = words.each(() => readKind(words));
    return ({ kind }) => kinds.includes(kind);
  }),
  ofItem('OBJECT_TYPE', 'word+', 'Its code’s first word is one of these.', 'ingot nugget', (words) => {
    const wanted = words.each(() => words.word('word'));
    return ({ code }) => wanted.some((word) => sameText(word, code.split(/[:-]/)[1]));
  }),
  ofItem(
    'CONTEXT_TAG',
    'tag+',
    'It has all of these context tags, and none that starts with `!`.',
    'edible !category_fruit',
    (words) => {
      const tags = words.each(() => words.word('tag'));
      return (stack) => hasContextTags(words.content, stack, tags);
    },
  ),
  ofItem('CATEGORY', '[category+]', 'It has one of these categories, or any.', 'fruit vegetable', (words) => {
    const wanted = words.left > 0 ? words.each(() => words.word('category')) : [];
    return (stack) => {
      const category = categoryOf(words.content, stack);
      return wanted.length > 0 ? wanted.some((one) => sameText(one, category)) : category !== undefined;
    };
  }),
  inRange('STACK', 'Its count.', ({ count }) => count),
  inRange('QUALITY', 'Its quality, from 0 to 4.', qualityOf),
  inRange('PRICE', 'Its price.', (stack, { content }) => priceOf(content, stack)),
  ofItem('EDIBILITY', '[min] [max]', 'It can be eaten, and fills so much.', '80', (words) => {
    const isWithin = words.left > 0 ? words.range('satiety') : (): boolean => true;
    return (stack) => {
      const { nutritionProps } = words.content.typeOf(stack);
      return nutritionProps !== undefined && isWithin(nutritionProps.satiety);
    };
  }),
  {
    name: 'ITEM_NUMERIC_ID',
    usage: '',
    description: 'Does not apply here. Codes are text.',
    read: (words) => words.doesNotApply('Codes are text: use ITEM_ID with a pattern.'),
  },
];
