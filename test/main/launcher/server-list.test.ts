import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadCertificate } from '../../../main/hosting/certificate.ts';
import { interpretSettings } from '../../../main/settings-values.ts';
import { Prober } from '../../../renderer/gui/servers/prober.ts';
import { ServersStore } from '../../../renderer/gui/servers/servers-store.ts';
import { SettingsStore } from '../../../renderer/gui/state/settings-store.ts';
import { PROTOCOL_VERSION } from '../../../shared/protocol/game-messages.ts';
import { settings as schema } from '../../../shared/protocol/settings.ts';
import { listed, startServerList } from '../../support/mock-server-list.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { launcherInStandIn, settle } from './stand-in-shell.ts';

const SIGNS = [{ id: 'signs', version: '1.0.2' }];

async function browsing(data, latest?) {
  const mock = await startServerList(data, latest);
  onTestFinished(() => mock.close());
  const { loadPage, linksOpened } = launcherInStandIn();
  const { page } = await loadPage();
  const list = mock.address;
  const settings = new SettingsStore(page, { settings: schema.parse({ serverLists: [list] }), problems: [] });
  const store = new ServersStore(page, settings);
  const names = () => store.shown.value.map(({ name }) => name);
  return { mock, list, page, call: page.call, linksOpened, settings, store, names };
}

test('both real list shapes are read, and a garbled entry costs only itself', async () => {
  const community = {
    mods: undefined,
    Mods: SIGNS,
    maxPlayers: 8,
    players: undefined,
    gameDescription: null,
  };
  const { call, list } = await browsing([
    listed('Official', 1, { mods: SIGNS, players: 3, gameDescription: '<h1>Hi</h1><script>go()</script>' }),
    ...[null, 7, listed('Nowhere', 2, { serverIP: 'a b/c' })],
    listed('Com\u202emunity', 3, { ...community, gameVersion: '1.20.3', serverIP: '::1:42420' }),
  ]);
  expect(await call('listServers', { list: `${list}/api/v1/servers/` })).toMatchObject([
    { name: 'Official', isWildstead: true, version: '0.1.0', players: 3, maxPlayers: 16, modCount: 1 },
    {
      name: 'Com munity',
      address: '[::1]:42420',
      isWildstead: false,
      players: null,
      maxPlayers: 8,
      modCount: 1,
    },
  ]);
  expect(await call('listedServerDetails', { address: '127.0.0.1:9' })).toMatchObject({
    description: [{ tag: 'h3', children: ['Hi'] }],
    mods: SIGNS,
  });
});

test('a list without data is empty, and any other answer is explained', async () => {
  const { call, list, mock } = await browsing(undefined);
  expect(await call('listServers', { list })).toEqual([]);
  mock.pages.set('/api/v1/servers/list', '<html>Sign in to the Wi-Fi');
  await expect(call('listServers', { list })).rejects.toThrow('not as a masterserver does');
  mock.pages.set('/api/v1/servers/list', '{"status":"bad","data":"too busy"}');
  await expect(call('listServers', { list })).rejects.toThrow('too busy');
});

test.each([
  ['a later release is news', 'wildstead-0.1.0', '99.0.0', '99.0.0'],
  ['an earlier release is no news', 'wildstead-0.1.0', '0.0.1', null],
  ["Vintage Story's release is no news", '1.22.6', '99.0.0', null],
])('%s', async (_title, gameVersion, latest, news) => {
  const { call, list } = await browsing([listed('One', 1, { gameVersion })], latest);
  await call('listServers', { list });
  expect(await call('newerVersion', { list })).toBe(news);
});

test('only web links are opened outside the game', async () => {
  const { call, linksOpened } = await browsing([]);
  for (const address of ['file:///notes.txt', 'javascript:go()', '--help'])
    await expect(call('openLink', { address })).rejects.toThrow('http');
  await call('openLink', { address: 'https://example.org/a b' });
  expect(linksOpened).toEqual(['https://example.org/a%20b']);
});

test('servers are searched, sorted and filtered, while another list is down', async () => {
  const { store, settings, list, names } = await browsing([
    listed('Vintage', 1, { players: 15, gameVersion: '1.20.3' }),
    listed('Élm', 2, { players: 2, mods: SIGNS }),
    listed('Oak', 3, { players: 16 }),
    listed('Ash', 4, { hasPassword: true }),
  ]);
  settings.change({ serverLists: ['http://127.0.0.1:9', list, `${list}/`] });
  store.refresh();
  await vi.waitFor(() => expect(names()).toEqual(['Oak', 'Élm', 'Ash', 'Vintage']), 20_000);
  store.order.value = 'name';
  expect(names()).toEqual(['Ash', 'Élm', 'Oak', 'Vintage']);
  const hides = { compatible: 'Vintage', lively: 'Ash', roomy: 'Oak', open: 'Ash', unmodded: 'Élm' };
  for (const [filter, hidden] of Object.entries(hides)) {
    store.filters.value = [filter as never];
    expect(names()).toEqual(['Ash', 'Élm', 'Oak', 'Vintage'].filter((name) => name !== hidden));
  }
  store.filters.value = [];
  store.query.value = 'signs ELM';
  expect(names()).toEqual(['Élm']);
});

test('favourites and recent servers need no list, and a spoilt one costs only itself', async () => {
  const { store, names } = await browsing([]);
  const [ash, oak] = ['Ash', 'Oak'].map((name, port) => ({ name, address: `127.0.0.1:${port + 1}` }));
  for (const server of [oak, ash, oak]) store.noteJoined(server);
  store.setFavourite(ash, true);
  store.tab.value = 'recent';
  expect(names()).toEqual(['Oak', 'Ash']);
  store.tab.value = 'favourites';
  expect(names()).toEqual(['Ash']);

  const { settings } = interpretSettings(schema, { favouriteServers: [ash, { name: 'Lost' }, 4, oak] });
  expect(settings.favouriteServers).toEqual([ash, oak]);
});

test('servers are probed a few at a time, the picked one at once, and none that left the screen', async () => {
  const asked = new Map();
  const prober = new Prober((address) => new Promise((_, reject) => asked.set(address, reject)));
  const stops = [...'abcdef'].map((address) => prober.watch(address));
  prober.watch('picked', true);
  expect([...asked.keys()]).toEqual([...'abcd', 'picked']);

  stops[4]();
  for (const reject of asked.values()) reject(new Error('No answer.'));
  await settle();
  expect([...asked.keys()].slice(5)).toEqual(['f']);
  expect(prober.of('a')).toEqual({ problem: 'No answer.' });
});

test('a server of another version is told from one that does not answer', async () => {
  const { call } = await browsing([]);
  const { pem } = loadCertificate(scratchFolder());
  const status = {
    ...listed('', 1),
    name: 'Oak',
    description: '',
    playstyle: 'survival',
    maxPlayers: 4,
    protocol: 0,
  };
  const server = createServer({ key: pem, cert: pem }, (_, response) => response.end(JSON.stringify(status)));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  for (const [fit, lead] of Object.entries({ older: -1, same: 0, newer: 1 })) {
    status.protocol = PROTOCOL_VERSION + lead;
    expect(await call('probeServer', { address })).toMatchObject({
      fit,
      facts: { name: 'Oak', version: '0.1.0' },
    });
  }
  await once(server.close(), 'close');
  await expect(call('probeServer', { address })).rejects.toThrow('refused the connection');
});
