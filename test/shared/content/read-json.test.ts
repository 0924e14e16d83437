import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { decodeText } from '../../../shared/content/decode-text.ts';
import { ObjectNode, toJson } from '../../../shared/content/json/nodes.ts';
import { JsonSyntaxError, readJson } from '../../../shared/content/json/read-json.ts';

const read = (text: string) => toJson(readJson(text)!.node);
const keysOf = (text: string) => (readJson(text)!.node as ObjectNode).keys;

function failure(text: string) {
  try {
    readJson(text);
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
}

test('bare keys, octal, single quotes, bare points and trailing commas are read', () => {
  expect(read("{1a:010,b:'x',c:.5,}")).toEqual({ '1a': 8, b: 'x', c: 0.5 });
  expect(read('[5., 0x1F, NaN, -Infinity, 1e3, 00, undefined] // end')).toEqual([
    5,
    31,
    NaN,
    -Infinity,
    1000,
    0,
    null,
  ]);
  expect(read('{a:,b:[1,,2]}')).toEqual({ a: null, b: [1, null, 2] });
});

test.each([
  '{a:+1}',
  '{a:"\\d"}',
  '[-0x1]',
  '{a:1 b:2}',
  '{a:1,,}',
  '[True]',
  '[08]',
  '{a-b:1}',
  '{}}',
  '{a:{b:1}',
  '"a',
  '/* a',
  '{a:}',
  '[1.2.3]',
  '[-]',
])('%s is refused', (text) => expect(failure(text)?.remedy).toBeTruthy());

test('a repeated key takes its last value and its first position', () => {
  expect(read('{a:1,b:2,a:3}')).toEqual({ a: 3, b: 2 });
  expect(keysOf('{a:1,b:2,a:3}')).toEqual(['a', 'b']);
  const many = Array.from({ length: 40 }, (_, i) => `k${i}`);
  expect(keysOf(`{${[...many, ...many].map((key) => `${key}:1`)}}`)).toEqual(many);
});

test('integer-like keys keep their order', () => {
  expect(keysOf('{z:0, 2:0, "1":0}')).toEqual(['z', '2', '1']);
});

test('__proto__ changes no prototype', () => {
  expect(Object.getPrototypeOf(read('{__proto__: {polluted: true}}'))).toBe(Object.prototype);
});

test.each(['\n', '\r\n', '\r'])(
  'lines are counted, and breaks in strings read alike, with %j',
  (lineBreak) => {
    const lines = ['{', '/* two', 'three */ a: "x', 'y", // four', 'b: 1', 'c: 2}'];
    expect(failure(lines.join(lineBreak))).toMatchObject({
      place: 6,
      remedy: expect.stringContaining('line 5'),
    });
    const node = readJson(lines.join(lineBreak).replace('1', '1,'))!.node as ObjectNode;
    expect(node.places).toEqual([3, 5, 6]);
    expect(node.values[0]).toBe('x\ny');
  },
);

test('a forgotten quote or bracket is blamed on the line that opened it', () => {
  expect(failure('{\n"a": "x,\n"b": 1\n}')?.place).toBe(2);
  expect(failure('\n{\n"a": 1\n\n')?.place).toBe(2);
});

test('a file of comments alone holds no value', () => {
  expect(readJson('// off\n/* too */ ')).toBeUndefined();
});

test('200 levels are read, and 201 refused', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  expect(failure(nested(200))).toBeUndefined();
  expect(failure(nested(201))?.code).toBe('limit-exceeded');
  expect(failure('['.repeat(1e6))?.code).toBe('limit-exceeded');
});

const gap = fc.constantFrom('', ' ', '\n', '\r\n', '\t', '/* , */', '// "\n');
const { value: json5Text } = fc.letrec<{ value: string }>((tie) => {
  const quoted = fc.oneof(
    fc.string({ unit: 'binary' }).map((text) => JSON.stringify(text)),
    fc.string().map((text) => JSON5.stringify(text, { quote: "'" })),
  );
  const key = fc
    .oneof(fc.stringMatching(/^[a-zé$][\w$]{0,3}$/), quoted)
    .filter((text) => !text.includes('__proto__'));
  const joined = (item: fc.Arbitrary<string>, [open, close]: string) =>
    fc
      .tuple(
        fc.array(
          fc.tuple(gap, item, gap).map((parts) => parts.join('')),
          { maxLength: 5 },
        ),
        fc.boolean(),
      )
      .map(([items, trails]) => `${open}${items.join(',')}${trails && items.length > 0 ? ',' : ''}${close}`);
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      fc.double().map(String),
      fc.stringMatching(/^-?(0|[1-9]\d{0,9})\.\d{0,12}$|^-?\.\d{1,5}$|^0x[\da-f]{1,6}$/),
      fc.constantFrom('true', 'false', 'null'),
      quoted,
      joined(tie('value'), '[]'),
      joined(
        fc.tuple(key, gap, tie('value')).map(([name, space, value]) => `${name}:${space}${value}`),
        '{}',
      ),
    ),
  };
});

test('whatever both dialects accept reads as json5 reads it', () => {
  fc.assert(
    fc.property(json5Text, (text) => void expect(read(text)).toEqual(JSON5.parse(text))),
    { numRuns: 1000 },
  );
});

test('a damaged file gives a syntax error, or the value that json5 gives', () => {
  const damage = fc.constantFrom('', ...'{}[]",:\'/\\-.e0\n');
  fc.assert(
    fc.property(json5Text, fc.nat(), damage, (sound, at, character) => {
      const text = sound.slice(0, at % sound.length) + character + sound.slice((at % sound.length) + 1);
      if (failure(text)) return;
      let expected;
      try {
        expected = JSON5.parse(text);
      } catch {
        return;
      }
      expect(read(text)).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});

const TEXT = '{"name": "Café “Größe” – 5€"}';
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE with a BOM', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', utf16be(TEXT)],
  ['UTF-16BE with a BOM', utf16be(`\ufeff${TEXT}`)],
  ['Windows-1252', Buffer.from('{"name": "Caf\xe9 \x93Gr\xf6\xdfe\x94 \x96 5\x80"}', 'latin1')],
])('%s decodes to the same text', (_name, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Ягода '), Buffer.of(0xe9)]))).toBe('Ягода \ufffd');
});
