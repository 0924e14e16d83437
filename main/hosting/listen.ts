import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { WebSocketServer } from 'ws';
import { messageOf } from '../../shared/errors.ts';
import { CLIENT_LIMITS } from '../../shared/protocol/game-messages.ts';
import type { ServerStatus } from '../../shared/protocol/server-status.ts';
import type { WorldServer } from '../server/world-server.ts';
import { UserError } from '../user-error.ts';
import type { Certificate } from './certificate.ts';
import { Doorkeeper } from './doorkeeper.ts';
import type { ServerConfig } from './server-config.ts';

/** Beyond the players', for those who are logging in or asking for the status. */
const SPARE_CONNECTIONS = 512;
const IDLE_MS = 10_000;
/** Terrain and assets shrink tenfold; what is sent each tick is not worth the work. Only an end that keeps no context heeds the threshold. */
const COMPRESSION = {
  threshold: 4096,
  zlibDeflateOptions: { level: 1 },
  serverNoContextTakeover: true,
  clientNoContextTakeover: true,
};

export interface ListenOptions {
  config: ServerConfig;
  certificate: Certificate;
  status(): ServerStatus;
}

/** Serves the status and the game's WebSockets on one port, over TLS. */
export async function listen(
  server: WorldServer,
  { config, certificate, status }: ListenOptions,
): Promise<{ port: number; close(): void }> {
  const { pem, fingerprint } = certificate;
  const doorkeeper = new Doorkeeper(server, config, fingerprint);
  const sockets = new WebSocketServer({
    noServer: true,
    // Above the limit, so that a message just past it is refused with the reason.
    maxPayload: 2 * CLIENT_LIMITS.messageBytes,
    perMessageDeflate: COMPRESSION,
    // Only web pages send an origin, and no web page has any business here.
    verifyClient: ({ origin }: { origin?: string }) => origin === undefined,
  });
  const https = createServer(
    { cert: pem, key: pem, minVersion: 'TLSv1.3', handshakeTimeout: IDLE_MS },
    (request, response) => {
      if (request.url === '/status')
        response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(status()));
      else response.writeHead(404).end();
    },
  );
  https.setTimeout(IDLE_MS).maxConnections = config.maxPlayers + SPARE_CONNECTIONS;
  https.on('upgrade', (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) => doorkeeper.greet(socket, stream as TLSSocket)),
  );
  const streams = new Set<Socket>();
  https.on('connection', (stream: Socket) => streams.add(stream.on('close', () => streams.delete(stream))));

  try {
    await once(https.listen(config.port, config.host || undefined), 'listening');
  } catch (error) {
    const cause =
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? 'another program is using it'
        : messageOf(error);
    throw new UserError(
      `Cannot listen on ${config.host} port ${config.port}: ${cause}. Choose another.`.replace('  ', ' '),
    );
  }
  https.on('error', (error) => server.log(`A connection could not be accepted: ${error.message}`));
  return {
    port: (https.address() as AddressInfo).port,
    close() {
      https.close();
      // Players get a moment to hear why. Nobody can keep the program from ending.
      setTimeout(() => streams.forEach((stream) => stream.destroy()), 1000).unref();
    },
  };
}
