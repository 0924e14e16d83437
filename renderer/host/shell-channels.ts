import { type ByteChannel, TransportChannel } from '../../shared/protocol/channel.ts';
import { PAGE_LISTENS, PORT_FOR_PAGE } from '../../shared/protocol/launcher-ports.ts';

/** Gives the page's end of a channel that the shell has numbered. */
export type ClaimChannel = (number: number) => Promise<ByteChannel>;

/** In the browser shell. A socket that cannot be opened is a channel that has closed. */
export function socketChannel(number: number): Promise<ByteChannel> {
  const address = new URL(`channels/${number}`, location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  socket.binaryType = 'arraybuffer';
  const channel = new TransportChannel({
    send(bytes) {
      // Sending on a closing socket is logged as an error.
      if (socket.readyState === WebSocket.OPEN) socket.send(bytes as Uint8Array<ArrayBuffer>);
    },
    close: () => socket.close(),
  });
  socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
    channel.receive(new Uint8Array(data));
  });
  return new Promise((resolve) => {
    socket.addEventListener('open', () => resolve(channel));
    socket.addEventListener('close', () => {
      channel.disconnect();
      resolve(channel);
    });
  });
}

/** In Electron, where a port may arrive before or after the page learns its number. */
export function portChannels(): ClaimChannel {
  const arrivals = new Map<number, PromiseWithResolvers<ByteChannel>>();
  function arrival(number: number): PromiseWithResolvers<ByteChannel> {
    const found = arrivals.get(number) ?? Promise.withResolvers<ByteChannel>();
    arrivals.set(number, found);
    return found;
  }

  window.addEventListener('message', ({ source, data, ports }) => {
    if (source === window && data?.kind === PORT_FOR_PAGE)
      arrival(data.channel).resolve(portChannel(ports[0]));
  });
  window.postMessage(PAGE_LISTENS, '*');
  return (number) => arrival(number).promise.finally(() => arrivals.delete(number));
}

function portChannel(port: MessagePort): ByteChannel {
  // Bytes are copied: Electron loses a message whose buffer is transferred.
  const channel = new TransportChannel({
    send: (bytes) => port.postMessage(bytes),
    close: () => port.close(),
  });
  port.addEventListener('message', ({ data }: MessageEvent<Uint8Array>) => channel.receive(data));
  port.addEventListener('close', () => channel.disconnect());
  port.start();
  return channel;
}
