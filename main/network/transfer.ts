import packageJson from '../../package.json' with { type: 'json' };
import { UserError } from '../user-error.ts';

export interface TransferOptions {
  maxBytes: number;
  /** How long the server may stay silent. A slow transfer that keeps moving has no time limit. */
  stallMs: number;
  signal?: AbortSignal;
  onProgress?(received: number, total: number | undefined): void;
}

/** The body at an http(s) address, piece by piece. It fails with a sentence for the player, or the signal's reason. */
export async function* transfer(address: string, options: TransferOptions): AsyncGenerator<Uint8Array> {
  const { maxBytes, stallMs, signal, onProgress } = options;
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) throw new UserError(`"${address}" is not a web address.`);
  const { host } = url;
  const own = new AbortController();
  const stall = setTimeout(
    () => own.abort(new UserError(`${host} has not answered for ${stallMs / 1000} seconds.`)),
    stallMs,
  );
  const checkSize = (size: number): void => {
    if (size > maxBytes) throw new UserError(`${host} offers more than the limit of ${sizeText(maxBytes)}.`);
  };

  let response: Response | undefined;
  try {
    response = await fetch(url, {
      headers: { 'User-Agent': `Wildstead/${packageJson.version}` },
      signal: signal ? AbortSignal.any([signal, own.signal]) : own.signal,
    });
    if (!response.ok) throw new UserError(refusal(host, response.status));
    // The length of a compressed body says nothing of what arrives here.
    const { headers } = response;
    const total = (!headers.has('content-encoding') && Number(headers.get('content-length'))) || undefined;
    checkSize(total ?? 0);
    let received = 0;
    for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      stall.refresh();
      checkSize((received += piece.length));
      onProgress?.(received, total);
      yield piece;
    }
  } catch (error) {
    signal?.throwIfAborted();
    own.signal.throwIfAborted();
    if (error instanceof UserError) throw error;
    const problem = response
      ? `The connection to ${host} broke off.`
      : `${host} cannot be reached. You may be offline, or it may be down for a while.`;
    throw new UserError(problem, { cause: error });
  } finally {
    clearTimeout(stall);
    own.abort();
  }
}

export function sizeText(bytes: number): string {
  if (bytes < 2 ** 20) return `${Math.ceil(bytes / 2 ** 10)} KiB`;
  const [size, unit] = bytes < 2 ** 30 ? [bytes / 2 ** 20, 'MiB'] : [bytes / 2 ** 30, 'GiB'];
  return `${size.toFixed(1)} ${unit}`;
}

function refusal(host: string, status: number): string {
  if (status === 404) return `${host} has nothing at that address (HTTP 404).`;
  if (status === 410) return `The file has been withdrawn from ${host} (HTTP 410).`;
  return `${host} cannot serve this just now (HTTP ${status}).`;
}
