import { CLIENT_LIMITS } from '../../shared/protocol/game-messages.ts';
import type { AssetSource } from './client-content.ts';

/** Requests made this close together go in one message, which keeps far below the rate limit. */
const BATCH_MS = 8;

/** Fetches assets from the server as they are first needed. */
export class AssetClient implements AssetSource {
  #hashes: Map<string, string>;
  readonly #ask: (hashes: string[]) => void;
  readonly #awaited = new Map<string, PromiseWithResolvers<Uint8Array | undefined>>();
  /** By content hash, so it stays true across a reload. */
  readonly #cache = new Map<string, Uint8Array>();
  readonly #unsent: string[] = [];

  constructor(manifest: Record<string, string>, ask: (hashes: string[]) => void) {
    this.#hashes = new Map(Object.entries(manifest));
    this.#ask = ask;
  }

  setManifest(manifest: Record<string, string>): void {
    this.#hashes = new Map(Object.entries(manifest));
  }

  has(name: string): boolean {
    return this.#hashes.has(name);
  }

  names(prefix: string): string[] {
    return [...this.#hashes.keys()].filter((name) => name.startsWith(prefix));
  }

  async read(name: string): Promise<Uint8Array | undefined> {
    const hash = this.#hashes.get(name);
    if (hash === undefined) return undefined;
    return this.#cache.get(hash) ?? (this.#awaited.get(hash) ?? this.#request(hash)).promise;
  }

  receive(assets: readonly [hash: string, bytes: Uint8Array | null][]): void {
    for (const [hash, bytes] of assets) {
      const awaited = this.#awaited.get(hash);
      // Copied, so as not to keep the whole message alive.
      if (awaited && bytes) this.#cache.set(hash, bytes.slice());
      awaited?.resolve(this.#cache.get(hash));
      this.#awaited.delete(hash);
    }
  }

  #request(hash: string): PromiseWithResolvers<Uint8Array | undefined> {
    const awaited = Promise.withResolvers<Uint8Array | undefined>();
    this.#awaited.set(hash, awaited);
    if (this.#unsent.push(hash) === 1) setTimeout(() => this.#flush(), BATCH_MS);
    return awaited;
  }

  #flush(): void {
    while (this.#unsent.length > 0) this.#ask(this.#unsent.splice(0, CLIENT_LIMITS.assetsPerRequest));
  }
}
