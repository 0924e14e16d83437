import { Endpoint } from '../../shared/protocol/endpoint.ts';
import {
  type CallInput,
  type CallName,
  type CallOutput,
  fromLauncher,
  LAUNCHER_CHANNEL,
  launcherCalls,
  toLauncher,
} from '../../shared/protocol/launcher-messages.ts';
import { t } from '../gui/text.ts';
import type { Launcher, OnProgress, WorldWatcher } from './launcher.ts';
import type { ClaimChannel } from './shell-channels.ts';

/** What differs between the shells, on the page's side. */
export interface PageShell {
  claimChannel: ClaimChannel;
  closeWindow(): void;
}

/** Resolves once the launcher has said hello. */
export async function linkLauncher(shell: PageShell): Promise<Launcher> {
  const endpoint = new Endpoint(await shell.claimChannel(LAUNCHER_CHANNEL), toLauncher, fromLauncher);
  const hello = Promise.withResolvers<string>();
  const lost = Promise.withResolvers<undefined>();
  const pending = new Map<number, PromiseWithResolvers<unknown> & { onProgress?: OnProgress }>();
  let watched: { serial: number; watcher: WorldWatcher } | undefined;
  let lastSerial = 0;
  let isLost = false;

  const watcherOf = (serial: number): WorldWatcher | undefined =>
    watched?.serial === serial ? watched.watcher : undefined;

  async function call<Name extends CallName>(
    name: Name,
    input: CallInput<Name>,
    onProgress?: OnProgress,
  ): Promise<CallOutput<Name>> {
    if (isLost) throw new Error(t('launcher-lost.call'));
    const serial = ++lastSerial;
    const answer = Promise.withResolvers<unknown>();
    pending.set(serial, { ...answer, onProgress });
    endpoint.send('call', { serial, name, input });
    const output = await answer.promise.finally(() => pending.delete(serial));
    return launcherCalls[name].output.parse(output) as CallOutput<Name>;
  }

  endpoint.listen({
    handlers: {
      hello: ({ version }) => hello.resolve(version),
      done: ({ serial, output }) => pending.get(serial)?.resolve(output),
      failed: ({ serial, reason }) => pending.get(serial)?.reject(new Error(reason)),
      callProgress: ({ serial, text, fraction }) => pending.get(serial)?.onProgress?.(text, fraction),
      worldProgress: ({ serial, stage, modId }) => watcherOf(serial)?.progress(stage, modId),
      worldCrashed: ({ serial, reason }) => watcherOf(serial)?.crashed(reason),
    },
    failed: (error) => console.error(error),
    closed() {
      isLost = true;
      for (const waiting of [hello, ...pending.values()]) waiting.reject(new Error(t('launcher-lost.call')));
      lost.resolve(undefined);
    },
  });

  return {
    version: await hello.promise,
    listWorlds: () => call('listWorlds', null),
    createWorld: async (world) => void (await call('createWorld', world)),
    renameWorld: async (name, newName) => void (await call('renameWorld', { name, newName })),
    duplicateWorld: async (name) => void (await call('duplicateWorld', { name })),
    deleteWorld: async (name) => void (await call('deleteWorld', { name })),
    async openWorld(opening, watcher) {
      const opened = call('openWorld', opening);
      watched = { serial: lastSerial, watcher };
      return shell.claimChannel((await opened).channel);
    },
    async closeWorld() {
      await call('closeWorld', null);
    },
    loadSettings: () => call('loadSettings', null),
    saveSettings: async (settings) => void (await call('saveSettings', settings)),
    call,
    claimChannel: shell.claimChannel,
    async quit() {
      await call('quit', null);
      shell.closeWindow();
    },
    onLost: (listener) => void lost.promise.then(listener),
  };
}
