import manifest from '../../package.json' with { type: 'json' };
import { checkSettings } from '../../shared/content/mods/setting-values.ts';
import { messageOf } from '../../shared/errors.ts';
import { invitation } from '../../shared/protocol/calls/multiplayer-calls.ts';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import type { CallInput, CallOutput } from '../../shared/protocol/launcher-messages.ts';
import { logToFile } from '../hosting/log-file.ts';
import { loadServerConfig } from '../hosting/server-config.ts';
import { entryPath } from '../install-paths.ts';
import { ModLibrary } from '../mods/mod-library.ts';
import { Identity } from '../network/identity.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import { tolerateClosedOutput } from '../shell/process-output.ts';
import type { Shell, WindowListener } from '../shell/shell.ts';
import { modDatabaseHandlers } from './mods/mod-database-handlers.ts';
import { modDetailHandlers } from './mods/mod-detail-handlers.ts';
import { modHandlers } from './mods/mod-handlers.ts';
import { WorldMods } from './mods/world-mods.ts';
import { type CallHandlers, type Caller, type PageLink, linkPage } from './page-link.ts';
import { CANCELLED, RunningWorld } from './running-world.ts';
import { Screenshots } from './screenshots.ts';
import { RemoteWorld } from './servers/remote-world.ts';
import { serverListHandlers } from './servers/server-list-handlers.ts';
import { SettingsFile } from './settings-file.ts';
import { worldFileHandlers } from './world-file-handlers.ts';

/** Opens the game's window in a shell, and serves it until the program ends. */
export async function runLauncher(shell: Shell, dataDir: string): Promise<void> {
  const launcher = new Launcher(shell, dataDir);
  tolerateClosedOutput();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => launcher.quitRequested());
  await shell.openWindow(launcher);
}

/** Keeps the worlds and the settings for one page at a time, and runs at most one world. */
export class Launcher implements WindowListener {
  readonly #shell: Shell;
  readonly #dataDir: string;
  readonly #handlers: CallHandlers;
  readonly #worldMods: WorldMods;
  readonly #files: WorldFiles;
  #worldName = '';
  #page: PageLink | undefined;
  #world: RunningWorld | undefined;
  #remote: RemoteWorld | undefined;
  /** Resolves once the worlds that were asked to stop have let go of their files. */
  #stopped: Promise<unknown> = Promise.resolve();
  /** Counts the requests to close, so that an opening that had to wait can tell it was cancelled. */
  #closings = 0;
  #isQuitting = false;
  #exitStatus = 0;

