import { messageOf } from '../../shared/errors.ts';
import type { ServerStatus } from '../../shared/protocol/server-status.ts';
import { UserError } from '../user-error.ts';
import { type Registration, type Reply, SERVERS_PATH } from './protocol.ts';
import { baseAddress, call, refusal, request } from './request.ts';

const PACE = {
  heartbeatMs: 120_000,
  /** The least time from one exchange to the next that a change sets off. */
  throttleMs: 2000,
  /** Doubles with each failure in a row, up to `heartbeatMs`. */
  firstRetryMs: 5000,
  stopMs: 1500,
};

export interface AdvertiseOptions {
  masterserver: string;
  port: number;
  status(): ServerStatus;
  log(line: string): void;
  pace?: Partial<typeof PACE>;
}

export interface Advertisement {
  /** Call it when anything in the status may have changed. */
  changed(): void;
  stop(): Promise<void>;
}

/** Keeps a server on a list until it is stopped. Trouble is logged once, and never thrown. */
export function advertise(options: AdvertiseOptions): Advertisement {
  const { masterserver, port } = options;
  const pace = { ...PACE, ...options.pace };
  const giveUp = new AbortController();
  let listed: { token: string; description: string } | undefined;
  let timer: NodeJS.Timeout | undefined;
  let exchange: Promise<void> | undefined;
  let stopping: Promise<void> | undefined;
  let [hasChanged, failures, lastExchangeMs, lastReport] = [false, 0, 0, ''];

  const send = (action: string, body: object): Promise<Reply> =>
    call(masterserver, `${SERVERS_PATH}/${action}`, body, giveUp.signal);

  async function unregister(): Promise<void> {
    // Lists differ in their reply, so any will do.
    if (listed)
      await request(masterserver, `${SERVERS_PATH}/unregister`, { token: listed.token }, giveUp.signal);
    listed = undefined;
  }

  async function register(body: Registration): Promise<void> {
    const answer = await send('register', body);
    if (answer.data === 'port not opened')
      throw new UserError(
        `The masterserver cannot reach port ${port} of this computer. Listen on a public address (--host 0.0.0.0), forward the port in your router and allow it in your firewall.`,
      );
    if (answer.status !== 'ok' || typeof answer.data !== 'string') throw refusal(masterserver, answer);
    listed = { token: answer.data, description: JSON.stringify(body) };
  }

  async function update(): Promise<void> {
    const body = describe(options.status(), port);
    if (listed?.description !== JSON.stringify(body)) await unregister();
    const isNew = !listed;
    if (isNew && !stopping) await register(body);
    if (!listed || stopping) return;
    const answer = await send('heartbeat', { token: listed.token, players: options.status().players });
    if (answer.status === 'ok') return;
    if (answer.status === 'timeout' || answer.status === 'invalid') listed = undefined;
    // A list that forgets a token as soon as it gives it must not be asked in a tight loop.
    if (listed || isNew) throw refusal(masterserver, answer);
    await update();
  }

  async function updateAndReport(): Promise<void> {
    let report;
    try {
      await update();
      [failures, report] = [0, `Listed on the masterserver at ${baseAddress(masterserver)}.`];
    } catch (error) {
      [failures, report] = [
        failures + 1,
        `${messageOf(error)} This server runs on, and keeps trying to be listed.`,
      ];
    }
    if (!stopping && report !== lastReport) options.log((lastReport = report));
  }

  function run(): void {
    hasChanged = false;
    exchange = updateAndReport().then(() => {
      [exchange, lastExchangeMs] = [undefined, performance.now()];
      schedule();
    });
  }

  function schedule(): void {
    if (exchange || stopping) return;
    let waitMs = hasChanged ? pace.throttleMs : pace.heartbeatMs;
    if (failures > 0) waitMs = Math.min(pace.firstRetryMs * 2 ** (failures - 1), pace.heartbeatMs);
    clearTimeout(timer);
    timer = setTimeout(run, Math.max(0, lastExchangeMs + waitMs - performance.now())).unref();
  }

  async function stop(): Promise<void> {
    clearTimeout(timer);
    const deadline = setTimeout(() => giveUp.abort(), pace.stopMs);
    // A registration under way may yet bring a token.
    await exchange;
    // An entry that cannot be withdrawn expires by itself.
    await unregister().catch(() => {});
    clearTimeout(deadline);
  }

  run();
  return {
    changed() {
      hasChanged = true;
      schedule();
    },
    stop: () => (stopping ??= stop()),
  };
}

function describe(status: ServerStatus, port: number): Registration {
  return {
    port,
    name: status.name,
    playstyle: { id: status.playstyle, langCode: `preset-${status.playstyle}` },
    maxPlayers: status.maxPlayers,
    gameVersion: status.gameVersion,
    hasPassword: status.hasPassword,
    whitelisted: status.whitelisted,
    Mods: status.mods.map(({ id, version }) => ({ id, version })),
    gameDescription: status.description || null,
  };
}
