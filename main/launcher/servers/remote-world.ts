import { LIMITS } from '../../../shared/content/limits.ts';
import type { Body } from '../../../shared/protocol/endpoint.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import { type Downloads, serverMessages } from '../../../shared/protocol/game-messages.ts';
import type { CallInput, CallOutput } from '../../../shared/protocol/launcher-messages.ts';
import { unpack } from '../../../shared/protocol/msgpack.ts';
import { modVersion } from '../../../shared/protocol/world-listing.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { hashOf } from '../../mods/content-hash.ts';
import { sizeText } from '../../network/transfer.ts';
import { dial, parseAddress } from '../../network/dial.ts';
import { Identity } from '../../network/identity.ts';
import { logIn } from '../../network/log-in.ts';
import { UserError } from '../../user-error.ts';
import { CANCELLED } from '../running-world.ts';
import { DownloadCache } from './remote-cache.ts';
import { Relay } from './remote-relay.ts';
import { KnownServers } from './remote-trust.ts';

const FILES_PER_REQUEST = 64;

const downloadsFormat = z.object({
  assets: z.record(z.string(), z.string().max(128)),
  code: z.array(modVersion.loose()),
});

type Files = Body<typeof serverMessages, 'assets'>;
type Progress = (text: string, fraction?: number) => void;

/** A stay on another computer's server: the launcher logs in and downloads, and then relays for the page. */
export class RemoteWorld {
  readonly #dataDir: string;
  readonly #known: KnownServers;
  readonly #lifetime = new AbortController();
  /** Set once it is ready. */
  #enter: ((page: ByteChannel) => void) | undefined;

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
    this.#known = new KnownServers(dataDir);
  }

  async contact(
    { address: written, name, password, certificate: accepted }: CallInput<'contactServer'>,
    onProgress: Progress,
  ): Promise<CallOutput<'contactServer'>> {
    const { signal } = this.#lifetime;
    const address = parseAddress(written);
    const identity = Identity.load(this.#dataDir);
    const known = this.#known.of(address.text);
    onProgress(`Connecting to ${address.text}`);
    const { socket } = await dial(address, signal);
    const certificate = socket.getPeerCertificate().fingerprint256;
    if (known && known.certificate !== certificate && accepted !== certificate)
      return { outcome: 'certificateChanged', was: known.certificate, now: certificate };

    const { answer, channel } = await logIn(socket, { identity, name, password });
    const agreed = known?.certificate === certificate ? known.code : [];
    this.#known.remember(address.text, { certificate, code: agreed });
    if ('refusal' in answer) {
      if (answer.wantsPassword) return { outcome: 'wantsPassword', reason: answer.refusal };
      throw new UserError(answer.refusal);
    }

    signal.throwIfAborted();
    const cache = new DownloadCache(this.#dataDir, certificate);
    signal.addEventListener('abort', () => cache.close());
    const relay = new Relay(channel, cache, signal);
    const downloads = await download(answer.downloads, relay, cache, onProgress);
    const hashes = downloads.code.map((mod) => hashOf(JSON.stringify(mod)));
    this.#enter = (page) => {
      this.#known.remember(address.text, { certificate, code: hashes });
      relay.join(page, downloads);
    };
    return {
      outcome: 'ready',
      newCode: downloads.code
        .filter((_, index) => !agreed.includes(hashes[index]))
        .map((mod) => modVersion.parse(mod)),
    };
  }

  enter(page: ByteChannel): void {
    if (!this.#enter) throw new UserError('No server is ready to be entered.');
    this.#enter(page);
    this.#enter = undefined;
  }

  close(): void {
    this.#enter = undefined;
    this.#lifetime.abort(new UserError(CANCELLED));
  }
}

/** Fetches into the cache whatever it lacks of that server's content. */
async function download(
  hash: string,
  relay: Relay,
  cache: DownloadCache,
  onProgress: Progress,
): Promise<Downloads> {
  let received = 0;
  async function fetchMissing(hashes: string[], what: string): Promise<void> {
    const missing = cache.missingOf(hashes);
    for (let done = 0; done < missing.length; done += FILES_PER_REQUEST) {
      onProgress(
        `Downloading ${what}${received ? `: ${sizeText(received)}` : ''}`,
        missing.length > 1 ? done / missing.length : undefined,
      );
      const files: Files = await relay.request(missing.slice(done, done + FILES_PER_REQUEST));
      const present = files.filter((file): file is [string, Uint8Array] => file[1] !== null);
      received += present.reduce((sum, [, bytes]) => sum + bytes.length, 0);
      if (received > LIMITS.modBytes)
        throw new UserError(`The server's content is over the limit of ${sizeText(LIMITS.modBytes)}.`);
      cache.store(present);
    }
  }

  await fetchMissing([hash], "the server's blocks and items");
  const bytes = cache.read(hash);
  if (!bytes || hashOf(bytes) !== hash)
    throw new UserError("The server's mods changed while you were joining. Try again.");
  const downloads = unpack(bytes) as Downloads;
  if (!downloadsFormat.safeParse(downloads).success)
    throw new UserError("The server's content cannot be read.");
  await fetchMissing([...new Set(Object.values(downloads.assets))], 'pictures, models and sounds');
  return downloads;
}
