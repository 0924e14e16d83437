import { BlockList, SocketAddress, connect, isIP, isIPv6 } from 'node:net';
import { UserError } from '../user-error.ts';
import { Refusal } from './refusal.ts';

const PORT_CHECK_MS = 3000;

export interface Caller {
  address: string;
  /** What limits are counted by: an IPv4 address, or an IPv6 /64, since one home has all of that. */
  network: string;
  /** On the masterserver's own computer. */
  isLocal: boolean;
}

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** Reads addresses and ranges such as `10.0.0.0/8` into a test for them. */
export function addressSet(ranges: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const range of ranges) {
    const [, address = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range.trim()) ?? [];
    try {
      if (bits) list.addSubnet(address, Number(bits), familyOf(address));
      else list.addAddress(address, familyOf(address));
    } catch {
      throw new UserError(`"${range}" is not an IP address or range. Write it as 127.0.0.1 or 10.0.0.0/8.`);
    }
  }
  return (address) => ranges.length > 0 && list.check(address, familyOf(address));
}

/** Each proxy appends the address that it heard from, so the header is true from the right, up to the first stranger. */
export function identifyCaller(
  socket: { remoteAddress?: string; localAddress?: string },
  forwardedFor: string | undefined,
  isProxy: (address: string) => boolean,
): Caller {
  const hops = forwardedFor?.split(',') ?? [];
  let address = canonical(socket.remoteAddress);
  while (hops.length > 0 && isProxy(address)) address = canonical(hops.pop());
  const isLoopback = address.startsWith('127.') || address === '::1';
  return {
    address,
    network: networkOf(address),
    isLocal: isLoopback || address === canonical(socket.localAddress),
  };
}

/** Some proxies add the port, and a socket for both families writes IPv4 as IPv6. */
function canonical(written = ''): string {
  const address = written.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!isIP(address))
    throw new Refusal(400, "Your address is unknown. The list's proxy must put it in X-Forwarded-For.");
  if (!isIPv6(address)) return address;
  return new SocketAddress({ address, family: 'ipv6' }).address.replace(/^::ffff:(?=\d+\.)/, '');
}

function networkOf(address: string): string {
  if (!address.includes(':')) return address;
  const [head, tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return `${[...head, ...zeros, ...tail].slice(0, 4).join(':')}::/64`;
}

/** Connects to the caller, and sends nothing. */
export function isPortOpen({ address }: Caller, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host: address, port, timeout: PORT_CHECK_MS }).unref();
    const finish = (isOpen: boolean) => (): void => {
      socket.destroy();
      resolve(isOpen);
    };
    socket.on('connect', finish(true)).on('timeout', finish(false)).on('error', finish(false));
  });
}
