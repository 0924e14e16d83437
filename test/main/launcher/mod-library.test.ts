import { existsSync, readFileSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { affectedBy } from '../../../shared/content/mods/mod-relations.ts';
import { writeFolder, zipOf } from '../mods/mod-on-disk.ts';
import { launcherInStandIn } from './stand-in-shell.ts';

const info = (name, rest = {}) => JSON.stringify({ type: 'content', name, version: '1.0.0', ...rest });
const zipped = (name, rest = {}) => zipOf({ 'modinfo.json': info(name, rest) });

async function managerWith(files = {}) {
  const game = launcherInStandIn();
  writeFolder(join(game.dataDir, 'mods'), files);
  const { call } = (await game.loadPage()).page;
  const list = async () => (await call('listMods', null)).filter(({ source }) => source !== 'example');
  const statuses = async () =>
    Object.fromEntries((await list()).map(({ key, status }) => [key.slice(5), status]));
  const upload = (fileName, zip) => call('uploadMod', { fileName, size: zip.length, offset: 0, piece: zip });
  return { ...game, call, list, statuses, upload };
}

test('every entry of the mods folder is listed as loading, or with the reason why not', async () => {
  const whole = zipped('Cut');
  const { list, dataDir } = await managerWith({
    'a.zip': zipOf({
      'Wrapper\\ModInfo.json': `\uFEFF${info('Añil', { modid: 'anil', authors: ['A'] })}`,
      '__MACOSX/x': '',
    }),
    'b/modinfo.json': info('Needy', { dependencies: { game: '', absent: '' } }),
    'c.zip': whole.subarray(0, whole.length - 9),
    'd.zip': zipOf({ 'holiday.jpg': '' }),
    'e.dll': 'MZ',
    'f.zip': '',
    'g/modinfo.json': '{\n name',
    'h.zip': zipped('Twin'),
    'i.zip': zipped('Twin', { version: '1.1.0', type: 'code' }),
    '.DS_Store': '',
  });
  truncateSync(join(dataDir, 'mods', 'f.zip'), 2 ** 31 + 1);
  const because = (status, reason) => ({ status, reason: expect.stringContaining(reason) });
  expect(await list()).toMatchObject([
    { name: 'Añil', authors: ['A'], kind: 'content', source: 'zip', status: 'on', reason: '' },
    { ...because('skipped', 'needs absent'), source: 'folder', needs: { absent: '' } },
    because('broken', 'damaged'),
    because('broken', 'no modinfo.json'),
    because('broken', 'C# code is never run'),
    because('broken', '2 GiB'),
    because('broken', 'modinfo.json, line 2'),
    because('skipped', 'i.zip (version 1.1.0) is used instead'),
    { status: 'on', kind: 'csharp' },
  ]);
});

test('a switch names what hangs on it, through any chain or circle', async () => {
  const { list, call, statuses } = await managerWith({
    'a.zip': zipped('A', { dependencies: { b: '' } }),
    'b.zip': zipped('B', { dependencies: { c: '' } }),
    'c.zip': zipped('C'),
    'd.zip': zipped('D', { dependencies: { e: '' }, optionalDependencies: { c: '' } }),
    'e.zip': zipped('E', { dependencies: { d: '' } }),
  });
  const affected = async (index, isOn) => {
    const mods = await list();
    return affectedBy(mods[index], isOn, mods).map(({ id }) => id);
  };
  expect([await affected(2, false), await affected(3, false)]).toEqual([['b', 'a'], ['e']]);
  await call('switchMods', { a: false, c: false });
  expect(await statuses()).toMatchObject({ 'a.zip': 'off', 'b.zip': 'skipped', 'c.zip': 'off' });
  expect(await affected(0, true)).toEqual(['c']);
});

test('installing replaces nothing, stays in the folder, and leaves nothing of a refused file', async () => {
  const { upload, call, statuses, dataDir } = await managerWith();
  const zip = zipped('Lamp');
  const piece = (offset, end) =>
    call('uploadMod', { fileName: 'Lämp.zip', size: zip.length, offset, piece: zip.subarray(offset, end) });
  expect(await piece(0, 10)).toBeNull();
  await expect(piece(20, 30)).rejects.toThrow('in part');
  await piece(0, 10);
  expect(await piece(10, undefined)).toMatchObject({ id: 'lamp', status: 'on' });
  await upload('Lämp.zip', zip);
  await upload('Lämp.zip', zipped('Lamp', { version: '2.0.0' }));
  await upload('../../up.ZIP', zipped('Up'));
  await expect(upload('notes.txt', Buffer.from('hello'))).rejects.toThrow(
    /notes.txt was not installed.*not a zip/,
  );
  await expect(upload('empty.zip', Buffer.alloc(0))).rejects.toThrow('empty.zip was not installed');
  await expect(
    call('uploadMod', { fileName: 'big.zip', size: 2 ** 32, offset: 0, piece: zip }),
  ).rejects.toThrow('2 GiB');

  expect(await statuses()).toEqual({ 'Lämp.zip': 'skipped', 'Lämp (2).zip': 'on', '_.._up.zip': 'on' });
  expect(readdirSync(join(dataDir, 'incoming'))).toEqual([]);
});

test('uninstalling destroys nothing, and reaches only what is listed', async () => {
  const { call, list } = await managerWith({ 'mine/modinfo.json': info('Mine') });
  await expect(call('uninstallMod', { key: 'mods/..' })).rejects.toThrow('no longer there');
  await expect(call('uninstallMod', { key: 'examples/zoom' })).rejects.toThrow('Switch it off');
  const kept = await call('uninstallMod', { key: 'mods/mine' });
  expect([await list(), existsSync(join(kept, 'modinfo.json'))]).toEqual([[], true]);
});

test('the folder is watched, and Open folder shows that very folder', async () => {
  const { call, list, dataDir, foldersShown } = await managerWith({
    'a.zip': zipped('A'),
    'b/modinfo.json': info('B'),
  });
  for (const change of [
    { 'a.zip': zipped('A', { description: 'New' }) },
    { 'b/modinfo.json': info('B', { description: 'New' }) },
  ]) {
    await list();
    const changed = call('awaitModsChange', null);
    writeFolder(join(dataDir, 'mods'), change);
    await changed;
  }
  expect(await list()).toMatchObject([{ description: 'New' }, { description: 'New' }]);
  for (const key of [undefined, 'mods/a.zip', 'mods/b']) await call('openModFolder', { key });
  expect(foldersShown).toEqual(['mods', 'mods', 'mods/b'].map((path) => join(dataDir, path)));
});

test('New mod makes one that loads, and never takes the id of another', async () => {
  const { call, list } = await managerWith();
  expect(await call('newMod', { name: 'My: Mod', withCode: true })).toEqual({ key: 'mods/My_ Mod' });
  expect(await list()).toMatchObject([{ id: 'mymod', kind: 'code', status: 'on' }]);
  await expect(call('newMod', { name: 'mymod', withCode: false })).rejects.toThrow('already');
});

test('a profile is saved, exported, and used elsewhere, however its file was saved', async () => {
  const here = await managerWith({ 'a.zip': zipped('A'), 'b.zip': zipped('B'), 'c.zip': zipped('C') });
  await here.call('switchMods', { b: false, zoom: true });
  await here.call('saveProfile', { name: 'Cosy/1' });
  const text = readFileSync(await here.call('exportProfile', { name: 'Cosy/1' }), 'utf8');

  const there = await managerWith({ 'a.zip': zipped('A'), 'b.zip': zipped('B') });
  const imported = (contents) => there.call('importProfile', { fileName: 'cosy.json', contents });
  await imported(Buffer.from(text));
  const { name } = await imported(Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(imported(Buffer.from('[]'))).rejects.toThrow('cosy.json was not imported');
  await there.call('deleteProfile', { name: 'Cosy/1' });

  expect(await there.call('listProfiles', null)).toEqual([{ name: 'Cosy/1 (2)', mods: ['a', 'c', 'zoom'] }]);
  expect(await there.call('applyProfile', { name })).toEqual(['c']);
  const on = (await there.call('listMods', null)).filter(({ status }) => status === 'on');
  expect(on.map(({ id }) => id)).toEqual(['a', 'zoom']);
});
