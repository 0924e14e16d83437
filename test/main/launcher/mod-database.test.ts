import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { proseOf } from '../../../main/network/prose.ts';
import { type MockMod, modZip, startModDatabase } from '../../support/mock-mod-database.ts';
import { writeFolder, zipOf } from '../mods/mod-on-disk.ts';
import { launcherInStandIn } from './stand-in-shell.ts';

const mod = (name, ...releases): MockMod => ({
  name,
  releases: releases.map((release) => (typeof release === 'string' ? { version: release } : release)),
});
const needing = (needs, version = '1.0.0') => ({ version, needs });
const LAMPS = [mod('Oil Lamps', needing({ wicks: '' })), mod('Wicks', '1.0.0')];
const WICKS_FILE = '/files/Wicks 1.0.0.zip';

async function browsing(mods: MockMod[], installed: MockMod[] = []) {
  const database = await startModDatabase(mods);
  onTestFinished(() => database.close());
  const { dataDir, loadPage } = launcherInStandIn();
  writeFileSync(join(dataDir, 'settings.json'), JSON.stringify({ modDatabase: database.address }));
  for (const { name, releases } of installed)
    writeFolder(join(dataDir, 'mods'), { [`${name}.zip`]: modZip(name, releases[0]) });
  const { call } = (await loadPage()).page;

  async function install(number, onProgress?) {
    const { recommended } = await call('modPage', { mod: number });
    return call('downloadMod', { mod: number, release: recommended }, onProgress);
  }
  const files = () =>
    ['mods', 'incoming']
      .map((name) => join(dataDir, name))
      .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).sort() : []));
  return { database, call, install, files };
}

test('the database is not contacted until it is asked, and lists only what a game can load', async () => {
  const tool = { ...mod('Editor', '1.0.0'), fields: { type: 'externaltool' } };
  const garbled = { ...mod('Garbled', '1.0.0'), fields: { modid: null } };
  const { database, call } = await browsing([...LAMPS, tool, garbled], [mod('Wicks', '0.9.0')]);
  await call('listMods', null);
  expect(database.requests).toEqual([]);

  expect(await call('browseMods', null)).toMatchObject([
    { number: 1, name: 'Oil Lamps', ids: ['oillamps'], tags: [], logo: '' },
    { name: 'Wicks' },
  ]);
  await expect(call('databasePicture', { address: `${database.address}/x.png` })).rejects.toThrow('no such');
  expect(database.requests).toEqual(['/api/mods']);
});

test('a description keeps its text and bare elements, and nothing that runs or loads', () => {
  const html =
    '<h1 onclick="go()">Hi</h1><script>go()</script><style>*{}</style><img src=x onerror=go() alt=Lamp>' +
    '<a href="javascript:go()">one</a><a href="https://example.org/">two</a>&lt;b&gt;<b>open';
  expect(proseOf(html)).toEqual([
    { tag: 'h3', children: ['Hi'] },
    { tag: 'small', children: ['[Lamp]'] },
    ...['one', { link: 'https://example.org/', children: ['two'] }, '<', 'b', '>'],
    { tag: 'strong', children: ['open'] },
  ]);
  expect(JSON.stringify(proseOf(`${'<div>'.repeat(5000)}deep`))).toMatch(/^.{0,1000}deep/);
});

test('the release on offer is the highest finished one that has a file and suits this game', async () => {
  const later = { version: '4.0.0', gameVersions: ['1.99.0'] };
  const releases = ['1.9.1', later, { version: '3.0.0', file: null }, '2.0.0-rc.1', '1.10.0'];
  const { install } = await browsing([mod('Wicks', ...releases)]);
  expect((await install(1)).installed).toMatchObject([{ version: '1.10.0', status: 'on' }]);
});

test('missing dependencies come along, each once, and one that nobody has is named', async () => {
  const { database, install, files } = await browsing(
    [
      mod('Oil Lamps', needing({ wicks: '1.1.0', oil: '', glass: '' })),
      mod('Wicks', needing({ oillamps: '', oil: '' }, '1.2.0')),
      mod('Oil', needing({ olives: '' })),
      mod('Glass', '2.0.0'),
    ],
    [mod('Glass', '1.0.0'), mod('Wicks', '1.0.0')],
  );
  expect((await install(1)).notes).toEqual(['Oil needs olives, which the mod database does not have.']);
  expect(database.downloads()).toEqual(['Oil Lamps 1.0.0', 'Wicks 1.2.0', 'Oil 1.0.0']);
  expect(files()).toEqual([
    'Glass.zip',
    'Oil 1.0.0.zip',
    'Oil Lamps 1.0.0.zip',
    'Wicks 1.2.0.zip',
    'Wicks.zip',
  ]);
});

