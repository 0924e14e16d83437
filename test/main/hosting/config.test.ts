import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_CONFIG, configFile, loadServerConfig } from '../../../main/hosting/server-config.ts';
import { Identity } from '../../../main/network/identity.ts';
import { WorldFiles } from '../../../main/savegame/world-files.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';

test('the config file that a first start writes is commented, and reads back as the defaults, in any encoding', () => {
  const dataDir = scratchFolder();
  expect(loadServerConfig(dataDir)).toEqual(DEFAULT_CONFIG);
  const text = readFileSync(configFile(dataDir), 'utf8');
  expect(text).toMatch(/\/\/ "" lets anyone in.\n +"password": ""/);
  const saved = text.replace('"password": ""', '"Password": "clé"').replaceAll('\n', '\r\n');
  writeFileSync(configFile(dataDir), `\ufeff${saved}`, 'utf16le');
  expect(loadServerConfig(dataDir)).toEqual({ ...DEFAULT_CONFIG, password: 'clé' });
});

test.each([
  ['{ pasword: "x" }', /server\.json: "pasword" is no setting\. Did you mean "password"\?/],
  ['{ whitelist: "yes" }', /"whitelist" cannot be used/],
  ['{ defaultRole: "guest" }', /not among the "roles"/],
  ['{ port: 1 port: 2 }', /at line 1, column 11\. Mend/],
  ['{ password: “x” }', /use straight quotes/],
])('the config %s is refused, so that no server opens by mistake', (text, problem) => {
  expect(() => loadServerConfig(writeFolder(scratchFolder(), { 'server.json': text }))).toThrow(problem);
});

test('only the newest scheduled backups are kept, and no other backup is touched', async () => {
  const dataDir = scratchFolder();
  const files = new WorldFiles(dataDir);
  for (const name of ['Home', 'Home 2']) files.create({ name, seed: '1', playstyle: 'survival' });
  writeFolder(dataDir, {
    'backups/Home 2020-01-01T00-00-00-000Z scheduled.db': '',
    'backups/Home 2021-01-01T00-00-00-000Z scheduled.db': '',
  });
  const kept = [await files.backUp('Home'), await files.backUp('Home 2', 1), await files.backUp('Home', 2)];
  expect(readdirSync(join(dataDir, 'backups')).sort()).toEqual(
    [...kept.map((file) => basename(file)), 'Home 2021-01-01T00-00-00-000Z scheduled.db'].sort(),
  );
});

test('a player keeps their id, and a broken key is named and left alone', () => {
  const dataDir = scratchFolder();
  expect(Identity.load(dataDir).uid).toBe(Identity.load(dataDir).uid);
  writeFolder(dataDir, { 'player-key.pem': 'torn' });
  expect(() => Identity.load(dataDir)).toThrow(/player-key\.pem cannot be read.*Restore it/);
  expect(readFileSync(join(dataDir, 'player-key.pem'), 'utf8')).toBe('torn');
});
