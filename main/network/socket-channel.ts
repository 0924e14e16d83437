import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { type ByteChannel, TransportChannel } from '../../shared/protocol/channel.ts';

const SILENCE_MS = 30_000;

/** A peer with more than `maxBacklog` bytes still to read is cut off. */
export function socketChannel(socket: WebSocket, maxBacklog = Infinity): ByteChannel {
  const channel = new TransportChannel({
    send: (bytes) => (socket.bufferedAmount > maxBacklog ? socket.terminate() : socket.send(bytes)),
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
