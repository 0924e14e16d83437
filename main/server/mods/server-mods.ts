import type { Player } from '../../../shared/api/player.ts';
import { type Diagnostic, formatDiagnostic } from '../../../shared/content/diagnostic.ts';
import type { Code } from '../../../shared/content/values.ts';
import { messageOf } from '../../../shared/errors.ts';
import { reportingOnce } from '../../../shared/modding/faults.ts';
import { type ModMessage, ModMessages } from '../../../shared/modding/mod-messages.ts';
import { Timers } from '../../../shared/modding/timers.ts';
import type { Downloads } from '../../../shared/protocol/game-messages.ts';
import { pack } from '../../../shared/protocol/msgpack.ts';
import { packRegistry } from '../../../shared/protocol/packed-registry.ts';
import { TICK_SECONDS } from '../../../shared/rules/time.ts';
import type { Watchdog } from '../../mods/code/watchdog.ts';
import { hashOf } from '../../mods/content-hash.ts';
import type { LoadedMods } from '../../mods/load-mods.ts';
import { rememberingMods, versionsOf } from '../../mods/mod-changes.ts';
import { accessCommands } from '../commands/access-commands.ts';
import type { CommandAnswer } from '../commands/command-table.ts';
import { engineCommands } from '../commands/engine-commands.ts';
import { settingsCommand } from '../commands/settings-command.ts';
import type { ServerContext } from '../server-context.ts';
import type { TerrainPool } from '../terrain/terrain-pool.ts';
import { createServerApi } from './server-api.ts';
import { watchFolders } from './watch-folders.ts';

const MAX_NOTICES = 5;

export interface ModSource {
  /** Loads the mods as they now are on disk, keeping the ids of these blocks. */
  load(codesById: readonly Code[]): Promise<LoadedMods>;
  watchdog: Watchdog;
  /** Whether saving a file of a folder mod reloads the mods. */
  reloadsOnSave: boolean;
}

function errorsOf({ content }: LoadedMods): Diagnostic[] {
  return content.diagnostics.filter(({ severity }) => severity === 'error');
}

function summarize(problems: readonly string[]): string[] {
  const hidden = problems.length - MAX_NOTICES;
  return [
    ...problems.slice(0, MAX_NOTICES),
    ...(hidden > 0 ? [`${hidden} more errors: run "wildstead mod check" to see them.`] : []),
  ];
}

/** Runs the mods in a world, and swaps them for fresh ones while it goes on. */
export class ServerMods {
  current: LoadedMods;
  timers = new Timers();
  messages = new ModMessages<Player>();
  /** What went wrong as they started, for the world's owner to read. */
  notices: string[] = [];
  readonly #context: ServerContext;
  readonly #source: ModSource;
  readonly #pool: TerrainPool;
  #downloads: Downloads | undefined;
  readonly #bundles = new WeakMap<Downloads, { hash: string; bytes: Uint8Array }>();
  #reloading: Promise<unknown> = Promise.resolve();
  #stopWatching: (() => void) | undefined;
  #isClosed = false;

  constructor(context: ServerContext, mods: LoadedMods, source: ModSource, pool: TerrainPool) {
    this.#context = context;
    this.current = mods;
    this.#source = source;
    this.#pool = pool;
  }

