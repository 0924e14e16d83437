import type { z } from 'zod';
import type { ByteChannel } from './channel.ts';
import { pack, unpack } from './msgpack.ts';

/** Describes the messages that go one way over a channel. Ids go on the wire: never reuse one. */
export type MessageTable = Record<string, { id: number; body: z.ZodType }>;

export type Body<Table extends MessageTable, Name extends keyof Table> = z.infer<Table[Name]['body']>;

export type Handlers<Table extends MessageTable> = {
  [Name in keyof Table]: (body: Body<Table, Name>) => void;
};

export interface EndpointListener<Table extends MessageTable> {
  handlers: Handlers<Table>;
  /** May refuse a well-formed message, by giving the reason. */
  screen?(name: keyof Table, byteLength: number): string | undefined;
  /** A message was malformed or refused, or its handler threw. */
  failed(error: Error): void;
  closed(): void;
}

/** Sends and receives a table's messages over a channel, and validates each that arrives. */
export class Endpoint<Outgoing extends MessageTable, Incoming extends MessageTable> {
  readonly #channel: ByteChannel;
  readonly #outgoing: Outgoing;
  readonly #incoming: Incoming;
  readonly #namesById: Map<unknown, keyof Incoming & string>;

  constructor(channel: ByteChannel, outgoing: Outgoing, incoming: Incoming) {
    this.#channel = channel;
    this.#outgoing = outgoing;
    this.#incoming = incoming;
    this.#namesById = new Map(Object.entries(incoming).map(([name, { id }]) => [id, name]));
  }

  send<Name extends keyof Outgoing>(name: Name, body: Body<Outgoing, Name>): void {
    this.#channel.send(pack([this.#outgoing[name].id, body]));
  }

  listen(listener: EndpointListener<Incoming>): void {
    this.#channel.listen({
      message: (bytes) => {
        try {
          this.#dispatch(bytes, listener);
        } catch (error) {
          listener.failed(error instanceof Error ? error : new Error(String(error)));
        }
      },
      closed: () => listener.closed(),
    });
  }

  close(): void {
    this.#channel.close();
  }

  #dispatch(bytes: Uint8Array, listener: EndpointListener<Incoming>): void {
    const message = unpack(bytes);
    const name = Array.isArray(message) ? this.#namesById.get(message[0]) : undefined;
    if (!Array.isArray(message) || name === undefined)
      throw new Error('A message of an unknown kind arrived.');
    const refusal = listener.screen?.(name, bytes.byteLength);
    if (refusal !== undefined) throw new Error(refusal);
    const body = this.#incoming[name].body.safeParse(message[1]);
    if (!body.success) {
      const [{ path, message: problem }] = body.error.issues;
      throw new Error(`The message "${name}" is malformed at "${path.join('.')}": ${problem}.`);
    }
    listener.handlers[name](body.data as Body<Incoming, typeof name>);
  }
}
