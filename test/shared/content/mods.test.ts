import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { idFromName } from '../../../shared/content/mods/mod-info.ts';
import { compareVersions } from '../../../shared/content/mods/versions.ts';
import { type Files, group, loadMod, loadMods, mod, png } from '../../support/memory-mods.ts';

const needing = (id: string, dependencies: object) => mod(id, {}, { dependencies });
const loadedIds = (...mods: Files[]) =>
  loadMods(mods)
    .mods.filter(({ loaded }) => loaded)
    .map(({ id }) => id);

describe('modinfo', () => {
  test('the id defaults to the letters and digits of the name', () => {
    expect(["Bob's Ore-Pack 2", '3 Ores'].map(idFromName)).toEqual(['bobsorepack2', undefined]);
    expect(loadedIds({ 'ModInfo.json': { Type: 'Content', Name: 'My Ores' } })).toEqual(['myores']);
  });

  test.each([
    { modid: 'my-mod' },
    { modid: 'game' },
    { type: undefined },
    { name: undefined },
    { dependencies: { 'a b': '' } },
  ])('with %o a mod is listed as not loaded, and the others load', (info) => {
    const { mods, diagnostics } = loadMods([
      mod('m', { 'blocktypes/b.json': { code: 'b' } }, info),
      mod('n'),
    ]);
    expect(mods.map(({ loaded }) => loaded)).toEqual([true, false]);
    expect(diagnostics).toMatchObject([{ severity: 'error', mod: mods[1].id, file: 'modinfo.json' }]);
  });

  test('versions compare by number, then dev, pre, rc, release', () => {
    const ascending = ['1.9.0', '1.10.0-dev.9', '1.10.0-pre.2', '1.10.0-pre.10', '1.10.0-rc.1', '1.10'];
    expect(ascending.toReversed().sort(compareVersions)).toEqual(ascending);
    expect(compareVersions('1.10', '1.10.0')).toBe(0);
  });

  test("a C# mod's content loads, with a warning", () => {
    const content = loadMods([mod('m', { 'blocktypes/b.json': { code: 'b' } }, { type: 'code' })]);
    expect(content).toMatchObject({ blockCodes: ['m:b'], faults: ['warning code-not-run'] });
  });
});

describe('load order', () => {
  test('dependencies load first', () => {
    expect(
      loadedIds(
        needing('a', { c: '1.0.0' }),
        mod('b'),
        needing('c', { game: '1.22.3', survival: '*', wildstead: '0.5.0' }),
      ),
    ).toEqual(['c', 'a', 'b']);
  });

  test.each([
    [{ absent: '' }, 'dependency-missing'],
    [{ n: '1.0.1' }, 'dependency-too-old'],
    [{ game: '1.23.0' }, 'dependency-too-old'],
    [{ wildstead: '0.5.1' }, 'dependency-too-old'],
    [{ top: '' }, 'dependency-cycle'],
  ])('needing %j keeps out the mod and those that need it', (dependencies, code) => {
    const mods = [needing('top', { m: '' }), needing('m', dependencies), mod('n')];
    expect(loadedIds(...mods)).toEqual(['n']);
    expect(loadMods(mods).faults).toEqual([`error ${code}`, 'error dependency-not-loaded']);
  });

  test('of two copies, the newer loads', () => {
    const { mods, faults } = loadMods([mod('m'), mod('m', {}, { version: '1.1.0' })]);
    expect(mods).toMatchObject([
      { version: '1.1.0', loaded: true },
      { version: '1.0.0', loaded: false },
    ]);
    expect(faults).toEqual(['warning duplicate-mod']);
  });
});

