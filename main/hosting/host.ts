import { networkInterfaces } from 'node:os';
import type { ServerStatus } from '../../shared/protocol/server-status.ts';
import { advertise } from '../masterserver/client.ts';
import { versionsOf } from '../mods/mod-changes.ts';
import { OWN_VERSION } from '../network/own-version.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import type { WorldServer } from '../server/world-server.ts';
import { loadCertificate } from './certificate.ts';
import { listen } from './listen.ts';
import { scheduleBackups } from './scheduled-backups.ts';
import type { ServerConfig } from './server-config.ts';

export interface Hosting {
  port: number;
  fingerprint: string;
  /** What players on this network, or on the internet, type to join. */
  addresses: string[];
  /** None of the addresses can be reached from the internet without a forwarded port. */
  isLanOnly: boolean;
  close(): Promise<void>;
}

const PRIVATE_ADDRESS =
  /^(10\.|127\.|169\.254\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7])\.|::1$|f[cde]|localhost$)/i;

/** Opens a running world to other players: the port, the list and the backups. */
export async function host(
  server: WorldServer,
  dataDir: string,
  world: string,
  config: ServerConfig,
): Promise<Hosting> {
  const status = (): ServerStatus => ({
    ...OWN_VERSION,
    name: config.name,
    description: config.description,
    playstyle: server.world.state.playstyle,
    players: server.players.sessions().length,
    maxPlayers: config.maxPlayers,
    hasPassword: config.password !== '',
    whitelisted: config.whitelist,
    mods: versionsOf({
      mods: server.mods.current.content.mods.filter(({ info }) => info?.side !== 'server'),
    }),
  });
  const certificate = loadCertificate(dataDir);
  const { port, close } = await listen(server, { config, certificate, status });
  server.openToOthers(config);

  const { masterserver } = config;
  const listing = masterserver ? advertise({ masterserver, port, status, log: server.log }) : undefined;
  const backups = scheduleBackups(server, new WorldFiles(dataDir), world, config);
  server.players.onChanged = () => {
    listing?.changed();
    backups.notePlay();
  };

  const hosts = addressesOf(config.host);
  return {
    port,
    fingerprint: certificate.fingerprint,
    addresses: hosts.map((address) => `${address.includes(':') ? `[${address}]` : address}:${port}`),
    isLanOnly: hosts.every((address) => PRIVATE_ADDRESS.test(address)),
    async close() {
      close();
      await Promise.all([listing?.stop(), backups.stop()]);
    },
  };
}

function addressesOf(listeningOn: string): string[] {
  if (!['', '0.0.0.0', '::'].includes(listeningOn)) return [listeningOn];
  const outward = Object.values(networkInterfaces()).flatMap((all = []) =>
    all.filter(({ internal, family }) => !internal && family === 'IPv4'),
  );
  return outward.length > 0 ? outward.map(({ address }) => address) : ['127.0.0.1'];
}
