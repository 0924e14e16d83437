import { expect, test } from 'vitest';
import { type Files, group, mod } from '../../support/memory-mods.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';
import { runMod as run } from './run-mod.ts';

const recipe = (code: string) => ({
  ingredientPattern: 'S',
  width: 1,
  height: 1,
  ingredients: { S: { type: 'item', code } },
  output: { code: 'b-x' },
});
const SOUND = mod('m', {
  'blocktypes/b.json': {
    code: 'b',
    variantgroups: [group('g', 'x', 'y')],
    texture: { base: 'game:unknown' },
    resistanceByType: { '*-y': 2 },
  },
  'entities/e.json': { code: 'e', weight: 3 },
  'recipes/grid/r.json': [recipe('game:stick'), recipe('game:no-such-thing')],
  'patches/p.json': [{ file: 'blocktypes/b', path: '/fertility', value: 5 }],
});
const BROKEN = { ...SOUND, 'assets/m/blocktypes/c.json': '{\n code: "c"\n resistance: 1\n}' };
const folderOf = (files: Files) => writeFolder(scratchFolder(), files);

test('the base game checks without error or warning', async () => {
  const { status, stdout } = await run('check');
  expect(stdout).toContain('0 errors, 0 warnings');
  expect(status).toBe(0);
});

test('check --json counts only what the mod brings, and fails on an error', async () => {
  const { status, stdout } = await run('check', folderOf(BROKEN), '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    mods: [{ id: 'm', version: '1.0.0', loaded: true }],
    blocks: ['m:b-x', 'm:b-y'],
    items: [],
    entities: ['m:e'],
    recipes: { loaded: 1, dropped: 1 },
    patches: { applied: 1, failed: 0 },
    diagnostics: [
      {
        severity: 'error',
        code: 'json-syntax',
        mod: 'm',
        file: 'assets/m/blocktypes/c.json',
        line: 3,
        message: expect.stringContaining('comma'),
      },
      expect.objectContaining({ severity: 'warning', code: 'unknown-code' }),
    ],
  });
});

test('a warning alone does not fail the check', async () => {
  const { status, stdout } = await run('check', folderOf(SOUND));
  expect(stdout).toMatch(
    /^warning: m, assets\/m\/recipes\/grid\/r.json:\d+: There is no item game:no-such-thing/,
  );
  expect(status).toBe(0);
});

test('show prints a type as resolved, with or without its domain', async () => {
  const folder = folderOf(SOUND);
  expect(JSON.parse((await run('show', 'm:b-y', folder)).stdout)).toMatchObject({
    kind: 'block',
    code: 'm:b-y',
    resistance: 2,
    fertility: 5,
  });
  expect(JSON.parse((await run('show', 'E', folder)).stdout)).toMatchObject({
    kind: 'entity',
    properties: { weight: 3 },
  });
});

test('show of an unknown code fails with a suggestion', async () => {
  expect(await run('show', 'game:stik')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Did you mean "game:stick"?'),
  });
});

test('a schematic is read, and one with a cell outside its size is an error', async () => {
  const hut = { SizeX: 2, SizeY: 1, SizeZ: 1, BlockCodes: { 7: 'game:rock-granite' }, BlockIds: [7] };
  const files = mod('m', {
    'worldgen/schematics/huts/good.json': { ...hut, Indices: [1] },
    'worldgen/schematics/huts/bad.json': { ...hut, Indices: [2] },
  });
  const { status, stdout } = await run('check', '--json', folderOf(files));
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    {
      file: 'assets/m/worldgen/schematics/huts/bad.json',
      message: expect.stringContaining('outside the size'),
    },
  ]);
  expect(status).toBe(1);
});
