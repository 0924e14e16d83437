import packageInfo from '../../package.json' with { type: 'json' };
import { DEFAULT_MASTERSERVER_PORT } from '../../shared/protocol/server-status.ts';
import { UserError } from '../user-error.ts';
import { type Reply, SERVERS_PATH, reply } from './protocol.ts';

const TIMEOUT_MS = 10_000;
const MAX_REPLY_BYTES = 64 * 1024;
const MAX_REASON_LENGTH = 300;

/** A list's address without a trailing slash. People also paste the address of its API. */
export function baseAddress(written: string): string {
  const url = URL.parse(written.trim());
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UserError(
      `"${written}" is not a masterserver's address. Write it as http://127.0.0.1:${DEFAULT_MASTERSERVER_PORT}.`,
    );
  return url.origin + url.pathname.replace(new RegExp(`(${SERVERS_PATH}(/list)?)?/*$`), '');
}

/** GETs a path, or POSTs a form or JSON to it. */
export async function request(
  masterserver: string,
  path: string,
  body?: object,
  signal?: AbortSignal,
): Promise<{ ok: boolean; text: string }> {
  const base = baseAddress(masterserver);
  const isForm = body instanceof URLSearchParams;
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await fetch(base + path, {
      method: body ? 'POST' : 'GET',
      headers: {
        'User-Agent': `Wildstead/${packageInfo.version}`,
        // Calls are minutes apart, and a kept connection fails the first one after a restart.
        Connection: 'close',
        ...(body && { 'Content-Type': isForm ? 'application/x-www-form-urlencoded' : 'application/json' }),
      },
      body: isForm ? String(body) : body && JSON.stringify(body),
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    const pieces: Uint8Array[] = [];
    let size = 0;
    for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      if ((size += piece.length) > MAX_REPLY_BYTES) return { ok: false, text: '' };
      pieces.push(piece);
    }
    return { ok: response.ok, text: Buffer.concat(pieces).toString().trim() };
  } catch (error) {
    throw new UserError(
      `The masterserver at ${base} does not answer. Check its address and that you are online, or try again later.`,
      { cause: error },
    );
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Lists differ in their HTTP codes, so a reply is judged by its `status` alone. */
export async function call(
  masterserver: string,
  path: string,
  body: object,
  signal?: AbortSignal,
): Promise<Reply> {
  const { ok, text } = await request(masterserver, path, body, signal);
  if (ok && text === '') return { status: 'timeout' };
  const { data } = reply.safeParse(parseJson(text));
  if (!data) throw unexpected(masterserver, text);
  return data;
}

/** For a reply that is not the one asked for. */
export function unexpected(masterserver: string, text: string): UserError {
  const { data } = reply.safeParse(parseJson(text));
  if (data) return refusal(masterserver, data);
  return new UserError(
    `Something answers at ${baseAddress(masterserver)}, but not as a masterserver does. Check the address, or try again later.`,
  );
}

export function refusal(masterserver: string, { status, data }: Reply): UserError {
  const reason = (typeof data === 'string' && data ? data : status)
    .slice(0, MAX_REASON_LENGTH)
    .replace(/\p{C}/gu, ' ');
  const remedy = reason.endsWith('.') ? '' : '. Try again later, or ask whoever runs it.';
  return new UserError(`The masterserver at ${baseAddress(masterserver)} refused: ${reason}${remedy}`);
}
