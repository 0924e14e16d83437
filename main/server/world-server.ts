import type { Mod, ServerApi } from '../../shared/api/mod.ts';
import { messageOf } from '../../shared/errors.ts';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { packRegistry } from '../../shared/protocol/packed-registry.ts';
import type { FaultReporter } from '../../shared/rules/behavior-registry.ts';
import { TICKS_PER_SECOND } from '../../shared/rules/time.ts';
import type { Savegame } from '../savegame/savegame.ts';
import { type CommandAnswer, CommandTable } from './commands/command-table.ts';
import { registerEngineCommands } from './commands/engine-commands.ts';
import { Events } from './events.ts';
import type { Log } from './log.ts';
import { Players } from './players/players.ts';
import { Saver } from './saver.ts';
import type { ServerContext } from './server-context.ts';
import { ServerWorld, type ServerWorldParts } from './server-world.ts';
import type { TerrainPool } from './terrain/terrain-pool.ts';

const AUTOSAVE_TICKS = 10 * TICKS_PER_SECOND;
/** The weight of the newest tick in the average that F3 shows. */
const TICK_TIME_SMOOTHING = 0.1;

export interface WorldServerParts extends Omit<ServerWorldParts, 'events'> {
  assets: ServerContext['assets'];
  mods: readonly Mod[];
  notices: readonly string[];
  log: Log;
  report: FaultReporter;
  /** The world stands still unless someone is playing, as in single player. */
  canPause: boolean;
}

/** One open world. Whoever runs it calls `tick` 20 times a second, and `stop` at the end. */
export class WorldServer implements ServerContext {
  readonly world: ServerWorld;
  readonly players: Players = new Players(this);
  readonly saver: Saver = new Saver(this);
  readonly savegame: Savegame;
  readonly events: Events;
  readonly commands: CommandTable;
  readonly assets: ServerContext['assets'];
  readonly log: Log;
  readonly notices: readonly string[];
  /** Resolves when someone types /stop. */
  readonly stopRequested: Promise<void>;
  readonly #pool: TerrainPool;
  readonly #canPause: boolean;
  #downloads: ReturnType<ServerContext['downloads']> | undefined;
  #ticksSinceSave = 0;
  #tickMs = 0;

  constructor(parts: WorldServerParts) {
    ({ savegame: this.savegame, assets: this.assets, log: this.log, notices: this.notices } = parts);
    this.#pool = parts.pool;
    this.#canPause = parts.canPause;
    this.events = new Events(parts.report);
    this.world = new ServerWorld({ ...parts, events: this.events });
    this.savegame.onDamage = (message) => this.players.announce('error', message);

    const { promise, resolve } = Promise.withResolvers<undefined>();
    this.stopRequested = promise;
    this.commands = new CommandTable(this.world.api.content, parts.report);
    registerEngineCommands(this.commands, {
      save: () => this.saver.save(),
      requestStop: () => resolve(undefined),
      sourceOf: (id) =>
        this.players.sessions().find(({ player }) => player.id === id)?.commandSource ?? { isOperator: true },
    });
    for (const mod of parts.mods) mod.startServer?.(this.#apiFor(mod.id));
  }

  connect(channel: ByteChannel, { isOwner }: { isOwner: boolean }): void {
    this.players.connect(channel, isOwner);
  }

  /** As the console. */
  runCommand(line: string): Promise<CommandAnswer> {
    return this.commands.run(line, { isOperator: true });
  }

  downloads(): ReturnType<ServerContext['downloads']> {
    return (this.#downloads ??= {
      registry: packRegistry(this.world.loaded.registry),
      assets: this.assets.manifest(),
    });
  }

  tick(): void {
    const start = performance.now();
    const sessions = this.players.sessions();
    if (!this.#canPause || sessions.some(({ isPaused }) => !isPaused))
      this.world.tick(sessions.map(({ player }) => player.api.position));

    const { changedCells, loaded } = this.world;
    const changes = changedCells.take(loaded, (column) =>
      sessions.some(({ terrain }) => terrain.has(column)),
    );
    const effects = this.world.effects.splice(0);
    for (const session of sessions) session.sendChanges(changes, effects, this.#tickMs);
    this.players.allowOneTick();
    if (++this.#ticksSinceSave >= AUTOSAVE_TICKS) this.#autosave();
    this.#tickMs += (performance.now() - start - this.#tickMs) * TICK_TIME_SMOOTHING;
  }

  /** Saves and closes. It closes even if the save fails, and then throws. */
  async stop(): Promise<void> {
    try {
      this.players.dropAll('The server has stopped.');
      this.saver.save();
    } finally {
      await this.#pool.close();
      this.savegame.close();
    }
  }

  #autosave(): void {
    this.#ticksSinceSave = 0;
    try {
      this.saver.save();
    } catch (error) {
      this.players.announce('error', messageOf(error));
    }
  }

  #apiFor(modId: string): ServerApi {
    const { api, state } = this.world;
    return {
      world: api,
      seed: state.seed,
      get days() {
        return state.days;
      },
      setDays: (days) => void (state.days = days),
      players: () => this.players.sessions().map(({ player }) => player.api),
      on: (event, handler) => this.events.on(modId, event, handler),
      registerCommand: (command) => this.commands.register(modId, command),
      getData: (key) => this.saver.getModData(modId, key),
      storeData: (key, value) => this.saver.storeModData(modId, key, value),
    };
  }
}