  start(): void {
    const { content } = this.current;
    for (const diagnostic of content.diagnostics)
      if (diagnostic.severity !== 'note') this.#context.log(formatDiagnostic(diagnostic));
    this.notices = summarize([...errorsOf(this.current).map(formatDiagnostic), ...this.#run(this.current)]);
    this.#watch();
  }

  /** What every client needs first. */
  downloads(): Downloads {
    const { registry, content, codeForClients } = this.current;
    return (this.#downloads ??= {
      registry: packRegistry(registry),
      assets: content.assets.manifest(),
      code: codeForClients,
    });
  }

  /** The downloads as one asset, which a guest's launcher keeps. */
  bundle(): { hash: string; bytes: Uint8Array } {
    const downloads = this.downloads();
    const known = this.#bundles.get(downloads);
    if (known) return known;
    const bytes = pack(downloads);
    const bundle = { hash: hashOf(bytes), bytes };
    this.#bundles.set(downloads, bundle);
    return bundle;
  }

  /** A hash that is asked for twice is answered once. */
  readAssets(hashes: readonly string[]): [hash: string, bytes: Uint8Array | null][] {
    const bundle = this.#downloads && this.#bundles.get(this.#downloads);
    return this.current.content.assets
      .readByHashes([...new Set(hashes)])
      .map(([hash, bytes]) => [hash, hash === bundle?.hash ? bundle.bytes : bytes]);
  }

  tick(): void {
    this.timers.tick();
    this.current.host.update(TICK_SECONDS);
  }

  receive(message: ModMessage, sender: Player): void {
    this.messages.receive(message, sender);
  }

  takeTimes(): [modId: string, ms: number][] {
    const times = this.current.host.takeTimes();
    this.#source.watchdog.noteTimes(times);
    return times;
  }

  /** One at a time. If the mods have gained an error, the running ones stay. */
  reload(): Promise<CommandAnswer> {
    const tell = (isReloading: boolean): void =>
      this.#context.players.sessions().forEach(({ player }) => player.send('reloading', isReloading));
    const answer = this.#reloading
      .then(() => tell(true))
      .then(() => this.#reload())
      .finally(() => tell(false))
      .catch((error) => ({ ok: false, text: messageOf(error) }));
    this.#reloading = answer;
    return answer;
  }

  /** Gives blocks that no mod defines ids of their own, for everyone, while the mods run on. */
  addPlaceholders(codes: readonly Code[]): void {
    const mods = (this.current = this.current.withBlocksOf(this.current.registry.withPlaceholdersFor(codes)));
    const hadDownloads = this.#downloads !== undefined;
    this.#downloads = undefined;
    this.#adoptContent(mods);
    if (hadDownloads)
      for (const { player } of this.#context.players.sessions()) player.send('reload', this.downloads());
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#stopWatching?.();
    this.current.host.dispose();
    await this.#source.watchdog.close();
  }

  async #reload(): Promise<CommandAnswer> {
    const previous = this.current;
    const next = await this.#source.load(previous.registry.blockCodes());
    if (this.#isClosed) return { ok: false, text: 'The server has stopped.' };
    // By kind and file, since an edit moves the lines of the errors that were there before.
    const kindOf = ({ mod, file, code }: Diagnostic): string => `${mod} ${file} ${code}`;
    const known = new Set(errorsOf(previous).map(kindOf));
    let problems = errorsOf(next)
      .filter((error) => !known.has(kindOf(error)))
      .map(formatDiagnostic);
    if (problems.length > 0) next.host.dispose();
    else problems = this.#swapTo(next);
    if (problems.length > 0)
      return { ok: false, text: [...summarize(problems), 'The last good version keeps running.'].join('\n') };
    await this.#context.players.rescueStranded();
    this.notices = summarize(errorsOf(next).map(formatDiagnostic));
    this.#watch();
    return { ok: true, text: 'The mods were reloaded.' };
  }

  /** Returns what failed as they started, in which case the previous ones are running again. */
  #swapTo(next: LoadedMods): string[] {
    const { saver, players } = this.#context;
    const previous = this.current;
    const before = this.#downloads;
    saver.save();
    previous.host.dispose();
    const problems = this.#run(next);
    if (problems.length > 0) {
      next.host.dispose();
      this.#run(previous.withBlocksOf(next.registry));
    }

    if (before) {
      const { registry, ...rest } = this.downloads();
      const isSame =
        Buffer.compare(registry, before.registry) === 0 &&
        JSON.stringify(rest.assets) === JSON.stringify(before.assets);
      for (const { player } of players.sessions())
        player.send('reload', { ...rest, ...(!isSame && { registry }) });
    }
    for (const player of players.apis()) this.#context.events.emit('playerJoined', { player });
    return problems;
  }

  /** Drops all that earlier mods registered, starts these, and returns what failed. */
  #run(mods: LoadedMods): string[] {
    const context = this.#context;
    const { world, events, commands, players, log } = context;
    const { host } = mods;
    world.clock.declare(mods.content.worldSettings);
    for (const { player } of players.sessions()) player.dialog.close();
    events.clear();
    commands.clear();
    [this.current, this.timers, this.messages, this.#downloads] = [
      mods,
      new Timers(),
      new ModMessages(),
      undefined,
    ];
    world.clock.numberDimensions(mods.registry.data.dimensions ?? []);
    Object.assign(world.state, rememberingMods(world.state, versionsOf(mods.content)));
    this.#adoptContent(mods);

    let problems: string[] | undefined = [];
    host.report = reportingOnce((text, { stack, origin }) => {
      log(origin || !stack ? text : `${text}\n${stack}`);
      if (problems) problems.push(text);
      else players.tellOperators(text);
    });
    for (const command of [
      ...engineCommands(context),
      settingsCommand(world.clock),
      ...accessCommands(context),
    ])
      commands.register(host, 'wildstead', command);
    host.run('startServer', (modId) => createServerApi(context, modId));
    events.emit('loaded', {});
    const found = problems;
    problems = undefined;
    return found;
  }

  #adoptContent({ registry, behaviors, plan }: LoadedMods): void {
    const { world } = this.#context;
    world.loaded.replaceContent(registry, behaviors);
    world.treeForms = plan.treeForms;
    this.#pool.setUp({
      plan,
      seed: world.state.seed,
      dimensions: world.state.dimensions,
      blockCodes: registry.blockCodes(),
      lightTable: world.loaded.lightTable,
    });
  }

  #watch(): void {
    this.#stopWatching?.();
    if (!this.#source.reloadsOnSave) return;
    const folders = this.current.content.mods.map(({ path }) => path);
    this.#stopWatching = watchFolders(folders, async () => {
      const { ok, text } = await this.reload();
      this.#context.log(text);
      this.#context.players.tellOperators(text, ok ? 'info' : 'error');
    });
  }
}
