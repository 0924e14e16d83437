import { type ByteChannel, TransportChannel } from '../../shared/protocol/channel.ts';

/** The part of Electron's MessagePortMain that we use. */
export interface MainPort {
  on(event: 'message', listener: (event: { data: unknown }) => void): unknown;
  on(event: 'close', listener: () => void): unknown;
  postMessage(message: Uint8Array): void;
  start(): void;
  close(): void;
}

// Garbage collection would close a port that only its own listeners refer to.
const openPorts = new Set<MainPort>();

export function portChannel(port: MainPort): ByteChannel {
  openPorts.add(port);
  const channel = new TransportChannel({
    send: (bytes) => port.postMessage(bytes),
    close: () => {
      openPorts.delete(port);
      port.close();
    },
  });
  port.on('message', ({ data }) => {
    if (data instanceof Uint8Array) channel.receive(data);
  });
  port.on('close', () => {
    openPorts.delete(port);
    channel.disconnect();
  });
  port.start();
  return channel;
}
