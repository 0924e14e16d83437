import { describe, expect, test } from 'vitest';
import { group, loadBlock, loadMod, loadMods, mod } from '../../support/memory-mods.ts';

const g = group('g', 'x', 'y');
const h = group('h', '1', '2');
const property = (code: string, ...states: string[]) => ({
  code,
  variants: states.map((state) => ({ Code: state })),
});
const pathsOf = (type: object, assets = {}) =>
  loadBlock(type, assets).blockCodes.map((code) => code.slice(2));
const states = (count: number) => Array.from({ length: count }, (_, i) => `s${i}`);

describe('variant groups', () => {
  test('the first group varies fastest', () => {
    expect(pathsOf({ variantgroups: [g, h] })).toEqual(['b-x-1', 'b-y-1', 'b-x-2', 'b-y-2']);
  });

  test('skipVariants removes, allowedVariants keeps, and with none left the bare code is registered', () => {
    expect(pathsOf({ variantgroups: [g, h], skipVariants: ['*-y-1'], allowedVariants: ['b-y-*'] })).toEqual([
      'b-y-2',
    ]);
    expect(pathsOf({ variantgroups: [g, h], allowedVariants: ['z'] })).toEqual(['b']);
    expect(pathsOf({ variantgroups: [g], skipVariants: ['game:b-x'] })).toEqual(['b-x', 'b-y']);
    expect(pathsOf({ skipVariants: ['*'] })).toEqual(['b']);
  });

  test('added states stand alone, before the product', () => {
    const k = { ...group('k', 'z'), combine: 'Add' };
    expect(pathsOf({ variantgroups: [g, k] })).toEqual(['b-z', 'b-x', 'b-y']);
    expect(pathsOf({ variantgroups: [k] })).toEqual(['b-z', 'b']);
  });

  test('SelectiveMultiply refines one state, in reverse, and both groups fill placeholders', () => {
    const x = { ...group('x', '1', '2'), combine: 'SelectiveMultiply', onVariant: 'g' };
    const { blockCodes, block } = loadBlock({ variantgroups: [g, x], attributes: { path: '{g}/{x}' } });
    expect(blockCodes).toEqual(['m:b-x-2', 'm:b-x-1', 'm:b-y']);
    expect(block('m:b-x-2').attributes.path).toBe('x/2');
  });

  test('states come before those of a world property', () => {
    const variantgroups = [{ ...group('g', 's'), loadFromProperties: 'm:list' }];
    expect(pathsOf({ variantgroups }, { 'worldproperties/list.json': property('g', 'p', 'q') })).toEqual([
      'b-s',
      'b-p',
      'b-q',
    ]);
  });

  test("a world property without a domain is the base game's, and names the group", () => {
    const { block } = loadMod(
      {
        'blocktypes/b.json': { code: 'b', variantgroups: [{ loadFromProperties: 'block/wood' }] },
        'worldproperties/block/wood.json': property('own', 'elm'),
      },
      { 'worldproperties/block/wood.json': property('wood', 'oak') },
    );
    expect(block('m:b-oak').variant).toEqual({ wood: 'oak' });
  });

  test('several world properties combine, and a missing one is reported and skipped', () => {
    const { blockCodes, diagnostics } = loadBlock(
      { variantgroups: [{ code: 'g', loadFromPropertiesCombine: ['m:first', 'm:secnd', 'm:second'] }] },
      { 'worldproperties/first.json': property('a', 'p'), 'worldproperties/second.json': property('b', 'q') },
    );
    expect(blockCodes).toEqual(['m:b-p', 'm:b-q']);
    expect(diagnostics).toMatchObject([
      { code: 'missing-world-property', remedy: 'Did you mean "m:second"?' },
    ]);
  });

  test('an empty state adds nothing; a state keeps its case, but a code is lower-case', () => {
    const { blockCodes, block } = loadBlock({ variantgroups: [group('g', '', 'Big')] });
    expect(blockCodes).toEqual(['m:b', 'm:b-big']);
    expect(block('m:b-big').variant).toEqual({ g: 'Big' });
  });

  test("a variant that a mod patches into a base type is that mod's", () => {
    const { block } = loadMod(
      { 'patches/p.json': [{ file: 'game:blocktypes/b', path: '/variantgroups/0/states/-', value: 'z' }] },
      { 'blocktypes/b.json': { code: 'b', variantgroups: [g] } },
    );
    expect([block('game:b-x').modId, block('game:b-z').modId]).toEqual(['game', 'm']);
  });

  test('entities take the same path', () => {
    const { entities } = loadMod({
      'entities/e.json': {
        code: 'e',
        variantgroups: [g],
        client: { sizeByType: { '*-y': 2 }, shape: 'e/{g}' },
      },
    });
    expect(entities.map(({ code, properties }) => [code, properties])).toEqual([
      ['m:e-x', { client: { shape: 'e/x' } }],
      ['m:e-y', { client: { shape: 'e/y', size: 2 } }],
    ]);
  });
});

