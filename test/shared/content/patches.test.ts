import { describe, expect, test } from 'vitest';
import { json } from '../../../shared/content/schema/index.ts';
import { loadMod, loadMods, mod } from '../../support/memory-mods.ts';

const START = { a: [1, 2, 3], o: { l: [1] } };

function patch(...patches: object[]) {
  const { assets, tallies, diagnostics } = loadMod({
    'config/c.json': START,
    'patches/p.json': patches.map((one) => ({ file: 'config/c', ...one })),
  });
  return { result: assets.bind('m:config/c.json', json), ...tallies.patches.of('m'), diagnostics };
}

test.each([
  [{ path: '/a', value: [9] }, { a: [9] }],
  [{ op: 'addmerge', path: '/a', value: [9] }, { a: [1, 2, 3, 9] }],
  [{ path: '/a/-', value: [8, 9] }, { a: [1, 2, 3, [8, 9]] }],
  [{ op: 'AddEach', path: '/a/1', value: [8, 9] }, { a: [1, 8, 9, 2, 3] }],
  [{ op: 'addmerge', path: '/o', value: { l: [2], k: 1 } }, { o: { l: [1, 2], k: 1 } }],
  [{ op: 'copy', frompath: '/o/l', path: '/a' }, { a: [1, 2, 3, 1] }],
  [{ op: 'move', fromPath: '/a/2', path: '/a/0' }, { a: [3, 1, 3] }],
  [{ path: 'o/k', value: 1 }, { k: 1 }],
  [{ path: '/x~1y%20~0', value: null }, { 'x/y ~': null }],
  [{ op: 'replace', path: '/a/0', value: 7 }, { a: [7, 2, 3] }],
  [{ op: 'remove', path: '/o/l' }, { o: {} }],
])('%j gives %j', (operation, changes) => {
  const { result, succeeded } = patch(operation);
  expect([result, succeeded]).toEqual([{ ...START, ...changes }, 1]);
});

test.each([
  { op: 'replace', path: '/A', value: 1 },
  { path: '/z/k', value: 1 },
  { path: '/o/0', value: 1 },
  { path: '/a/4', value: 1 },
  { op: 'addmerge', path: '/a', value: 4 },
  { op: 'addeach', path: '/a', value: [4] },
  { op: 'move', fromPath: '/a', path: '/ab' },
  { op: 'remove', path: '' },
  { path: '/k' },
  { file: 'config/d', path: '/k', value: 1 },
])('%j fails, changes nothing, and lets the next patch apply', (operation) => {
  const { result, ...rest } = patch(operation, { path: '/next', value: 1 });
  expect(result).toEqual({ ...START, next: 1 });
  expect(rest).toMatchObject({
    succeeded: 1,
    failed: 1,
    diagnostics: [{ severity: 'error', mod: 'm', file: 'assets/m/patches/p.json', line: 2 }],
  });
});

test('a failure names the target and the path, and suggests the key', () => {
  expect(patch({ op: 'remove', path: '/O/l' }).diagnostics).toMatchObject([
    { problem: expect.stringContaining('/O/l of m:config/c.json'), remedy: 'Did you mean "o"?' },
  ]);
});

test('an unknown op drops the whole file', () => {
  expect(patch({ path: '/k', value: 1 }, { op: 'append', path: '/k', value: 1 })).toMatchObject({
    result: START,
    succeeded: 0,
    failed: 2,
  });
});

test('copying a file into itself stops at the limit', () => {
  const { diagnostics } = patch(
    ...Array.from({ length: 60 }, (_, i) => ({ op: 'copy', fromPath: '', path: `/copy${i}` })),
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
});

describe('conditions', () => {
  function valueAfter(condition: object, others: string[] = [], worldConfig = {}) {
    const files = {
      'itemtypes/i.json': { code: 'i' },
      'patches/p.json': [{ file: 'itemtypes/*', path: '/durability', value: 1, ...condition }],
    };
    const settings = { 'worldconfig.json': { worldConfigAttributes: [{ code: 'own', default: '7' }] } };
    return loadMods([{ ...mod('m', files), ...settings }, ...others.map((id) => mod(id))], {
      worldConfig,
    }).item('m:i').durability;
  }

  test('every dependsOn must hold', () => {
    const dependsOn = [{ modid: 'p' }, { modid: 'q', invert: true }, { modid: 'survival' }];
    expect([['p'], ['p', 'q'], []].map((others) => valueAfter({ dependsOn }, others))).toEqual([1, 0, 0]);
  });

  test('a world setting decides, or gives the value', () => {
    const condition = { when: 'hard', isValue: 'TRUE' };
    expect(
      [{ hard: true }, { hard: false }, {}].map((config) => valueAfter({ condition }, [], config)),
    ).toEqual([1, 0, 0]);
    expect(valueAfter({ condition: { when: 'own', useValue: true } })).toBe(7);
  });

  test('a disabled patch is skipped, as is a client patch to a server file', () => {
    expect(
      [{ enabled: false }, { side: 'Client' }, { side: 'server' }].map((condition) => valueAfter(condition)),
    ).toEqual([0, 0, 1]);
  });
});

describe('patches to base files', () => {
  const base = { 'config/c.json': START };
  const patcher = (id: string, operation: object, info = {}) =>
    mod(id, { 'assets/game/patches/p.json': [{ file: 'config/c', ...operation }] }, info);
  const run = (...mods: ReturnType<typeof mod>[]) => {
    const { assets, faults } = loadMods(mods, { base });
    return [(assets.bind('game:config/c.json', json) as typeof START).a, faults];
  };

  test('appends from two mods both apply, even from files of one name', () => {
    expect(run(patcher('m', { path: '/a/-', value: 4 }), patcher('n', { path: '/a/-', value: 5 }))).toEqual([
      [1, 2, 3, 4, 5],
      [],
    ]);
  });

  test('an index past the end of our shorter list appends', () => {
    expect(run(patcher('m', { path: '/a/40', value: 4 }))).toEqual([[1, 2, 3, 4], []]);
  });

  test('removing by index is skipped, unless the mod depends on wildstead', () => {
    const removal = { op: 'remove', path: '/a/0' };
    expect(run(patcher('m', removal))).toEqual([[1, 2, 3], ['warning patch-by-index']]);
    expect(run(patcher('m', removal, { dependencies: { wildstead: '' } }))).toEqual([[2, 3], []]);
  });

  test('a file or key that we lack is a warning', () => {
    expect(
      run(
        patcher('m', { file: 'config/d', path: '/a', value: 1 }),
        patcher('n', { path: '/z/k', value: 1 }),
      )[1],
    ).toEqual(['warning patch-target-missing', 'warning patch-failed']);
  });

  test('what a patch takes from a base file is no fault of the base game, which would keep worlds shut', () => {
    const patches = [{ file: 'game:blocktypes/b', op: 'remove', path: '/code' }];
    expect(
      loadMod({ 'patches/p.json': patches }, { 'blocktypes/b.json': { code: 'b' } }).diagnostics,
    ).toMatchObject([
      { mod: 'm', file: 'assets/m/patches/p.json', problem: expect.stringContaining('b.json') },
    ]);
  });

  test('a bad value is blamed on the patch that brought it', () => {
    const patches = '[{ file: "game:blocktypes/b", path: "/resistance",\n value: "hard" }]';
    expect(
      loadMod({ 'patches/p.json': patches }, { 'blocktypes/b.json': { code: 'b' } }).diagnostics,
    ).toMatchObject([{ mod: 'm', file: 'assets/m/patches/p.json', line: 2 }]);
  });
});
