import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findMods } from '../../../main/mods/find-mods.ts';
import { loadContent } from '../../../main/mods/load-content.ts';
import { checkModSize } from '../../../main/mods/mod-size.ts';
import { field, number, object } from '../../../shared/content/schema/index.ts';
import { type Files, mod, png } from '../../support/memory-mods.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { writeFolder, writeZip, zipOf } from './mod-on-disk.ts';

const LAMP = mod('m', {
  'BlockTypes/Große Lampe.json': {
    code: 'lamp',
    shape: { base: 'Lamp' },
    textures: { glass: { base: 'Größe 1' } },
  },
  'Textures/größe 1.PNG': png(2, 2),
  'shapes/lamp.json':
    "{ textures: { cap: 'game:lacking' }, elements: [{ to: [2, 4, 6], faces: { East: { texture: '#glass' } } }], }",
  'lang/de.json': Buffer.from('{ "block-lamp": "Große Lampe" }', 'utf16le'),
  'lang/en.json': { 'block-lamp': 'Lamp', 'blockdesc-lamp': 'Bright' },
  'worldgen/lamps.json': '{\n chance: "often" }',
});

const renamed = (files: Files, rename: (path: string) => string) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));
const folderOf = (files: Files) => writeFolder(scratchFolder(), files);
const zipped = (zip: Buffer) => writeZip(join(scratchFolder(), 'mod.zip'), zip);
const CENTRAL_ENTRY = { signature: 'PK\x01\x02', flagsAt: 8, sizeAt: 24 };

/** Over a base game of one texture, so that these tests do not depend on the real one. */
function load(...modPaths: string[]) {
  return loadContent({
    modPaths,
    thorough: true,
    assetsDir: folderOf({ 'game/textures/unknown.png': png() }),
  });
}

describe('folders and zips', () => {
  const litter = {
    '__MACOSX/lamp/._modinfo.json': 'x',
    'lamp/assets/m/blocktypes/._lamp.json': 'x',
    'lamp/.DS_Store': 'x',
    'desktop.ini': 'x',
  };
  const wrapped = { ...renamed(LAMP, (path) => `lamp/${path}`), ...litter };

  test.each([
    ['a folder', () => folderOf(LAMP)],
    ['a wrapped, littered folder', () => folderOf(wrapped)],
    ['a zip', () => zipped(zipOf(LAMP))],
    ['an uncompressed zip', () => zipped(zipOf(LAMP, 0))],
    ['a wrapped, littered zip', () => zipped(zipOf(wrapped))],
    ['a zip with backslashes', () => zipped(zipOf(renamed(LAMP, (path) => path.replaceAll('/', '\\'))))],
    ['a zip with decomposed accents', () => zipped(zipOf(renamed(LAMP, (path) => path.normalize('NFD'))))],
  ])('%s loads cleanly', async (_name, make) => {
    const { registry, diagnostics, mods } = await load(make());
    expect(diagnostics).toEqual([]);
    expect(mods).toMatchObject([{ id: 'm', version: '1.0.0', loaded: true }]);
    expect(registry.block('m:lamp')?.textures.glass.base).toBe('m:größe 1');
  });

  function withEntry(
    change: (zip: Buffer, entry: number) => void,
    files: Files = { 'assets/m/blocktypes/b.json': { code: 'b' }, ...mod('m') },
  ) {
    const zip = zipOf(files);
    change(zip, zip.indexOf(CENTRAL_ENTRY.signature, 0, 'latin1'));
    return zipped(zip);
  }

  test.each([
    ['unsafe-path', () => zipped(zipOf({ ...LAMP, '../outside.json': '{}' }))],
    ['unsafe-path', () => zipped(zipOf({ ...LAMP, 'C:\\outside.json': '{}' }))],
    ['invalid-zip', () => zipped(zipOf(LAMP).subarray(0, 300))],
    ['invalid-zip', () => withEntry((zip, entry) => zip.writeUInt16LE(1, entry + CENTRAL_ENTRY.flagsAt))],
    [
      'limit-exceeded',
      () => withEntry((zip, entry) => zip.writeUInt32LE(2 ** 31 + 1, entry + CENTRAL_ENTRY.sizeAt)),
    ],
    ['missing-modinfo', () => folderOf({ 'readme.txt': '' })],
    ['not-found', () => join(scratchFolder(), 'absent')],
  ])('%s keeps a mod out, and the next one loads', async (code, make) => {
    const path = make();
    const { mods, diagnostics } = await load(path, folderOf(mod('n')));
    expect(mods).toMatchObject([
      { id: 'n', loaded: true },
      { id: basename(path), loaded: false },
    ]);
    expect(diagnostics).toMatchObject([{ severity: 'error', code, mod: basename(path) }]);
  });

  test('a file that unpacks to more than the zip says costs only itself', async () => {
    const { mods, diagnostics } = await load(
      withEntry((zip, entry) => zip.writeUInt32LE(3, entry + CENTRAL_ENTRY.sizeAt)),
    );
    expect(mods[0].loaded).toBe(true);
    expect(diagnostics).toMatchObject([{ code: 'unreadable', file: 'assets/m/blocktypes/b.json' }]);
  });

  test('a folder over 2 GiB, or 200,000 files, is refused', async () => {
    const folder = folderOf({ ...LAMP, 'big.bin': '' });
    truncateSync(join(folder, 'big.bin'), 2 ** 31);
    expect((await load(folder)).diagnostics).toMatchObject([
      { code: 'limit-exceeded', problem: expect.stringContaining('2 GiB') },
    ]);
    expect(() => checkModSize(200_000, 0)).not.toThrow();
    expect(() => checkModSize(200_001, 0)).toThrow('200,000 files');
  });

  test('a link back to its own folder is not followed', async () => {
    const folder = folderOf(LAMP);
    symlinkSync(folder, join(folder, 'assets', 'loop'), 'junction');
    expect((await load(folder)).mods[0].files).toHaveLength(Object.keys(LAMP).length);
  });

  test('a mod with a link that leads out of it is refused', async () => {
    const folder = folderOf(LAMP);
    symlinkSync(folderOf({ 'secret.json': '{}' }), join(folder, 'assets', 'out'), 'junction');
    expect((await load(folder)).diagnostics).toMatchObject([{ code: 'link-leaves-mod' }]);
  });

  test('a mods folder lists everything but litter, so that each entry gets a verdict', () => {
    const folder = folderOf({ 'b/modinfo.json': '', 'a.zip': '', 'c.rar': '', '.DS_Store': '' });
    expect(findMods(folder).map((path) => basename(path))).toEqual(['a.zip', 'b', 'c.rar']);
    expect(findMods(join(folder, 'absent'))).toEqual([]);
  });
});

