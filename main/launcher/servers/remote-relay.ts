import type { Body } from '../../../shared/protocol/endpoint.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import { type Downloads, clientMessages, serverMessages } from '../../../shared/protocol/game-messages.ts';
import { pack, unpack } from '../../../shared/protocol/msgpack.ts';
import { UserError } from '../../user-error.ts';
import { CANCELLED } from '../running-world.ts';
import type { DownloadCache } from './remote-cache.ts';

type Files = Body<typeof serverMessages, 'assets'>;

/** Keeps a fast download under the server's limit of messages a second. */
const REQUEST_GAP_MS = 5;

/** The launcher's end of a server's game channel. It first fetches assets by itself, and then carries the page's messages. */
export class Relay {
  readonly #server: ByteChannel;
  readonly #cache: DownloadCache;
  readonly #signal: AbortSignal;
  #page: ByteChannel | undefined;
  #awaited: PromiseWithResolvers<Files> | undefined;
  #failure: Error | undefined;

  constructor(server: ByteChannel, cache: DownloadCache, signal: AbortSignal) {
    this.#server = server;
    this.#cache = cache;
    this.#signal = signal;
    signal.addEventListener('abort', () => this.#end(CANCELLED));
    server.listen({
      message: (bytes) => (this.#page ? this.#page.send(bytes) : this.#receive(bytes)),
      closed: () => this.#end('The connection to the server was lost.'),
    });
  }

  async request(hashes: string[]): Promise<Files> {
    await new Promise((resolve) => setTimeout(resolve, REQUEST_GAP_MS));
    if (this.#failure) throw this.#failure;
    this.#server.send(pack([clientMessages.requestAssets.id, hashes]));
    return (this.#awaited = Promise.withResolvers()).promise;
  }

  join(page: ByteChannel, downloads: Downloads): void {
    if (this.#failure) throw this.#failure;
    this.#page = page;
    page.send(pack([serverMessages.downloads.id, downloads]));
    page.listen({
      message: (bytes) => this.#signal.aborted || this.#fromPage(page, bytes),
      closed: () => this.#server.close(),
    });
  }

  #fromPage(page: ByteChannel, bytes: Uint8Array): void {
    const [id, hashes] = unpack(bytes) as [number, string[]];
    if (id !== clientMessages.requestAssets.id) return this.#server.send(bytes);
    const files = hashes.map((hash) => [hash, this.#cache.read(hash)] as const);
    page.send(pack([serverMessages.assets.id, files.filter(([, data]) => data)]));
    const missing = files.flatMap(([hash, data]) => (data ? [] : hash));
    if (missing.length > 0) this.#server.send(pack([id, missing]));
  }

  #receive(bytes: Uint8Array): void {
    const { assets, disconnect } = serverMessages;
    try {
      const [id, body] = unpack(bytes) as [unknown, unknown];
      if (id === assets.id) this.#awaited?.resolve(assets.body.parse(body));
      else this.#end(disconnect.body.parse(body));
    } catch {
      this.#end('The server sent something that cannot be read.');
    }
  }

  #end(reason: string): void {
    this.#awaited?.reject((this.#failure ??= new UserError(reason)));
    this.#failure ??= new UserError(reason);
    this.#server.close();
    this.#page?.close();
  }
}