describe('inheritance', () => {
  const parent = { code: 'p', enabled: false, attributes: { t: [1], o: { a: 1 } } };
  const child = { inheritFrom: 'blocktypes/p', Attributes: { T: [2], o: { a: null, c: 3 } } };

  test('keys match in any case, lists replace, null does not, and enabled is inherited', () => {
    expect(pathsOf(child, { 'blocktypes/p.json': parent })).toEqual([]);
    const { block } = loadBlock({ ...child, enabled: true }, { 'blocktypes/p.json': parent });
    expect(block('m:b').attributes).toEqual({ t: [2], o: { a: 1, c: 3 } });
  });

  test('a missing parent is reported and ignored', () => {
    expect(loadBlock(child)).toMatchObject({ blockCodes: ['m:b'], faults: ['error missing-parent'] });
  });

  test('a circle costs only its own types', () => {
    const { blockCodes, diagnostics } = loadBlock(child, {
      'blocktypes/p.json': { code: 'p', inheritFrom: 'blocktypes/b' },
      'blocktypes/q.json': { code: 'q' },
    });
    expect(blockCodes).toEqual(['m:q']);
    expect(diagnostics[0].problem).toContain(
      'm:blocktypes/b.json → m:blocktypes/p.json → m:blocktypes/b.json',
    );
  });
});

describe('ByType and placeholders', () => {
  const resolved = (attributes: object) =>
    loadBlock({ variantgroups: [group('g', 'x'), group('h', '1')], attributes }).block('m:b-x-1').attributes;

  test('the first pattern to match the path wins, and no match leaves the plain key', () => {
    expect(resolved({ vByType: { '*': 1, '*-x-1': 2 } })).toEqual({ v: 1 });
    expect(resolved({ v: 5, vbytype: { 'm:b-x-1': 2 } })).toEqual({ v: 5 });
  });

  test('objects merge, while a list is replaced', () => {
    expect(resolved({ o: { l: [1], k: 1 }, oByType: { '*': { l: [2], k: null } } })).toEqual({
      o: { l: [1, 2], k: 1 },
    });
    expect(resolved({ l: [1], lByType: { '*': [2] } })).toEqual({ l: [2] });
    expect(resolved({ o: { k: 1 }, oByType: { '*': 2 } })).toEqual({ o: { k: 1 } });
  });

  test('they nest, in lists too', () => {
    expect(resolved({ lByType: { '*': [{ vByType: { '*-1': '{g}' } }] } })).toEqual({ l: [{ v: 'x' }] });
  });

  test('a placeholder takes the group that comes first in the variant; keys and unknown ones stay', () => {
    expect(resolved({ '{g}': '{h|g}/{q|h}/{G}' })).toEqual({ '{g}': 'x/1/{G}' });
  });

  test('variants share what is equal', () => {
    const { block } = loadBlock({
      variantgroups: [g, h],
      attributes: { of: '{g}' },
      collisionbox: { y2: 0.5 },
    });
    expect(block('m:b-x-1').attributes).toBe(block('m:b-x-2').attributes);
    expect(block('m:b-y-2').attributes).toEqual({ of: 'y' });
    expect(block('m:b-x-1').collisionBoxes).toBe(block('m:b-y-2').collisionBoxes);
  });

  test('a runaway expression is refused, and the block loads without it', () => {
    const { faults, registry } = loadBlock({
      variantgroups: [group('g', 'a'.repeat(60))],
      resistanceByType: { '@b-(a+)+c': 1, '*': 2 },
    });
    expect(faults).toEqual(['error runaway-pattern']);
    expect(registry.blocks[1].resistance).toBe(2);
  });
});

describe('limits and clashes', () => {
  test('a type of over 100,000 variants is refused without being multiplied out', () => {
    const { blockCodes, diagnostics } = loadBlock(
      { variantgroups: states(12).map((code) => group(code, ...states(10))) },
      { 'blocktypes/c.json': { code: 'c' } },
    );
    expect(blockCodes).toEqual(['m:c']);
    expect(diagnostics).toMatchObject([
      { code: 'limit-exceeded', problem: expect.stringContaining('100,000') },
    ]);
  });

  test('500,000 block types load, and past that each mod is listed with its count', () => {
    const type = (code: string, last: number) => ({
      code,
      variantgroups: [group('g', ...states(1000)), group('h', ...states(last))],
    });
    const types = Object.fromEntries(
      [...'abcde'].map((code) => [`blocktypes/${code}.json`, type(code, code === 'e' ? 99 : 100)]),
    );
    const { registry, diagnostics } = loadMods([
      mod('m', types),
      mod('n', { 'blocktypes/f.json': type('f', 1) }),
    ]);
    expect(registry.blocks.length).toBe(499_001);
    expect(diagnostics).toMatchObject([
      { code: 'limit-exceeded', mod: 'n', remedy: expect.stringContaining('m 499,000') },
    ]);
  });

  test("a code defined twice is its mod's error, while a later mod may redefine one", () => {
    expect(loadBlock({}, { 'blocktypes/c.json': { code: 'b' } }).faults).toEqual(['error duplicate-code']);
    const { faults, block } = loadMod(
      { 'blocktypes/c.json': { code: 'game:b', resistance: 1 } },
      { 'blocktypes/b.json': { code: 'b' } },
    );
    expect([faults, block('game:b').resistance]).toEqual([['warning duplicate-code'], 1]);
  });

  test("air is the engine's, and comes first", () => {
    const { registry } = loadBlock({ code: 'game:air' });
    expect(registry.blocks).toMatchObject([
      { id: 0, code: 'game:air', drawType: 'empty', collisionBoxes: [], replaceable: 9999 },
    ]);
  });
});