describe('assets', () => {
  const base = { 'blocktypes/b.json': { code: 'b', resistance: 1 } };
  const override = (id: string, content: unknown, info = {}) =>
    mod(id, { 'assets/Game/BlockTypes/B.json': content }, info);
  const resistance = (...mods: Files[]) => loadMods(mods, { base }).block('game:b')?.resistance;

  test('the later mod replaces the whole file, whatever its case', () => {
    expect(resistance(override('m', { code: 'b', resistance: 2 }), override('n', { code: 'b' }))).toBe(6);
  });

  test('a broken override leaves the original, while an empty one switches it off', () => {
    expect([resistance(override('m', '{ code: ')), resistance(override('m', '// off'))]).toEqual([
      1,
      undefined,
    ]);
  });

  test('a theme changes looks, not rules', () => {
    const theme = { ...override('m', { code: 'b' }, { type: 'theme' }), 'assets/game/textures/t.png': png() };
    const { block, assets, faults } = loadMods([theme], { base: { ...base, 'textures/t.png': png() } });
    expect([block('game:b').resistance, assets.get('game:textures/t.png')?.mod, faults]).toEqual([
      1,
      'm',
      ['warning misplaced-file'],
    ]);
  });

  test("compatibility files land in the other mod's domain, if it is loaded, whatever the order", () => {
    const m = mod('m', { 'compatibility/n/blocktypes/b.json': { code: 'b', resistance: 3 } });
    expect(loadMods([m])).toMatchObject({ blockCodes: [], faults: [] });
    expect(loadMods([m, mod('n', base)]).block('n:b').resistance).toBe(3);
  });

  test('a folder that lacks its domain, or is misspelt, is pointed out', () => {
    const { diagnostics } = loadMod({
      'assets/blocktypes/b.json': {},
      'blocktype/b.json': {},
      'notes/todo.txt': '',
    });
    expect(diagnostics.map(({ remedy }) => remedy)).toEqual([
      'Move it to assets/<mod id>/blocktypes.',
      'Did you mean "blocktypes"?',
    ]);
  });

  test('a texture of 8,192 pixels a side loads; a larger one, or no PNG, is refused', () => {
    const { assets, faults } = loadMod({
      'textures/a.png': png(8192, 1),
      'textures/b.png': png(1, 8193),
      'textures/c.png': 'GIF89a',
    });
    expect([assets.list('textures/'), faults]).toEqual([
      ['m:textures/a.png'],
      ['error limit-exceeded', 'error invalid-texture'],
    ]);
  });

  test('a JSON file over 64 MiB is refused', () => {
    expect(loadMod({ 'blocktypes/b.json': new Uint8Array(64 * 2 ** 20 + 1) }).faults).toEqual([
      'error limit-exceeded',
    ]);
  });
});

test('whatever value replaces any part of a mod, loading ends, and another mod is untouched', () => {
  const stack = {
    type: 'block',
    code: 'b-*',
    name: 'k',
    allowedVariants: ['x'],
    tags: ['t'],
    returnedStack: { code: 'b-{k}' },
    litres: 1,
  };
  const output = { code: 'b-{k}', attributes: { a: 1 } };
  const sound: Files = mod(
    'm',
    {
      'blocktypes/b.json': {
        code: 'b',
        inheritFrom: 'blocktypes/p',
        variantgroups: [
          group('g', 'x'),
          { loadFromProperties: 'm:w' },
          { ...group('x', '1'), combine: 'SelectiveMultiply', onVariant: 'g' },
        ],
        shapeByType: { '*': { base: 's', alternates: [{ base: 's*' }] } },
        textures: { all: { base: '{g}', overlays: ['t'] } },
        drops: [{ code: 'b', quantity: { avg: 1 } }],
        creativeinventory: { general: ['*'] },
        sounds: { walk: { path: 'w' }, byTool: { axe: { hit: 'h' } } },
      },
      'blocktypes/p.json': {
        code: 'p',
        lightHsv: [1, 2, 3],
        collisionboxes: [{ x2: 1 }],
        behaviors: [{ name: 'A', properties: {} }],
      },
      'worldproperties/w.json': { code: 'w', variants: [{ code: 'v' }] },
      'shapes/s.json': {
        textures: { t: 't' },
        elements: [{ from: [0, 0, 0], faces: { up: { texture: '#t', uv: [0, 0, 1, 1] } }, children: [{}] }],
        animations: [{ keyframes: [{ elements: { e: {} } }] }],
      },
      'patches/p.json': [
        {
          file: 'blocktypes/p',
          op: 'move',
          fromPath: '/lightHsv/0',
          path: '/lightHsv/-',
          dependsOn: [{ modid: 'm' }],
        },
      ],
      'recipes/grid/r.json': [
        { ingredientPattern: 'A', width: 1, height: 1, ingredients: { A: stack }, output },
      ],
      'recipes/knapping/r.json': { ingredient: stack, pattern: [['#', '#']], output },
      'recipes/barrel/r.json': { ingredients: [stack], output },
      'config/colormaps.json': [{ code: 'c', texture: { base: 't' } }],
      'lang/en.json': { key: 'text' },
    },
    { dependencies: { game: '' } },
  );
  const pathsIn = (value: unknown): string[][] =>
    Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, child]) => [
      [key],
      ...pathsIn(child).map((rest) => [key, ...rest]),
    ]);
  const awkward = fc.constantFrom<unknown>(
    null,
    '',
    '*',
    '@(',
    '{g}',
    ':',
    '__proto__',
    'constructor',
    -1,
    1e99,
    [],
    [[]],
    [null],
    {},
    { constructor: 1 },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...pathsIn(sound)),
      fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })),
      (path, value) => {
        const damaged = structuredClone(sound);
        const parent = path.slice(0, -1).reduce((node, key) => node[key] as Files, damaged);
        parent[path.at(-1)!] = value;
        const { blockCodes, diagnostics } = loadMods([
          damaged,
          mod('other', { 'blocktypes/b.json': { code: 'b' } }),
        ]);
        expect(blockCodes).toContain('other:b');
        expect(diagnostics.filter(({ mod, remedy }) => mod === 'other' || !remedy)).toEqual([]);
      },
    ),
    { numRuns: 1500 },
  );
});
