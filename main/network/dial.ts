import { isIP, isIPv6 } from 'node:net';
import { type TLSSocket, connect } from 'node:tls';
import { DEFAULT_PORT } from '../../shared/protocol/server-status.ts';
import { UserError } from '../user-error.ts';

const TIMEOUT_MS = 8000;

export interface ServerAddress {
  host: string;
  port: number;
  /** The one way to write it. */
  text: string;
}

/** Reads `host`, `host:port`, `[v6]:port` or a bare IPv6 address. */
export function parseAddress(written: string): ServerAddress {
  const trimmed = written.trim();
  const url = URL.parse(`game://${isIPv6(trimmed) ? `[${trimmed}]` : trimmed}`);
  if (!url?.hostname || url.pathname.length > 1 || url.username || url.port === '0')
    throw new UserError(
      `"${trimmed}" is not a server's address. Write it as example.org or 192.168.1.5:${DEFAULT_PORT}.`,
    );
  const [name, port] = [url.hostname.toLowerCase(), Number(url.port || DEFAULT_PORT)];
  return { host: name.replace(/^\[|\]$/g, ''), port, text: `${name}:${port}` };
}

/** Opens a TLS connection, and sends nothing over it: the caller judges the certificate. `pingMs` is one round trip. */
export function dial(
  { host, port, text }: ServerAddress,
  signal?: AbortSignal,
  timeoutMs = TIMEOUT_MS,
): Promise<{ socket: TLSSocket; pingMs: number }> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    // A server signs its own certificate, so it is pinned and not verified.
    const socket = connect({
      host,
      port,
      servername: isIP(host) ? undefined : host,
      minVersion: 'TLSv1.3',
      rejectUnauthorized: false,
    });
    let [startMs, pingMs] = [performance.now(), 0];
    const timer = setTimeout(
      () => socket.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' })),
      timeoutMs,
    );
    signal?.addEventListener('abort', () => socket.destroy(new Error('Cancelled.')));
    socket.setNoDelay();
    socket.on('connectionAttempt', () => (startMs = performance.now()));
    socket.on('connect', () => (pingMs = performance.now() - startMs));
    socket.on('secureConnect', () => {
      clearTimeout(timer);
      resolve({ socket, pingMs });
    });
    socket.on('error', (error: NodeJS.ErrnoException) => {
      clearTimeout(timer);
      reject(new UserError(explain(error, text, pingMs > 0), { cause: error }));
    });
  });
}

function explain({ code, message }: NodeJS.ErrnoException, address: string, wasReached: boolean): string {
  if (wasReached)
    return `Something answers at ${address}, but not as a Wildstead server does. Check the port.`;
  switch (code) {
    case 'ECONNREFUSED':
      return `${address} refused the connection: no server runs on that port. Ask its host whether it is up, and check the port.`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `No computer is known as ${address}. Check the spelling, and that you are online.`;
    case 'ETIMEDOUT':
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
      return `${address} did not answer. If it is on another network, its host must forward the port in their router and allow it in their firewall.`;
    default:
      return `${address} cannot be reached: ${message}`;
  }
}
