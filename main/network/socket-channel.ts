import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { type ByteChannel, TransportChannel } from '../../shared/protocol/channel.ts';

import type { Duplex } from 'node:stream';

const SILENCE_MS = 30_000;

/** A peer with more than `maxBacklog` bytes still to read is cut off. */
export function socketChannel(socket: WebSocket, stream: Duplex, maxBacklog = Infinity): ByteChannel {
  const uncork = (): void => stream.uncork();
  const channel = new TransportChannel({
    send(bytes) {
      if (socket.bufferedAmount > maxBacklog) return socket.terminate();
      // A tick's messages leave in one write.
      if (stream.writableCorked === 0) {
        stream.cork();
        process.nextTick(uncork);
      }
      socket.send(bytes);
    },
    close: () => socket.close(),
  });
  socket.on('message', (bytes: Buffer) => channel.receive(bytes));
  socket.on('close', () => channel.disconnect());
  socket.on('error', () => channel.disconnect());
  return channel;
}

/** Ends a connection whose other end has vanished without a word. Both ends ping, so a long download counts as life. */
export function keepAlive(socket: WebSocket, stream: Socket): void {
  let heard = -1;
  const timer = setInterval(() => {
    if (stream.bytesRead === heard) socket.terminate();
    else if (socket.readyState === socket.OPEN) socket.ping();
    heard = stream.bytesRead;
  }, SILENCE_MS).unref();
  socket.on('close', () => clearInterval(timer));
}
