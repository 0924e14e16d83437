import { TransportChannel } from '../../shared/protocol/channel.ts';

/** A channel's number, and its bytes or what became of it. */
export type Frame = [channel: number, payload: Uint8Array | 'open' | 'close'];

export const CONTROL_CHANNEL = 0;

/** Carries many channels over the single link that Node gives a child process. */
export class Multiplexer {
  readonly #send: (frame: Frame) => void;
  readonly #channels = new Map<number, TransportChannel>();

  constructor(send: (frame: Frame) => void) {
    this.#send = send;
  }

  /** This side's end of a channel. Both sides must add it. */
  add(number: number): TransportChannel {
    const channel = new TransportChannel({
      send: (bytes) => this.#send([number, bytes]),
      close: () => {
        this.#channels.delete(number);
        this.#send([number, 'close']);
      },
    });
    this.#channels.set(number, channel);
    return channel;
  }

  receive([number, payload]: Frame): void {
    const channel = this.#channels.get(number);
    if (payload instanceof Uint8Array) channel?.receive(payload);
    else if (payload === 'close' && this.#channels.delete(number)) channel?.disconnect();
  }

  disconnect(): void {
    for (const number of [...this.#channels.keys()].reverse()) this.receive([number, 'close']);
  }
}
