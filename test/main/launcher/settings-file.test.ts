import { lstatSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SettingsFile } from '../../../main/launcher/settings-file.ts';
import { settings } from '../../../shared/protocol/settings.ts';
import { scratchFolder } from '../../support/scratch.ts';

const DEFAULTS = settings.parse({});

function settingsWith(contents?: string | Uint8Array) {
  const folder = scratchFolder();
  const path = join(folder, 'settings.json');
  if (contents !== undefined) writeFileSync(path, contents);
  const read = (name = 'settings.json') => readFileSync(join(folder, name), 'utf8');
  return { folder, path, read, file: new SettingsFile(folder) };
}

test('a first start has the defaults, no complaint and writes nothing', () => {
  const { file, folder } = settingsWith();
  expect(file.load()).toEqual({ settings: DEFAULTS, problems: [] });
  expect(readdirSync(folder)).toEqual([]);
});

test('saved settings come back, also from a data folder that did not exist', () => {
  const folder = join(scratchFolder(), 'new');
  const changed = { ...DEFAULTS, playerName: 'Åsa', keys: { jump: 'KeyJ' } };
  new SettingsFile(folder).save(changed);
  expect(new SettingsFile(folder).load()).toEqual({ settings: changed, problems: [] });
  expect(readdirSync(folder).sort()).toEqual(['settings.json', 'settings.last-good.json']);
});

const TEXT = '{"playerName": "Zoë",\r\n"fieldOfView": 90}\r\n';
test.each([
  ['a byte order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['comments and loose syntax', "// mine\n{ playerName: 'Zoë', fieldOfView: 90, }"],
  ['names in another case', '{"PlayerName": "Zoë", "FIELDOFVIEW": 90}'],
])('a file with %s reads like a clean one', (_kind, contents) => {
  expect(settingsWith(contents).file.load()).toEqual({
    settings: { ...DEFAULTS, playerName: 'Zoë', fieldOfView: 90 },
    problems: [],
  });
});

test('a bad value is named and resets only itself', () => {
  const text = '{"viewDistance": "far", "fieldOfView": 90, "keys": {"jump": 7, "drop": "KeyG"}}';
  const { file, path, read } = settingsWith(text);
  const { settings, problems } = file.load();
  expect(settings).toEqual({ ...DEFAULTS, fieldOfView: 90, keys: { drop: 'KeyG' } });
  expect(problems).toEqual([
    expect.stringContaining(`${path}: "viewDistance"`),
    expect.stringContaining(`${path}: "keys.jump"`),
  ]);
  file.save(settings);
  expect(read('settings.broken-1.json')).toBe(text);
});

test.each(['{"fieldOfView": 9', '', '[1]', 'null', '\0\0\0\0'])(
  'the broken file %j is named and left alone, and the last good settings stand in',
  (text) => {
    const { file, path, read } = settingsWith('{"fieldOfView": 95}');
    file.load();
    writeFileSync(path, text);
    const { settings, problems } = file.load();
    expect(settings.fieldOfView).toBe(95);
    expect(problems).toEqual([expect.stringContaining(path)]);
    expect(read()).toBe(text);
  },
);

test('a syntax error is given with its line', () => {
  expect(settingsWith('{\n"a": 1\n"b": 2}').file.load().problems[0]).toContain('line 3, column 1');
});

test('saving keeps every broken file aside, even one that broke after loading', () => {
  const { file, path, read } = settingsWith('{first');
  file.save(DEFAULTS);
  writeFileSync(path, '{second');
  file.save(DEFAULTS);
  expect([read('settings.broken-1.json'), read('settings.broken-2.json')]).toEqual(['{first', '{second']);
  expect(file.load().problems).toEqual([]);
});

test('settings that this version does not know survive a save', () => {
  const { file, read } = settingsWith('{"musicVolume": {"level": 3}, "FieldOfView": 50}');
  file.save({ ...DEFAULTS, fieldOfView: 60 });
  expect(JSON.parse(read())).toEqual({ ...DEFAULTS, fieldOfView: 60, musicVolume: { level: 3 } });
});

test('a file that cannot be replaced is named, on loading and on saving', () => {
  const { file, path } = settingsWith();
  mkdirSync(path);
  expect(file.load().problems).toEqual([expect.stringContaining(path)]);
  expect(() => file.save(DEFAULTS)).toThrow(path);
});

test.skipIf(process.platform === 'win32')('settings that are a link stay a link', () => {
  const { file, folder, path, read } = settingsWith();
  writeFileSync(join(folder, 'synced.json'), '{}');
  symlinkSync('synced.json', path);
  file.save({ ...DEFAULTS, fieldOfView: 60 });
  expect(lstatSync(path).isSymbolicLink()).toBe(true);
  expect(JSON.parse(read('synced.json')).fieldOfView).toBe(60);
});
