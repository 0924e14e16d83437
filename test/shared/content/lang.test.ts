import { expect, test } from 'vitest';
import { formatText } from '../../../shared/content/format-text.ts';
import { Lang } from '../../../shared/content/lang.ts';
import { parseMarkup, plainText } from '../../../shared/content/markup.ts';
import { loadMod, loadMods, mod } from '../../support/memory-mods.ts';

test('a name is the exact key, else the first wildcard loaded, else the key itself', () => {
  const entries = { 'item-*': 'A', 'item-b-*': 'B', 'item-b-y': 'C', 'block-*-x': 'D' };
  const lang = new Lang(loadMod({ 'lang/en.json': entries }).lang.entries('en'));
  expect(['m:b-x', 'm:b-y'].map((code) => lang.nameOf({ kind: 'item', code }))).toEqual(['A', 'C']);
  expect(['m:b', 'm:b-x'].map((code) => lang.nameOf({ kind: 'block', code }))).toEqual(['m:block-b', 'D']);
  expect(lang.descriptionOf({ kind: 'block', code: 'm:b' })).toBe('');
  expect(lang.get('m:item-b-x')).toBe('m:item-b-x');
});

test('a locale falls back to English, and a key without a domain is the base game’s', () => {
  const lang = new Lang({ 'game:yes': 'Ja' }, new Lang({ 'game:yes': 'Yes', 'game:no': 'No {0}' }));
  expect([
    lang.get('yes'),
    lang.get('game:no', 1),
    lang.get('Yes'),
    lang.has('no'),
    lang.has('m:no'),
  ]).toEqual(['Ja', 'No 1', 'Yes', true, false]);
});

test("lang files add to the base game's instead of replacing it, and later entries win", () => {
  const mods = [
    mod('m', { 'assets/game/lang/en.json': { b: 'm', c: 'm' } }),
    mod('n', { 'lang/EN.json': { 'game:c': 'n', d: 'n' } }),
  ];
  const { lang } = loadMods(mods, { base: { 'lang/en.json': { a: 'base', b: 'base' } } });
  expect(lang.entries('en')).toEqual({ 'game:a': 'base', 'game:b': 'm', 'game:c': 'n', 'n:d': 'n' });
});

test.each([
  ['{1} {0} {{x}}', ['a', 'b'], 'b a {x}'],
  ['{0:0.##} {1:0.00} {2:#,0} {3:P0} {0:F1}', [1.256, 2, 12345, 0.5], '1.26 2.00 12,345 50% 1.3'],
  ['{0} and {1}', ['a'], '{0} and {1}'],
  ['open { {0}', ['a'], 'open { {0}'],
  ['{0}', ['$& {1}'], '$& {1}'],
  ['{p0:none|# day|0.# days}', [1.5], '1.5 days'],
])('%s with %j is "%s"', (template, args, expected) => expect(formatText(template, args)).toBe(expected));

test('a plural picks its form by the count', () => {
  expect([0, 1, 5].map((count) => formatText('{p0:none|# egg|# eggs}', [count]))).toEqual([
    'none',
    '1 egg',
    '5 eggs',
  ]);
});

test('markup becomes a tree of known tags', () => {
  expect(parseMarkup('a<font color="#f00" size=20>b<i>c</i></font>')).toEqual([
    'a',
    {
      tag: 'font',
      attributes: { color: '#f00', size: '20' },
      children: ['b', { tag: 'i', attributes: {}, children: ['c'] }],
    },
  ]);
});

test('unknown tags hide their content, and only three entities are known', () => {
  expect(plainText(parseMarkup('1 < 2<br><script>alert()</script>&lt;b&gt; &amp;<br/><strong>open'))).toBe(
    '1 < 2\n<b> &amp;\nopen',
  );
});
