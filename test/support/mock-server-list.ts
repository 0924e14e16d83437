import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** An entry in the official list's shape. Nothing listens on port 9, so by default the server is dead. */
export function listed(serverName: string, number: number, fields = {}) {
  return {
    serverName,
    serverIP: `127.0.${number >> 8}.${number & 255}:9`,
    playstyle: { id: 'survival', langCode: 'preset-survival' },
    mods: [],
    maxPlayers: '16',
    players: 0,
    gameVersion: 'wildstead-0.1.0',
    hasPassword: false,
    whitelisted: false,
    gameDescription: '',
    ...fields,
  };
}

/** A masterserver that serves whatever it is given, as other people's lists do. */
export async function startServerList(data: unknown, latest = '0.0.1') {
  const pages = new Map([
    ['/api/v1/servers/list', JSON.stringify({ status: 'ok', data })],
    ['/lateststable.txt', `${latest}\r\n`],
  ]);
  const server = createServer(({ url }, response) => {
    response.writeHead(pages.has(url) ? 200 : 404).end(pages.get(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    pages,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
