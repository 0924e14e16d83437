import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCode } from '../../../shared/content/codes.ts';
import { PatternSet } from '../../../shared/content/definitions/pattern-set.ts';
import { compilePattern, matchesCode, matchesPattern } from '../../../shared/content/pattern.ts';
import { closest } from '../../../shared/content/suggest.ts';

test.each(['B-*', 'b-x*', '@b-(x|y)', '@b|q', '*', '*-*', '@*-(x|y)', '@(?i)B-X'])(
  '%s matches b-x',
  (pattern) => {
    expect(matchesPattern(pattern, 'b-x')).toBe(true);
  },
);

test.each(['b-?', '@B-x', '', 'b', 'b-*-x', '@('])('"%s" does not match b-x', (pattern) => {
  expect(matchesPattern(pattern, 'b-x')).toBe(false);
});

test('a code pattern needs an equal domain, or *', () => {
  expect(['m:b-*', '*:b-*', 'game:b-*'].map((pattern) => matchesCode(pattern, 'm:b-x'))).toEqual([
    true,
    true,
    false,
  ]);
});

test('references are lower-cased, and get the default domain', () => {
  expect(['Stick', 'Game:Stick', '@(?:a|b)'].map((reference) => toCode(reference, 'm'))).toEqual([
    'm:stick',
    'game:stick',
    'm:@(?:a|b)',
  ]);
});

const wildcard = fc.stringMatching(/^[ab*-]{1,7}$/);
const code = fc.stringMatching(/^[ab-]{0,8}$/);

test('a wildcard means what the regular expression .* means', () => {
  fc.assert(
    fc.property(
      wildcard,
      code,
      (pattern, text) =>
        matchesPattern(pattern, text) === new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(text),
    ),
    { numRuns: 2000 },
  );
});

test('an indexed set finds the same first match as a search', () => {
  fc.assert(
    fc.property(fc.array(wildcard, { minLength: 30, maxLength: 60 }), code, (patterns, text) => {
      expect(new PatternSet(patterns).firstMatch(text)).toBe(
        patterns.findIndex((pattern) => matchesPattern(pattern, text)),
      );
    }),
  );
});

test.each([
  '(a+)+b',
  '(a*)*b',
  '(a|a)*b',
  '(a|aa)+b',
  '(.*-?)+x',
  '((a+))+b',
  '(\\w+\\d*){20}x',
  '.*.*.*.*.*.*.*x',
  `${'a?'.repeat(30)}${'a'.repeat(30)}`,
  `${'(a|a)'.repeat(30)}b`,
])('the runaway %s is refused', (source) => expect(compilePattern(`@${source}`).refusal).toBe('runaway'));

test.each([
  '.*-(north|south)-.*',
  'ore-(.*)-(.*)-(.*)-(.*)',
  '(ab|cd)+',
  'b(-\\w+)*',
  '(?!.*aged).*',
  'a-(oak|oakaged)(-free)?',
  '[(+]+',
])('the everyday %s is accepted', (source) => expect(compilePattern(`@${source}`).refusal).toBeUndefined());

test('a slip of one or two keys finds its word, and a stranger finds none', () => {
  const words = ['resistance', 'replaceable', 'drops'];
  const guesses = ['resistence', 'ressistence', 'dorps', 'DROPS', 'fertility'].map((word) =>
    closest(word, words),
  );
  expect(guesses).toEqual(['resistance', 'resistance', 'drops', 'drops', undefined]);
});
