import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadServerConfig } from '../main/hosting/server-config.ts';
import { SettingsFile } from '../main/launcher/settings-file.ts';

import { configApi } from '../main/mods/code/mod-config.ts';
import { loadContent } from '../main/mods/load-content.ts';
import { ModSwitches } from '../main/mods/mod-switches.ts';
import { property } from '../shared/api/index.ts';
import { writeFolder } from './main/mods/mod-on-disk.ts';
import { png } from './support/memory-mods.ts';
import { scratchFolder } from './support/scratch.ts';

const NAME = 'Größe é';
const MOD = 'mods/Lämp mod';

/** Every kind of file that people write by hand. */
const CLEAN = {
  [`${MOD}/modinfo.json`]: `{\n  // Of the mod\n  "type": "content",\n  "modid": "m",\n  "name": "${NAME}",\n  "version": "1.0.0"\n}\n`,
  [`${MOD}/assets/m/blocktypes/lamp.json`]: `{\n  // A block\n  "code": "lamp",\n  "resistance": 2.5,\n  "texture": { "base": "game:unknown" }\n}\n`,
  [`${MOD}/assets/m/patches/lamp.json`]: `[\n  // A patch\n  { "file": "m:blocktypes/lamp.json", "op": "add", "path": "/attributes", "value": { motto: "${NAME}" } }\n]\n`,
  [`${MOD}/assets/m/lang/en.json`]: `{\n  // Its name\n  "block-lamp": "${NAME}"\n}\n`,
  'server.json': `{\n  // The server\n  "name": "${NAME}",\n  "port": 4000\n}\n`,
  'settings.json': `{\n  // The player\n  "playerName": "${NAME}",\n  "viewDistance": 64\n}\n`,
  'mods.json': `{\n  // Switches\n  "enabled": { "other": false }\n}\n`,
  'modconfig/m.json': `{\n  // A setting\n  "motto": "${NAME}"\n}\n`,
};

const bigEndian = (text) => Buffer.from(text, 'utf16le').swap16();
const crlf = (text) => text.replaceAll('\n', '\r\n');

const SAVINGS = {
  'as they were written': (text) => text,
  'with a BOM and CRLF': (text) => `\ufeff${crlf(text)}`,
  'with CR alone': (text) => text.replaceAll('\n', '\r'),
  'in UTF-16, as PowerShell does': (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'in UTF-16 without a BOM': (text) => Buffer.from(text, 'utf16le'),
  'in big-endian UTF-16': (text) => bigEndian(`\ufeff${text}`),
  'in Windows-1252': (text) => Buffer.from(crlf(text), 'latin1'),
  'with the no-break spaces of a web page': (text) => text.replaceAll('\n  ', '\n\u00a0\u00a0'),
  'with tabs, blank lines and no last line end': (text) => `\n${text.replaceAll('\n  ', ' \n\n\t').trim()}`,
  'with their keys in capitals': (text) => text.replace(/"\w+":/g, (key) => key.toUpperCase()),
};

test.each(Object.entries(SAVINGS))('files saved %s are read like the clean ones', async (_, save) => {
  const files = Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [path, save(text)]));
  const dataDir = writeFolder(scratchFolder(), { ...files, 'base/game/textures/unknown.png': png() });
  const selection = new ModSwitches(dataDir).selection();
  const { mods, registry, assets, diagnostics } = await loadContent({
    ...selection,
    assetsDir: join(dataDir, 'base'),
  });
  const lamp = registry.block('m:lamp');
  expect(diagnostics).toEqual([]);
  expect([mods[0].info.name, lamp.resistance, lamp.attributes, assets.lang('en').nameOf(lamp)]).toEqual([
    NAME,
    2.5,
    { motto: NAME },
    NAME,
  ]);
  expect(selection.isEnabled('other')).toBe(false);
  expect(loadServerConfig(dataDir)).toMatchObject({ name: NAME, port: 4000 });
  expect(new SettingsFile(dataDir).load()).toMatchObject({
    settings: { playerName: NAME, viewDistance: 64 },
    problems: [],
  });
  const motto = property.text('', 'A saying.');
  expect(configApi(dataDir, 'm', expect.unreachable).loadConfig({ motto })).toEqual({ motto: NAME });
});
