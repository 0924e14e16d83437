import { fork } from 'node:child_process';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { CONTROL_CHANNEL, type Frame, Multiplexer } from '../shell/multiplexer.ts';
import { followOutput } from '../shell/process-output.ts';
import type { ProcessEnd, ShellProcess } from '../shell/shell.ts';

/** `offerToPage` relays a channel to the page, and returns the number that the page claims it by. */
export function startChildProcess(
  entry: string,
  offerToPage: (channel: ByteChannel) => number,
): ShellProcess {
  const child = fork(entry, {
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    execArgv: [],
  });
  const output = followOutput([child.stdout, child.stderr]);
  // A send fails only when the child has gone, which `ended` reports.
  const send = (frame: Frame): void => void child.send?.(frame, () => {});
  const channels = new Multiplexer(send);
  let lastChannel = CONTROL_CHANNEL;
  child.on('message', (frame: Frame) => channels.receive(frame));

  const ended = new Promise<ProcessEnd>((resolve) => {
    child.on('error', (error) => resolve({ status: 1, signal: null, output: String(error) }));
    child.on('close', (status, signal) => resolve({ status, signal, output: output() }));
  });
  // The launcher hears first, so that the page learns why before its game channel closes.
  void ended.then(() => setImmediate(() => channels.disconnect()));

  return {
    control: channels.add(CONTROL_CHANNEL),
    ended,
    connectPage() {
      send([++lastChannel, 'open']);
      return offerToPage(channels.add(lastChannel));
    },
    kill: () => void child.kill('SIGKILL'),
  };
}
