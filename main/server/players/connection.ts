import { messageOf } from '../../../shared/errors.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import { type Body, Endpoint, type Handlers } from '../../../shared/protocol/endpoint.ts';
import {
  CLIENT_LIMITS,
  PROTOCOL_VERSION,
  clientMessages,
  serverMessages,
} from '../../../shared/protocol/game-messages.ts';
import { TICKS_PER_SECOND } from '../../../shared/rules/time.ts';
import type { Send } from './server-player.ts';
import type { PlayHandlers } from './session.ts';

/** Who is at the other end of a channel. */
export interface Arrival {
  uid: string;
  /** The player at this computer, who came through the launcher. */
  isOwner: boolean;
  /** The hash of the downloads that their launcher gives them, and that need not be sent. */
  downloads?: string;
}

export interface ConnectionListener {
  readAssets(hashes: string[]): Body<typeof serverMessages, 'assets'>;
  /** Lets the player in, by calling `play`, or throws the reason why not. */
  hello(name: string): Promise<void>;
  /** Called once, however the connection ends. */
  ended(reason: string | undefined): void;
}

/** One client's channel. It keeps to the phases and limits, and a breach drops only this client. */
export class Connection {
  readonly arrival: Arrival;
  readonly #endpoint: Endpoint<typeof serverMessages, typeof clientMessages>;
  readonly #listener: ConnectionListener;
  /** Those for play are added by `play`; until then `#screen` lets none of them through. */
  readonly #handlers = {
    hello: (body) => this.#hello(body.protocol, body.name),
    requestAssets: (hashes) => this.send('assets', this.#listener.readAssets(hashes)),
  } as Handlers<typeof clientMessages>;
  #phase: 'login' | 'joining' | 'play' | 'ended' = 'login';
  #allowance: number = CLIENT_LIMITS.messagesPerSecond;

  constructor(channel: ByteChannel, arrival: Arrival, listener: ConnectionListener) {
    this.arrival = arrival;
    this.#listener = listener;
    this.#endpoint = new Endpoint(channel, serverMessages, clientMessages);
  }

  get isEnded(): boolean {
    return this.#phase === 'ended';
  }

  readonly send: Send = (name, body) => this.#endpoint.send(name, body);

  listen(): void {
    this.#endpoint.listen({
      handlers: this.#handlers,
      screen: (name, byteLength) => this.#screen(name, byteLength),
      failed: (error) => this.drop(error.message),
      closed: () => this.#end(undefined),
    });
  }

  play(handlers: PlayHandlers): void {
    Object.assign(this.#handlers, handlers);
    this.#phase = 'play';
  }

  allowOneTick(): void {
    const limit = CLIENT_LIMITS.messagesPerSecond;
    this.#allowance = Math.min(this.#allowance + limit / TICKS_PER_SECOND, limit);
  }

  /** The player is shown the reason. */
  drop(reason: string): void {
    this.send('disconnect', reason);
    this.#endpoint.close();
    this.#end(reason);
  }

  #end(reason: string | undefined): void {
    if (this.isEnded) return;
    this.#phase = 'ended';
    this.#listener.ended(reason);
  }

  #screen(name: keyof typeof clientMessages, byteLength: number): string | undefined {
    const { messageBytes, messagesPerSecond } = CLIENT_LIMITS;
    if (byteLength > messageBytes)
      return `A message was larger than the limit of ${messageBytes / 1024} KiB.`;
    if (--this.#allowance < 0)
      return `More than the limit of ${messagesPerSecond} messages came in a second.`;
    return name === 'requestAssets' || this.#phase === (name === 'hello' ? 'login' : 'play')
      ? undefined
      : `The message "${name}" came out of turn.`;
  }

  #hello(protocol: number, name: string): void {
    if (protocol !== PROTOCOL_VERSION) {
      const older = protocol < PROTOCOL_VERSION ? 'your game' : 'the server';
      return this.drop(
        `The server speaks protocol ${PROTOCOL_VERSION} and your game ${protocol}. Update ${older}.`,
      );
    }
    this.#phase = 'joining';
    this.#listener.hello(name).catch((error) => this.drop(messageOf(error)));
  }
}