describe('the asset store', () => {
  test('a client gets pictures as they are, and shapes and text as strict JSON', async () => {
    const { assets } = await load(zipped(zipOf(LAMP)));
    const fetch = (name: string) => Buffer.from(assets.readByHash(assets.manifest()[name])!);
    expect(fetch('m:textures/größe 1.png')).toEqual(png(2, 2));
    expect(JSON.parse(fetch('m:shapes/lamp.json').toString())).toMatchObject({
      textureWidth: 16,
      elements: [
        {
          from: [0, 0, 0],
          scale: [1, 1, 1],
          faces: [null, { texture: 'glass', uv: [0, 0, 6, 4] }, null, null, null, null],
        },
      ],
    });
    expect(JSON.parse(fetch('game:lang/de.json').toString())).toEqual({ 'm:block-lamp': 'Große Lampe' });
    expect(assets.readByHash('constructor')).toBeUndefined();
  });

  test('a texture that is named but absent has a stand-in', async () => {
    const manifest = (await load(folderOf(LAMP))).assets.manifest();
    expect(manifest['game:textures/lacking.png']).toMatch(/^[\da-f]{32}$/);
    expect(manifest['game:textures/lacking.png']).not.toBe(manifest['game:textures/unknown.png']);
  });

  test('a file edited after it was hashed is not served under the old hash', async () => {
    const folder = folderOf(LAMP);
    const { assets } = await load(folder);
    const hash = assets.manifest()['m:textures/größe 1.png'];
    writeFileSync(join(folder, 'assets/m/Textures/größe 1.PNG'), png(3, 3));
    expect(assets.readByHash(hash)).toBeUndefined();
  });

  test('the server reads text in any locale, falling back to English', async () => {
    const { assets, registry } = await load(folderOf(LAMP));
    const lamp = registry.block('m:lamp')!;
    expect([
      assets.lang('de').nameOf(lamp),
      assets.lang('de').descriptionOf(lamp),
      assets.lang('xx').nameOf(lamp),
    ]).toEqual(['Große Lampe', 'Bright', 'Lamp']);
  });

  test('binding a file later adds its faults to the diagnostics, once', async () => {
    const { assets, diagnostics } = await load(folderOf(LAMP));
    const schema = object({ chance: field(number, 0.5, 'How often.') });
    const [name] = assets.list('worldgen/');
    expect([
      assets.bind(name, schema),
      assets.bind(name, schema),
      assets.bind('m:absent.json', schema),
    ]).toEqual([{ chance: 0.5 }, { chance: 0.5 }, undefined]);
    expect(diagnostics).toEqual([
      expect.objectContaining({ mod: 'm', file: 'assets/m/worldgen/lamps.json', line: 2 }),
    ]);
    expect(diagnostics[0].count).toBeUndefined();
  });
});
