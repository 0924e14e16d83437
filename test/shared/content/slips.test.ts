import { expect, test } from 'vitest';
import { group, loadBlock, loadMod } from '../../support/memory-mods.ts';

test('a byte that is not UTF-8 in a file that is gets a warning on its line', () => {
  const bytes = Buffer.concat([
    Buffer.from('{\r\n"a": "café",\r\n"b": "Zo'),
    Buffer.of(0xeb),
    Buffer.from('"}'),
  ]);
  expect(loadMod({ 'lang/en.json': bytes }).diagnostics).toMatchObject([{ code: 'bad-encoding', line: 3 }]);
});

test('a pattern after "*", as sorting keys leaves it, is pointed out', () => {
  const faultsOf = (resistanceByType: object) =>
    loadBlock({ variantgroups: [group('g', 'x', 'y')], resistanceByType }).faults;
  expect(faultsOf({ '*': 1, '*-x': 2 })).toEqual(['warning unreachable-pattern']);
  expect(faultsOf({ '*-x': 2, '*': 1 })).toEqual([]);
});

test('a placeholder that names no group is given as the cause', () => {
  const { diagnostics } = loadBlock({ variantgroups: [group('Wood', 'oak')], drops: [{ code: 'b-{wood}' }] });
  expect(diagnostics).toMatchObject([{ remedy: expect.stringContaining('Nothing fills in {wood}') }]);
});

test('backticks copied from a web page are given as the cause', () => {
  const { diagnostics } = loadMod({ 'blocktypes/b.json': '```json\n{ "code": "b" }\n```' });
  expect(diagnostics).toMatchObject([{ line: 1, remedy: expect.stringContaining('backticks') }]);
});
