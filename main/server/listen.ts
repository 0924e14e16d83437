import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { messageOf } from '../../shared/errors.ts';
import { TransportChannel } from '../../shared/protocol/channel.ts';
import { CLIENT_LIMITS } from '../../shared/protocol/game-messages.ts';
import { UserError } from '../user-error.ts';
import type { WorldServer } from './world-server.ts';

export interface Listener {
  port: number;
  close(): void;
}

/** Lets guests join over WebSockets. */
export async function listen(server: WorldServer, host: string, port: number): Promise<Listener> {
  const sockets = new WebSocketServer({
    host,
    port,
    maxPayload: CLIENT_LIMITS.messageBytes,
    // Only web pages send an origin, and no web page has any business here.
    verifyClient: ({ origin }: { origin?: string }) => origin === undefined,
  });
  sockets.on('connection', (socket) => {
    const channel = new TransportChannel({
      send: (bytes) => socket.send(bytes),
      close: () => socket.close(),
    });
    socket.on('message', (data: Buffer) => channel.receive(data));
    socket.on('close', () => channel.disconnect());
    socket.on('error', () => channel.disconnect());
    server.connect(channel, { isOwner: false });
  });
  try {
    await once(sockets, 'listening');
  } catch (error) {
    throw new UserError(
      `Cannot listen on ${host} port ${port}: ${messageOf(error)}. Choose another with --host or --port.`,
    );
  }
  return { port: (sockets.address() as AddressInfo).port, close: () => sockets.close() };
}