test('an update keeps the old copy and is offered only once', async () => {
  const { database, call, files } = await browsing(
    [mod('Wicks', '1.1.0', '1.0.0'), mod('Oil', '2.0.0-pre.1', '1.0.0')],
    [mod('Wicks', '1.0.0'), mod('Oil', '1.0.0'), mod('Homemade', '0.1')],
  );
  const updates = await call('findModUpdates', null);
  expect(updates).toMatchObject([
    { name: 'Wicks', installedVersion: '1.0.0', release: { version: '1.1.0' } },
  ]);
  const wanted = { mod: updates[0].mod, release: updates[0].release.number };
  expect((await call('downloadMod', wanted)).installed).toMatchObject([{ version: '1.1.0', status: 'on' }]);
  expect(files()).toEqual(['Homemade.zip', 'Oil.zip', 'Wicks 1.1.0.zip', 'Wicks.zip']);
  expect(await call('findModUpdates', null)).toEqual([]);
  expect(database.downloads()).toEqual(['Wicks 1.1.0']);
});

test('an empty list means no updates, and a refusal that comes as HTTP 200 is a refusal', async () => {
  const { database, call } = await browsing(LAMPS, [mod('Wicks', '1.0.0')]);
  expect(await call('findModUpdates', null)).toEqual([]);
  database.answerOnce('/api/updates', (response) => response.end('{"statuscode":"400"}'));
  await expect(call('findModUpdates', null)).rejects.toThrow('turned the request down (status 400)');
  await expect(call('modPage', { mod: 99 })).rejects.toThrow('no longer has this mod');
});

test('a database that is ill, hidden by a sign-in page, cut off or down is explained', async () => {
  const { database, call } = await browsing(LAMPS);
  const failure = (text) => expect(call('browseMods', null)).rejects.toThrow(text);
  database.answerOnce('/api/mods', (response) => response.writeHead(503).end());
  await failure('cannot serve this just now');
  database.answerOnce('/api/mods', (response) => response.end('<html>Sign in</html>'));
  await failure('Check the address in Settings');
  void database.holdOnce('/api/mods').then(({ cut }) => cut());
  await failure('broke off');
  await database.close();
  await failure('You may be offline');
});

test('a download that fails leaves nothing behind, even of the files that had arrived', async () => {
  const { database, install, files } = await browsing(LAMPS);
  async function expectFailure(text) {
    await expect(install(1)).rejects.toThrow(text);
    expect(files()).toEqual([]);
  }
  void database.holdOnce(WICKS_FILE).then(({ cut }) => cut());
  await expectFailure(/Oil Lamps needs Wicks.*broke off/);
  database.answerOnce(WICKS_FILE, (response) => response.writeHead(410).end());
  await expectFailure('withdrawn');
  database.answerOnce(WICKS_FILE, (response) =>
    response.writeHead(200, { 'Content-Length': 2 ** 32 }).write('P'),
  );
  await expectFailure('limit of 2.0 GiB');
  const info = JSON.stringify({ type: 'content', name: 'Wicks', version: '1.0.0' });
  for (const [file, text] of [
    ['<html>Not here</html>', 'not a mod that can be read'],
    [modZip('Wicks', { version: '0.9.0' }), 'holds wicks 0.9.0, not wicks 1.0.0'],
    [zipOf({ 'modinfo.json': info, '../escape.json': '{}' }), 'Wicks 1.0.0.zip'],
  ]) {
    database.answerOnce(WICKS_FILE, (response) => response.end(file));
    await expectFailure(text);
  }
  await install(1);
  expect(files()).toEqual(['Oil Lamps 1.0.0.zip', 'Wicks 1.0.0.zip']);
});

test('a download tells its progress, and leaves nothing behind when it is cancelled', async () => {
  const { database, call, install, files } = await browsing(LAMPS);
  void database.holdOnce(WICKS_FILE);
  const halfway = Promise.withResolvers();
  const download = install(
    1,
    (text, fraction) => text.includes('Wicks') && fraction && halfway.resolve(fraction),
  );
  expect(await halfway.promise).toBeCloseTo(0.5, 1);
  await call('cancelDownloads', null);
  expect(await download).toBeNull();
  expect(files()).toEqual([]);
  expect((await install(1)).installed).toHaveLength(2);
});

test('a slow download may take any time, but 30 seconds of silence end it', async () => {
  const { database, install, files } = await browsing(LAMPS);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  let pieceArrived;
  const nextPiece = () => new Promise((resolve) => (pieceArrived = resolve));
  const installWicks = () => install(2, (_, fraction) => fraction && pieceArrived());

  void database.holdOnce(WICKS_FILE);
  const silent = installWicks();
  await nextPiece();
  vi.advanceTimersByTime(30_000);
  await expect(silent).rejects.toThrow('has not answered for 30 seconds');
  expect(files()).toEqual([]);

  const [held, slow] = [database.holdOnce(WICKS_FILE), installWicks()];
  await nextPiece();
  const { send } = await held;
  for (const bytes of [1, 1, Infinity]) {
    vi.advanceTimersByTime(29_000);
    send(bytes);
    await nextPiece();
  }
  expect((await slow).installed).toMatchObject([{ name: 'Wicks' }]);
});
