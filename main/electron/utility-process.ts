import { MessageChannelMain, type MessagePortMain, utilityProcess } from 'electron';
import { TransportChannel } from '../../shared/protocol/channel.ts';
import { followOutput } from '../shell/process-output.ts';
import type { ProcessEnd, ShellProcess } from '../shell/shell.ts';

/** Messages and output travel apart from the news of the exit, and may trail it. */
const LAST_WORDS_MS = 100;

/** `giveToPage` hands over a port, and returns the number that the page claims it by. */
export function startUtilityProcess(
  entry: string,
  giveToPage: (port: MessagePortMain) => number,
): ShellProcess {
  const child = utilityProcess.fork(entry, [], { serviceName: 'Wildstead world', stdio: 'pipe' });
  const output = followOutput([child.stdout, child.stderr]);
  const control = new TransportChannel({
    send: (bytes) => child.postMessage(bytes),
    close: () => child.postMessage(null),
  });
  child.on('message', (message: unknown) => {
    if (message instanceof Uint8Array) control.receive(message);
    else control.disconnect();
  });
  // An exit always follows, but without a listener this event would throw.
  child.on('error', (type, location) => console.error(`The world's server failed: ${type} at ${location}`));

  return {
    control,
    ended: new Promise<ProcessEnd>((resolve) => {
      child.on('exit', (status) => {
        setTimeout(() => {
          control.disconnect();
          resolve({ status, signal: null, output: output() });
        }, LAST_WORDS_MS);
      });
    }),
    connectPage() {
      const { port1, port2 } = new MessageChannelMain();
      child.postMessage('player', [port1]);
      return giveToPage(port2);
    },
    kill() {
      // Electron's own `kill` sends SIGTERM, which a hung server never gets round to.
      if (child.pid !== undefined) process.kill(child.pid, 'SIGKILL');
    },
  };
}
