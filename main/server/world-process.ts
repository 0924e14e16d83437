import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../shared/errors.ts';
import type { Invitation } from '../../shared/protocol/calls/multiplayer-calls.ts';
import { Endpoint } from '../../shared/protocol/endpoint.ts';
import { type Hosting, host } from '../hosting/host.ts';
import { logToFile } from '../hosting/log-file.ts';
import { loadServerConfig } from '../hosting/server-config.ts';
import { connectToLauncher } from '../shell/parent-link.ts';
import { type Opening, fromWorldProcess, toWorldProcess } from './control-messages.ts';
import { openWorld } from './open-world.ts';
import { runServer, stopSignal } from './run-server.ts';

// The program that the launcher starts for a single-player world.

const link = connectToLauncher();
const launcher = new Endpoint(link.control, fromWorldProcess, toWorldProcess);
const opening = Promise.withResolvers<Opening>();
const stopping = Promise.withResolvers<null>();
const stopped = Promise.race([stopping.promise, stopSignal().then(() => null)]);

let invite: ((invitation: Invitation) => Promise<void>) | undefined;

launcher.listen({
  handlers: {
    open: opening.resolve,
    stop: stopping.resolve,
    host: (invitation) => void invite?.(invitation),
  },
  failed: stopping.reject,
  closed: () => stopping.resolve(null),
});

async function serve(): Promise<void> {
  const world = await Promise.race([opening.promise, stopped]);
  if (!world) return;
  const onProgress = (stage: string, modId?: string): void => launcher.send('progress', { stage, modId });
  // Cancelled while loading, the process just ends: nothing has been written yet.
  const server = await Promise.race([
    openWorld({ ...world, canPause: true, reloadsOnSave: true, onProgress, log: logToFile(world.dataDir) }),
    stopped,
  ]);
  if (!server) return;
  link.onPlayerChannel((channel) => server.connect(channel, { isOwner: true, uid: world.ownerUid }));

  let hosting: Hosting | undefined;
  invite = async (invitation) => {
    try {
      const config = { ...loadServerConfig(world.dataDir), name: world.name, ...invitation };
      const { addresses, isLanOnly } = (hosting ??= await host(server, world.dataDir, world.name, config));
      launcher.send('hosting', { addresses, isLanOnly });
    } catch (error) {
      launcher.send('notHosting', { reason: messageOf(error) });
    }
  };
  launcher.send('ready', null);
  await runServer(server, stopped).finally(() => hosting?.close());
}

serve().then(
  () => process.exit(0),
  async (error: unknown) => {
    launcher.send('failed', { reason: messageOf(error) });
    await setImmediate();
    process.exit(1);
  },
);
