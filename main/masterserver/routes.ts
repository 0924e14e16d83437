import type { HttpBindings } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { messageOf } from '../../shared/errors.ts';
import type { Log } from '../server/log.ts';
import { type Caller, identifyCaller, isPortOpen } from './caller.ts';
import type { NameRegistry } from './name-registry.ts';
import { NAMES_PATH, SERVERS_PATH, heartbeat, nameClaim, registration, unregistration } from './protocol.ts';
import { type RateLimiter, WINDOW_SECONDS } from './rate-limiter.ts';
import { Refusal } from './refusal.ts';
import { readJson, readText } from './request-body.ts';
import type { ServerList } from './server-list.ts';

export interface Services {
  servers: ServerList;
  names: NameRegistry;
  limiter: RateLimiter;
  latestVersion: string;
  isProxy: (address: string) => boolean;
  isBlocked: (address: string) => boolean;
  log: Log;
}

interface Env {
  Bindings: HttpBindings;
  Variables: { caller: Caller };
}

const FORM_TYPE = 'application/x-www-form-urlencoded';

export function createRoutes(services: Services): Hono<Env> {
  const { servers, names, limiter, latestVersion, isProxy, isBlocked, log } = services;
  const app = new Hono<Env>({ strict: false });

  app.use(async (c, next) => {
    const caller = identifyCaller(c.env.incoming.socket, c.req.header('X-Forwarded-For'), isProxy);
    c.set('caller', caller);
    limiter.spend(caller, 'requests');
    if (isBlocked(caller.address))
      throw new Refusal(403, 'Your address is blocked here. Ask whoever runs this list.', 'blacklisted');
    // Or any page that the operator visits could fill a list that listens on loopback.
    if (c.req.method === 'POST' && c.req.header('Origin'))
      throw new Refusal(403, 'Web pages may not post here. Send the request without an Origin.');
    await next();
  });

  app.post(`${SERVERS_PATH}/register`, async (c) => {
    const caller = c.get('caller');
    limiter.spend(caller, 'registrations');
    const server = await readJson(c.env.incoming, registration);
    if (!(await isPortOpen(caller, server.port))) return c.json({ status: 'bad', data: 'port not opened' });
    return c.json({ status: 'ok', data: servers.register(caller, server) });
  });

  app.post(`${SERVERS_PATH}/heartbeat`, async (c) => {
    const { token, players } = await readJson(c.env.incoming, heartbeat);
    const isKnown = token && servers.heartbeat(token, players);
    return c.json(isKnown ? { status: 'ok' } : { status: 'timeout', data: 'timeout' });
  });

  app.post(`${SERVERS_PATH}/unregister`, async (c) => {
    const { token } = await readJson(c.env.incoming, unregistration);
    if (token) servers.unregister(token);
    return c.json({ status: 'ok' });
  });

  app.get(`${SERVERS_PATH}/list`, async (c) => {
    limiter.spend(c.get('caller'), 'lists');
    const headers = { 'Content-Type': 'application/json', Vary: 'Accept-Encoding' };
    // Over loopback, packing costs more than it saves.
    if (
      c.get('caller').isLocal ||
      !/\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i.test(c.req.header('Accept-Encoding') ?? '')
    )
      return c.body(servers.json(), 200, headers);
    return c.body(await servers.gzipped(), 200, { ...headers, 'Content-Encoding': 'gzip' });
  });

  app.on('GET', ['/lateststable.txt', '/latestunstable.txt'], (c) => c.text(latestVersion));

  app.post('/resolveplayername', (c) => lookUp(c, 'playername', 'playeruid', (name) => names.uidOf(name)));
  // A `+` that was not percent-encoded arrives as a space.
  app.post('/resolveplayeruid', (c) =>
    lookUp(c, 'uid', 'playername', (uid) => names.nameOf(uid.replaceAll(' ', '+'))),
  );

  app.post(`${NAMES_PATH}/challenge`, (c) => {
    limiter.spend(c.get('caller'), 'name claims');
    return c.json({ status: 'ok', data: names.challenge() });
  });
  app.post(`${NAMES_PATH}/claim`, async (c) =>
    c.json({ status: 'ok', data: names.claim(await readJson(c.env.incoming, nameClaim)) }),
  );

  app.get('/', (c) =>
    c.text('This is a Wildstead masterserver. Add its address to the lists in the game.\n'),
  );
  app.notFound((c) =>
    c.json({ status: 'bad', data: `There is no such call. The list is at GET ${SERVERS_PATH}/list.` }, 404),
  );
  app.onError((error, c) => {
    if (!(error instanceof Refusal)) {
      log(`${c.req.method} ${c.req.path} failed: ${messageOf(error)}`);
      return c.json({ status: 'error', data: 'The masterserver failed. Try again later.' }, 500);
    }
    if (error.httpCode === 429) c.header('Retry-After', String(WINDOW_SECONDS));
    return c.json({ status: error.status, data: error.message }, error.httpCode);
  });
  return app;
}

/** `valid` is 1 even for a failure, as game servers expect. */
async function lookUp(
  c: Context<Env>,
  asked: string,
  answered: string,
  find: (key: string) => string | undefined,
): Promise<Response> {
  if (!c.req.header('Content-Type')?.toLowerCase().startsWith(FORM_TYPE))
    return c.json({ [answered]: null, valid: 1, status: 'bad', data: `Send it as ${FORM_TYPE}.` }, 415);
  const key = new URLSearchParams(await readText(c.env.incoming)).get(asked) ?? '';
  return c.json({ [answered]: find(key) ?? null, valid: 1 });
}
