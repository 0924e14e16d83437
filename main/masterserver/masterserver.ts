import { getRequestListener } from '@hono/node-server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import packageInfo from '../../package.json' with { type: 'json' };
import { messageOf } from '../../shared/errors.ts';
import { type Log, logToStderr } from '../server/log.ts';
import { UserError } from '../user-error.ts';
import { addressSet } from './caller.ts';
import { openMasterDatabase } from './database.ts';
import { NameRegistry } from './name-registry.ts';
import { RateLimiter } from './rate-limiter.ts';
import { createRoutes } from './routes.ts';
import { ServerList } from './server-list.ts';

const REQUEST_TIMEOUT_MS = 15_000;
/** How long requests under way may take once it is told to stop. */
const CLOSE_GRACE_MS = 1000;

export interface MasterserverOptions {
  dataDir: string;
  host?: string;
  /** 0, the default, picks a free one. */
  port?: number;
  /** The proxies whose X-Forwarded-For is believed, as addresses or ranges. */
  trustProxy?: string[];
  block?: string[];
  latestVersion?: string;
  now?: () => number;
  log?: Log;
}

export interface Masterserver {
  port: number;
  /** Its base address, as seen from this computer. */
  url: string;
  close(): Promise<void>;
}

export async function startMasterserver(options: MasterserverOptions): Promise<Masterserver> {
  const { host = '127.0.0.1', now = Date.now, log = logToStderr } = options;
  const [isProxy, isBlocked] = [addressSet(options.trustProxy ?? []), addressSet(options.block ?? [])];
  const database = openMasterDatabase(options.dataDir);
  const routes = createRoutes({
    servers: new ServerList(database, now),
    names: new NameRegistry(database, now),
    limiter: new RateLimiter(now),
    latestVersion: options.latestVersion ?? packageInfo.version,
    isProxy,
    isBlocked,
    log,
  });
  // By default the adapter replaces the global Request and Response, for the whole process.
  const handle = getRequestListener(routes.fetch, { overrideGlobalObjects: false });
  const server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_MS, connectionsCheckingInterval: REQUEST_TIMEOUT_MS / 3 },
    (request, response) => void handle(request, response),
  ).setTimeout(REQUEST_TIMEOUT_MS);
  try {
    await once(server.listen(options.port ?? 0, host), 'listening');
  } catch (error) {
    database.close();
    throw new UserError(
      `Cannot listen on ${host} port ${options.port}: ${messageOf(error)}. Choose another with --host or --port.`,
    );
  }
  server.on('error', (error) => log(`A connection could not be accepted: ${error.message}`));

  const { address, port } = server.address() as AddressInfo;
  const reachable = ['0.0.0.0', '::'].includes(address) ? '127.0.0.1' : address;
  return {
    port,
    url: `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`,
    async close() {
      const grace = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(grace);
      database.close();
    },
  };
}
