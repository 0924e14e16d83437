import { createInterface } from 'node:readline';
import { host } from '../hosting/host.ts';
import { logToFile } from '../hosting/log-file.ts';
import { configFile, loadServerConfig } from '../hosting/server-config.ts';
import type { CommandAnswer } from '../server/commands/command-table.ts';
import { runServer, stopSignal } from '../server/run-server.ts';
import type { WorldServer } from '../server/world-server.ts';
import { tolerateClosedOutput } from '../shell/process-output.ts';
import { openOrCreateWorld } from './open-or-create.ts';

export interface ServeOptions {
  dataDir: string;
  world: string;
  seed?: string;
  host?: string;
  port?: number;
  masterserver?: string;
  json?: boolean;
}

/** `wildstead server`. It outlives its stdin, as a service must. */
export async function serve({ dataDir, world, seed, json, ...given }: ServeOptions): Promise<void> {
  const signalled = stopSignal();
  tolerateClosedOutput();
  const stored = loadServerConfig(dataDir);
  const { host: address = stored.host, port = stored.port, masterserver = stored.masterserver } = given;
  const log = logToFile(dataDir);
  const server = await openOrCreateWorld(dataDir, world, seed, {
    playstyle: stored.playstyle,
    settings: stored.worldSettings,
    log,
  });
  const hosting = await host(server, dataDir, world, { ...stored, host: address, port, masterserver }).catch(
    async (error: unknown) => {
      await server.stop();
      throw error;
    },
  );
  log(`Settings: ${configFile(dataDir)}`);
  log(`Certificate: ${hosting.fingerprint}`);
  if (hosting.isLanOnly)
    log(
      `To be reached from outside your network, forward TCP port ${hosting.port} to this computer in your router.`,
    );
  console.log(
    json
      ? JSON.stringify({ event: 'ready', port: hosting.port })
      : `"${world}" is running at ${hosting.addresses.join(' and ')}. Type /help for commands, /stop to end.`,
  );

  const stopping = Promise.race([signalled, server.stopRequested]);
  void answerConsole(server, stopping, (answer) => console.log(json ? JSON.stringify(answer) : answer.text));
  try {
    await runServer(server, stopping);
  } finally {
    await hosting.close();
    process.stdin.destroy();
  }
}

/** Answers each line in turn. */
async function answerConsole(
  server: WorldServer,
  stopping: Promise<void>,
  print: (answer: CommandAnswer) => void,
): Promise<void> {
  let isStopping = false;
  void stopping.then(() => (isStopping = true));
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (isStopping) return;
    print(line.trim() === '' ? { ok: true, text: '' } : await server.runCommand(line));
  }
}