  constructor(shell: Shell, dataDir: string) {
    this.#shell = shell;
    this.#dataDir = dataDir;
    const settings = new SettingsFile(dataDir);
    const worlds = (this.#files = new WorldFiles(dataDir));
    const library = new ModLibrary(dataDir);
    const screenshots = new Screenshots(dataDir);
    const parts = { shell, dataDir, settings, worlds, library, worldsStopped: () => this.#stopped };
    this.#worldMods = new WorldMods(parts);
    this.#handlers = {
      ...modHandlers(parts),
      ...modDatabaseHandlers(parts),
      ...serverListHandlers(parts),
      ...modDetailHandlers(parts),
      ...worldFileHandlers(parts),
      ...this.#worldMods.handlers(),
      listWorlds: () => this.#stopped.then(() => worlds.list()),
      listWorldSettings: () => library.worldSettings(),
      createWorld: async ({ settings: chosen = {}, ...world }) =>
        worlds.create({
          ...world,
          settings:
            Object.keys(chosen).length > 0 ? checkSettings(await library.worldSettings(), chosen) : {},
        }),
      renameWorld: ({ name, newName }) => this.#stopped.then(() => worlds.rename(name, newName)),
      duplicateWorld: ({ name }) => this.#stopped.then(async () => void (await worlds.duplicate(name))),
      deleteWorld: ({ name }) => this.#stopped.then(() => worlds.delete(name)),
      openWorld: async (opening, caller) => ({ channel: await this.#openWorld(opening, caller) }),
      closeWorld: () => this.#closeWorld(),
      contactServer: (server, caller) => this.#contactServer(server, caller),
      enterServer: () => {
        const { number, channel } = shell.connectPage();
        this.#remote?.enter(channel);
        return { channel: number };
      },
      suggestInvitation: () => invitation.parse(loadServerConfig(dataDir)),
      openToFriends: (invited) =>
        this.#world?.openToFriends(invited) ?? Promise.reject(new Error('No world is open.')),
      loadSettings: () => settings.load(),
      saveSettings: (values) => settings.save(values),
      saveScreenshot: (part) => screenshots.receive(part),
      openLink: ({ address }) => shell.openLink(new URL(address).href),
      quit: async () => {
        await this.#closeWorld();
        // After the answer has gone out.
        setImmediate(() => this.quitRequested());
      },
    };
  }

  pageConnected(channel: ByteChannel): void {
    this.#page?.close();
    void this.#closeWorldUnasked();
    this.#page = linkPage(channel, this.#handlers, () => void this.#closeWorldUnasked());
    this.#page.send('hello', { version: manifest.version });
  }

  quitRequested(): void {
    if (this.#isQuitting) return;
    this.#isQuitting = true;
    void this.#closeWorldUnasked().then(() => this.#shell.exit(this.#exitStatus));
  }

  async #openWorld(
    { name, modSet, purge }: CallInput<'openWorld'>,
    { page, serial }: Caller,
  ): Promise<number> {
    const previous = this.#closeWorld();
    const closings = this.#closings;
    await previous;
    const modPaths = await this.#worldMods.pathsFor(name, modSet);
    if (closings !== this.#closings || this.#isQuitting) throw new Error(CANCELLED);
    this.#worldName = name;
    this.#world = new RunningWorld(
      this.#shell.startProcess(entryPath('world-process')),
      { dataDir: this.#dataDir, name, modPaths, purge, ownerUid: this.#ownUid() },
      {
        progress: (stage, modId) => page.send('worldProgress', { serial, stage, modId }),
        crashed: (reason) => page.send('worldCrashed', { serial, reason }),
      },
    );
    return this.#world.connectPage();
  }

  async #contactServer(
    server: CallInput<'contactServer'>,
    { page, serial }: Caller,
  ): Promise<CallOutput<'contactServer'>> {
    const previous = this.#closeWorld();
    const remote = (this.#remote = new RemoteWorld(this.#dataDir));
    await previous;
    let contact: CallOutput<'contactServer'> | undefined;
    try {
      return (contact = await remote.contact(server, (text, fraction) =>
        page.send('callProgress', { serial, text, fraction }),
      ));
    } finally {
      if (contact?.outcome !== 'ready') remote.close();
    }
  }

  /** Playing alone needs no key, so a broken one is reported only when it is needed. */
  #ownUid(): string {
    try {
      return Identity.load(this.#dataDir).uid;
    } catch {
      return '';
    }
  }

  /** Only the caller that stops a world hears of a failed save; later ones just wait. */
  async #closeWorld(): Promise<void> {
    this.#closings++;
    this.#remote?.close();
    const [world, name] = [this.#world, this.#worldName];
    const stopping = world?.stop().then(() => (world.wasOpen ? this.#backUp(name) : undefined));
    this.#world = undefined;
    if (stopping) this.#stopped = stopping.catch(() => {});
    await (stopping ?? this.#stopped);
  }

  /** The world itself is saved by now, so a failure here is only logged. */
  async #backUp(name: string): Promise<void> {
    try {
      await this.#files.backUpIfDue(name);
    } catch (error) {
      logToFile(this.#dataDir)(`"${name}" could not be backed up: ${messageOf(error)}`);
    }
  }

  async #closeWorldUnasked(): Promise<void> {
    try {
      await this.#closeWorld();
    } catch (error) {
      this.#shell.showError(messageOf(error));
      this.#exitStatus = 1;
    }
  }
}
