import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { type IncomingMessage, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { WebSocketServer } from 'ws';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { socketChannel } from '../network/socket-channel.ts';
import { pageFiles } from '../shell/page-files.ts';
import { UserError } from '../user-error.ts';

const LOOPBACK = '127.0.0.1';
const MAX_MESSAGE_BYTES = 1 << 20;
const REFUSAL = 'This is not the address of the running game. Open the one that it printed when it started.';

export interface PageServerOptions {
  folder: string;
  /** 0 picks a free one. */
  port: number;
  channelOpened(number: number, channel: ByteChannel): void;
}

export interface PageServer {
  /** Holds the token, so whoever knows it can play. */
  address: string;
  close(): void;
}

/**
 * Serves the page at `/<token>/` and its WebSockets at `/<token>/channels/<number>`. The token is in the
 * path because a cookie would also go to every other port of this machine.
 */
export async function startPageServer(options: PageServerOptions): Promise<PageServer> {
  const server = createServer().listen(options.port, LOOPBACK);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message;
    throw new UserError(
      `Port ${options.port} cannot be used: ${cause}. Choose another with --port, or 0 for any.`,
    );
  });

  const basePath = `/${randomBytes(16).toString('hex')}/`;
  const address = new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}${basePath}`);
  const channelsPath = `${basePath}channels/`;
  const socketBase = `ws://${address.host}${channelsPath}`;
  const serveFile = getRequestListener(pageFiles({ folder: options.folder, basePath, socketBase }), {
    overrideGlobalObjects: false,
  });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  server.on('request', (request, response) => {
    if (isFromOwnPage(request, address)) void serveFile(request, response);
    // Browsers ask for this by themselves, and log a refusal as an error.
    else if (request.url === '/favicon.ico') response.writeHead(204).end();
    else response.writeHead(403, { 'Content-Type': 'text/plain' }).end(REFUSAL);
  });

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const number = request.url?.startsWith(channelsPath) ? request.url.slice(channelsPath.length) : '';
    if (isFromOwnPage(request, address) && request.headers.origin && /^\d{1,9}$/.test(number)) {
      sockets.handleUpgrade(request, socket, head, (opened) => {
        options.channelOpened(Number(number), socketChannel(opened, socket));
      });
    } else {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
  });

  return {
    address: address.href,
    close() {
      for (const socket of sockets.clients) socket.close();
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Host stops DNS rebinding, Origin stops other sites, and the token stops other programs. */
function isFromOwnPage({ headers, url = '' }: IncomingMessage, address: URL): boolean {
  const expected = Buffer.from(address.pathname);
  const given = Buffer.from(url).subarray(0, expected.length);
  return (
    headers.host === address.host &&
    (headers.origin === undefined || headers.origin === address.origin) &&
    given.length === expected.length &&
    timingSafeEqual(given, expected)
  );
}
