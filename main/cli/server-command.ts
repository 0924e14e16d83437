import { createInterface } from 'node:readline';
import type { CommandAnswer } from '../server/commands/command-table.ts';
import { listen } from '../server/listen.ts';
import { runServer, stopSignal } from '../server/run-server.ts';
import type { WorldServer } from '../server/world-server.ts';
import { openOrCreateWorld } from './open-or-create.ts';

export interface ServeOptions {
  dataDir: string;
  world: string;
  seed?: string;
  host: string;
  port: number;
  json?: boolean;
}

/** `wildstead server`. It outlives its stdin, as a service must. */
export async function serve({ dataDir, world, seed, host, port, json }: ServeOptions): Promise<void> {
  const signalled = stopSignal();
  const server = await openOrCreateWorld(dataDir, world, seed);
  const listener = await listen(server, host, port).catch(async (error: unknown) => {
    await server.stop();
    throw error;
  });
  console.log(
    json
      ? JSON.stringify({ event: 'ready', port: listener.port })
      : `"${world}" is running on ${host} port ${listener.port}. Type /help for commands, /stop to end.`,
  );

  const stopping = Promise.race([signalled, server.stopRequested]);
  void answerConsole(server, stopping, (answer) => console.log(json ? JSON.stringify(answer) : answer.text));
  try {
    await runServer(server, stopping);
  } finally {
    listener.close();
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
