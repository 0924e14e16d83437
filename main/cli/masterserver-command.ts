import { type MasterserverOptions, startMasterserver } from '../masterserver/masterserver.ts';
import { stopSignal } from '../server/run-server.ts';

/** `wildstead masterserver`. It runs until SIGINT or SIGTERM. */
export async function serveList(options: MasterserverOptions & { json?: boolean }): Promise<void> {
  const signalled = stopSignal();
  const masterserver = await startMasterserver(options);
  const { port, url } = masterserver;
  console.log(
    options.json
      ? JSON.stringify({ event: 'ready', port })
      : `The masterserver is running on ${options.host} port ${port}. List a server on it with --masterserver ${url}. Press Ctrl+C to end.`,
  );
  await signalled;
  await masterserver.close();
}
