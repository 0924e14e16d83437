import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { compareVersions } from '../../shared/content/mods/versions.ts';
import { zipOf } from '../main/mods/mod-on-disk.ts';

export interface MockRelease {
  version: string;
  needs?: Record<string, string>;
  /** In place of a zip of the mod. With null, the release has no file. */
  file?: Uint8Array | null;
  gameVersions?: string[];
  changelog?: string;
}

export interface MockMod {
  name: string;
  /** Newest upload first. */
  releases: MockRelease[];
  logo?: Uint8Array;
  /** Fields of the API that are sent as they are. */
  fields?: object;
}

type Answer = (response: ServerResponse, body: Uint8Array) => void;

const DATE = '2025-03-01 12:00:00';
const idOf = (name: string) => name.toLowerCase().replace(/\W/g, '');

export function modZip(name: string, { version, needs = {} }: MockRelease) {
  const info = { type: 'content', name, modid: idOf(name), version, dependencies: { game: '', ...needs } };
  return zipOf({ 'modinfo.json': JSON.stringify(info) });
}

/** Version 1 of the mod database's API on loopback, with the oddities of the real one. */
export async function startModDatabase(mods: MockMod[]) {
  /** Every path that was asked for, decoded. */
  const requests: string[] = [];
  const staged = new Map<string, Answer>();
  const files = new Map<string, Uint8Array>();
  const releaseNumbers = new Map<string, number>();

  function publish(name: string, file: Uint8Array) {
    files.set(`/files/${name}`, file);
    return `${address}/files/${name}`;
  }

  function releaseOf({ name }: MockMod, release: MockRelease) {
    const { version, file, gameVersions = ['1.21.0'], changelog = null } = release;
    const filename = `${name} ${version}.zip`;
    if (!releaseNumbers.has(filename)) releaseNumbers.set(filename, 100 + releaseNumbers.size);
    return {
      releaseid: releaseNumbers.get(filename),
      mainfile: file === null ? '' : publish(filename, file ?? modZip(name, release)),
      ...{
        filename,
        tags: gameVersions,
        modidstr: idOf(name),
        modversion: version,
        created: DATE,
        changelog,
      },
    };
  }

  const factsOf = (mod: MockMod) => ({
    modid: mods.indexOf(mod) + 1,
    ...{ name: mod.name, author: 'Tester', type: 'mod', side: null, tags: [''], lastreleased: DATE },
    ...{ downloads: 1500 * (mods.length - mods.indexOf(mod)), trendingpoints: 0 },
    ...mod.fields,
  });

  const named = (id: string) => mods.find((mod, index) => id === idOf(mod.name) || id === `${index + 1}`);

  function updatesFor(asked: string[]) {
    if (!asked.every((entry) => entry.includes('@'))) return { statuscode: '400' };
    const updates = asked.flatMap((entry) => {
      const [id, version] = entry.split('@');
      const mod = named(id);
      const highest = mod?.releases.toSorted((a, b) => compareVersions(b.version, a.version))[0];
      if (!mod || !highest || compareVersions(highest.version, version) <= 0) return [];
      return [[id, { ...releaseOf(mod, highest), changelog: undefined }]];
    });
    return { updates: updates.length > 0 ? Object.fromEntries(updates) : [] };
  }

  function replyTo(path: string, query: URLSearchParams) {
    if (path === '/api/updates') return updatesFor((query.get('mods') ?? '').split(','));
    if (path === '/api/mods') {
      const summaryOf = (mod: MockMod) => ({
        ...{ summary: '', modidstrs: [idOf(mod.name)], ...factsOf(mod) },
        logo: mod.logo ? publish(`${mod.name} logo.png`, mod.logo) : null,
      });
      return { mods: mods.map(summaryOf) };
    }
    if (!path.startsWith('/api/mod/')) return { statuscode: '400' };
    const mod = named(path.slice('/api/mod/'.length));
    if (!mod) return { statuscode: '404' };
    const releases = mod.releases.map((release) => releaseOf(mod, release));
    const screenshots = mod.logo ? [{ mainfile: publish(`${mod.name} in use.png`, mod.logo) }] : [];
    return { mod: { text: '', homepageurl: null, screenshots, releases, ...factsOf(mod) } };
  }

  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '', address);
    const path = decodeURIComponent(url.pathname);
    requests.push(path);
    const body = path.startsWith('/api/')
      ? Buffer.from(JSON.stringify({ statuscode: '200', ...replyTo(path, url.searchParams) }))
      : files.get(path);
    response.setHeader('Connection', 'close');
    const answer = staged.get(path);
    staged.delete(path);
    if (!body) response.writeHead(404).end();
    else if (answer) answer(response, body);
    else response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    address,
    requests,
    downloads: () => requests.flatMap((path) => /^\/files\/(.*)\.zip$/.exec(path)?.[1] ?? []),

    /** Takes over the next answer at a path. */
    answerOnce: (path: string, answer: Answer) => void staged.set(path, answer),

    /** The next answer at a path stops halfway, until the test sends more of it or cuts it off. */
    holdOnce(path: string) {
      const { promise, resolve } = Promise.withResolvers<{ send(bytes?: number): void; cut(): void }>();
      staged.set(path, (response, body) => {
        let sent = 0;
        function send(bytes = body.length) {
          response.write(body.subarray(sent, (sent += bytes)));
          if (sent >= body.length) response.end();
        }
        response.writeHead(200, { 'Content-Length': body.length });
        send(body.length >> 1);
        resolve({ send, cut: () => response.socket?.end() });
      });
      return promise;
    },

    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
