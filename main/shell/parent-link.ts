import { type ByteChannel, TransportChannel } from '../../shared/protocol/channel.ts';
import { CONTROL_CHANNEL, type Frame, Multiplexer } from './multiplexer.ts';
import { type MainPort, portChannel } from './port-channel.ts';
import { tolerateClosedOutput } from './process-output.ts';

export interface LauncherLink {
  control: ByteChannel;
  /** Call once. Channels that arrived earlier are delivered then. */
  onPlayerChannel(listener: (channel: ByteChannel) => void): void;
}

/**
 * The part of Electron's `process.parentPort` that we use. A message with a port brings a player;
 * bytes belong to the control channel, and null closes it.
 */
interface ParentPort {
  on(event: 'message', listener: (event: { data: unknown; ports: MainPort[] }) => void): unknown;
  postMessage(message: Uint8Array | null): void;
}

type PlayerListener = (channel: ByteChannel) => void;

/** A world process's side of `Shell.startProcess`, in either shell. */
export function connectToLauncher(): LauncherLink {
  tolerateClosedOutput();
  const early: ByteChannel[] = [];
  let listener: PlayerListener = (channel) => early.push(channel);
  const arrived: PlayerListener = (channel) => listener(channel);
  const { parentPort } = process as { parentPort?: ParentPort };
  return {
    control: parentPort ? linkUtilityProcess(parentPort, arrived) : linkChildProcess(arrived),
    onPlayerChannel(newListener) {
      listener = newListener;
      for (const channel of early.splice(0)) listener(channel);
    },
  };
}

function linkUtilityProcess(parent: ParentPort, playerArrived: PlayerListener): ByteChannel {
  const control = new TransportChannel({
    send: (bytes) => parent.postMessage(bytes),
    close: () => parent.postMessage(null),
  });
  // Electron only warns where Node ends the process. A server in an unknown state must not go on to save.
  process.on('unhandledRejection', (reason) => {
    // With code mods, their watchdog listens too, since the promise may be a mod's.
    if (process.listenerCount('unhandledRejection') === 1) throw reason;
  });
  parent.on('message', ({ data, ports }) => {
    if (ports.length > 0) playerArrived(portChannel(ports[0]));
    else if (data instanceof Uint8Array) control.receive(data);
    else control.disconnect();
  });
  return control;
}

function linkChildProcess(playerArrived: PlayerListener): ByteChannel {
  const send = process.send?.bind(process);
  if (!send) throw new Error('The game starts this program itself. To run a server, use "wildstead server".');
  // Without a callback, sending to a launcher that has gone would throw.
  const channels = new Multiplexer((frame) => send(frame, () => {}));
  const control = channels.add(CONTROL_CHANNEL);
  process.on('message', (frame: Frame) => {
    if (frame[1] === 'open') playerArrived(channels.add(frame[0]));
    else channels.receive(frame);
  });
  process.on('disconnect', () => channels.disconnect());
  if (!process.connected) channels.disconnect();
  return control;
}
