import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inspect } from '../../../main/mods/inspection/inspect.ts';
import { loadContent } from '../../../main/mods/load-content.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startTestGame } from '../../support/test-game.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';
import { launcherInStandIn } from './stand-in-shell.ts';

const version = (number, rest = {}) => ({
  'modinfo.json': { type: 'content', name: 'Gems', version: number, ...rest },
});

test('a world asks for the version that it was played with, and a mod that gains code is asked about', async () => {
  const { dataDir, loadPage } = launcherInStandIn();
  const { page } = await loadPage();
  writeFolder(join(dataDir, 'mods', 'old'), version('1.0.0'));
  await (await startTestGame({ dataDir })).close();
  const name = 'test';
  expect(await page.call('compareWorldMods', { name })).toEqual([]);

  writeFolder(join(dataDir, 'mods', 'new'), {
    ...version('2.0.0', { type: 'code', main: 'main.ts' }),
    'main.ts': '',
  });
  const change = { id: 'gems', name: 'Gems', was: '1.0.0', now: '2.0.0' };
  expect(await page.call('compareWorldMods', { name })).toEqual([{ ...change, isAtHand: true }]);
  expect(await page.call('untrustedMods', { name, modSet: 'own' })).toEqual([]);
  expect(await page.call('untrustedMods', { name, modSet: 'current' })).toMatchObject([{ key: 'mods/new' }]);
  await page.call('trustMods', ['gems']);
  expect(await page.call('untrustedMods', { name, modSet: 'current' })).toEqual([]);

  await page.call('uninstallMod', { key: 'mods/old' });
  expect(await page.call('compareWorldMods', { name })).toEqual([{ ...change, isAtHand: false }]);
});

test('a mod’s page lists its types once each, what it changes, and where it collides', async () => {
  const folder = scratchFolder();
  const rival = (name, extra = {}) =>
    writeFolder(join(folder, name), {
      'modinfo.json': { type: 'content', name },
      'assets/game/config/colormaps.json': '[]',
      [`assets/${name.toLowerCase()}/patches/p.json`]: [
        { file: 'game:itemtypes/resource/flint.json', op: 'add', path: '/maxStackSize', value: 2 },
        { file: 'game:itemtypes/none.json', op: 'add', path: '/a', value: 2 },
      ],
      ...extra,
    });
  const gems = { code: 'gem', variantGroups: [{ code: 'color', states: ['red', 'blue'] }] };
  const modPaths = [rival('First', { 'assets/first/itemtypes/gem.json': gems }), rival('Second')];

  expect(inspect(await loadContent({ modPaths }), 'first')).toMatchObject({
    adds: [{ stack: { code: 'first:gem-red' }, variants: 2 }],
    changes: [
      { file: 'game:config/colormaps.json', isReplaced: true },
      { file: 'game:itemtypes/none.json', applied: 0, failed: 1 },
      { file: 'game:itemtypes/resource/flint.json', applied: 1, failed: 0 },
    ],
    collisions: [
      { file: 'game:config/colormaps.json', other: 'Second', winner: 'Second' },
      { path: '/maxStackSize', other: 'Second', winner: 'Second' },
    ],
  });
});
