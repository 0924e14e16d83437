/** One end of an ordered, reliable pipe of messages: a MessagePort, a WebSocket or a process's IPC. */
export interface ByteChannel {
  send(bytes: Uint8Array): void;
  /** Call once. Whatever arrived earlier, a close included, is delivered then. */
  listen(listener: ChannelListener): void;
  close(): void;
}

export interface ChannelListener {
  message(bytes: Uint8Array): void;
  /** The other end closed or went away. */
  closed(): void;
}

/** A channel over any transport: the transport calls `receive` and `disconnect`. */
export class TransportChannel implements ByteChannel {
  readonly #transport: Pick<ByteChannel, 'send' | 'close'>;
  #listener: ChannelListener | undefined;
  #early: Uint8Array[] = [];
  #state: 'open' | 'closedHere' | 'closedThere' = 'open';

  constructor(transport: Pick<ByteChannel, 'send' | 'close'>) {
    this.#transport = transport;
  }

  send(bytes: Uint8Array): void {
    if (this.#state === 'open') this.#transport.send(bytes);
  }

  listen(listener: ChannelListener): void {
    this.#listener = listener;
    for (const bytes of this.#early.splice(0)) listener.message(bytes);
    if (this.#state === 'closedThere') listener.closed();
  }

  close(): void {
    if (this.#state !== 'open') return;
    this.#state = 'closedHere';
    this.#transport.close();
  }

  receive(bytes: Uint8Array): void {
    if (this.#state !== 'open') return;
    if (this.#listener) this.#listener.message(bytes);
    else this.#early.push(bytes);
  }

  disconnect(): void {
    if (this.#state !== 'open') return;
    this.#state = 'closedThere';
    this.#listener?.closed();
  }
}

/** Two joined ends within one thread. */
export function channelPair(): [ByteChannel, ByteChannel] {
  const towards = (other: () => TransportChannel): TransportChannel =>
    new TransportChannel({
      send: (bytes) => queueMicrotask(() => other().receive(bytes)),
      close: () => queueMicrotask(() => other().disconnect()),
    });
  const first: TransportChannel = towards(() => second);
  const second: TransportChannel = towards(() => first);
  return [first, second];
}
