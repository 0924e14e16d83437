import { messageOf } from '../../shared/errors.ts';
import { EventHub } from '../../shared/modding/event-hub.ts';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import type { Timings } from '../../shared/protocol/game-messages.ts';
import { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { TICKS_PER_SECOND } from '../../shared/rules/time.ts';
import type { LoadedMods } from '../mods/load-mods.ts';
import type { SavedWorld } from '../savegame/records.ts';
import type { Savegame } from '../savegame/savegame.ts';
import { type CommandAnswer, CommandTable } from './commands/command-table.ts';
import type { Events } from './events.ts';
import type { Log } from './log.ts';
import { type ModSource, ServerMods } from './mods/server-mods.ts';
import { type AccessRules, Accounts } from './players/accounts.ts';
import type { Arrival } from './players/connection.ts';
import { EntityFeed } from './players/entity-feed.ts';
import { Players } from './players/players.ts';
import { ProgressRecords } from './progress-records.ts';
import { Saver } from './saver.ts';
import type { ServerContext } from './server-context.ts';
import { ServerWorld } from './server-world.ts';
import type { TerrainPool } from './terrain/terrain-pool.ts';
import { WorldClock } from './world-clock.ts';

const AUTOSAVE_TICKS = 10 * TICKS_PER_SECOND;
/** Timings are averaged over this many. */
const TIMED_TICKS = TICKS_PER_SECOND / 2;

export interface WorldServerParts {
  savegame: Savegame;
  dataDir: string;
  /** The world's own copy of its record, which it keeps up to date. */
  state: SavedWorld;
  pool: TerrainPool;
  mods: LoadedMods;
  modSource: ModSource;
  log: Log;
  /** The world stands still unless someone is playing, as in single player. */
  canPause: boolean;
  notes: string[];
}

/** One open world. Whoever runs it calls `tick` 20 times a second, and `stop` at the end. */
export class WorldServer implements ServerContext {
  readonly world: ServerWorld;
  readonly players: Players = new Players(this);
  readonly saver: Saver = new Saver(this);
  readonly events: Events = new EventHub();
  readonly accounts: Accounts;
  readonly entityFeed = new EntityFeed();
  readonly savegame: Savegame;
  readonly commands: CommandTable;
  readonly mods: ServerMods;
  readonly log: Log;
  readonly notes: string[];
  readonly dataDir: string;
  timings: Timings = { tickMs: 0, modMs: [] };
  readonly #stopRequest = Promise.withResolvers<undefined>();
  readonly #pool: TerrainPool;
  #canPause: boolean;
  #ticks = 0;
  #spentMs = 0;

  constructor({ savegame, state, pool, mods, modSource, log, canPause, notes, dataDir }: WorldServerParts) {
    this.dataDir = dataDir;
    this.notes = notes;
    this.savegame = savegame;
    this.accounts = new Accounts(savegame);
    this.log = log;
    this.#pool = pool;
    this.#canPause = canPause;
    const clock = new WorldClock(state, mods.content.worldSettings);
    this.world = new ServerWorld({
      loaded: new LoadedWorld(mods.registry, mods.behaviors, clock),
      clock,
      savegame,
      pool,
      events: this.events,
      records: new ProgressRecords(this),
      travellers: this.players,
      log,
    });
    savegame.onDamage = (message) => this.players.announce('error', message);
    this.commands = new CommandTable((player) => ({
      content: this.world.api.content,
      players: this.players.apis(),
      dimensions: this.world.loaded.dimensions(),
      origin: player?.position,
    }));
    this.mods = new ServerMods(this, mods, modSource, pool);
    this.mods.start();
    savegame.onRuin = () => this.requestStop();
  }

  /** Resolves when someone types /stop, or the savegame proves damaged. */
  get stopRequested(): Promise<void> {
    return this.#stopRequest.promise;
  }

  requestStop(): void {
    this.#stopRequest.resolve(undefined);
  }

  connect(channel: ByteChannel, arrival: Arrival): void {
    if (arrival.isOwner && arrival.uid) this.world.state.ownerUid = arrival.uid;
    this.players.connect(channel, arrival);
  }

  /** From now on it waits for nobody. */
  openToOthers(rules: AccessRules): void {
    this.accounts.rules = rules;
    this.#canPause = false;
  }

  /** As the console. */
  runCommand(line: string): Promise<CommandAnswer> {
    return this.commands.run(line);
  }

  tick(): void {
    const start = performance.now();
    const sessions = this.players.sessions();
    if (!this.#canPause || sessions.some(({ isPaused }) => !isPaused)) {
      for (const session of sessions) session.keepUp();
      this.mods.tick();
      this.world.tick(sessions.map(({ player }) => player.api));
    }

    const { changedCells, loaded } = this.world;
    const changes = changedCells.take(loaded, (column) =>
      sessions.some(({ terrain }) => terrain.has(column)),
    );
    for (const { terrain } of sessions) terrain.resend(changedCells.rewritten.values());
    changedCells.rewritten.clear();
    const effects = this.world.effects.splice(0);
    this.entityFeed.advance(sessions.map(({ player }) => player));
    for (const session of sessions) session.sendChanges(changes, effects);
    this.players.allowOneTick();
    if (++this.#ticks % AUTOSAVE_TICKS === 0) this.#autosave();
    this.#time(performance.now() - start);
  }

  /** Saves and closes. It closes even if the save fails, and then throws. */
  async stop(): Promise<void> {
    try {
      this.players.dropAll(this.savegame.ruin?.message ?? 'The server has stopped.');
      this.saver.save();
    } finally {
      await Promise.all([this.mods.close(), this.#pool.close()]);
      this.savegame.close();
    }
  }

  #autosave(): void {
    try {
      this.saver.save();
    } catch (error) {
      this.players.announce('error', messageOf(error));
    }
  }

  #time(ms: number): void {
    this.#spentMs += ms;
    if (this.#ticks % TIMED_TICKS !== 0) return;
    const modMs = this.mods
      .takeTimes()
      .map(([modId, total]): [string, number] => [modId, total / TIMED_TICKS]);
    this.timings = { tickMs: this.#spentMs / TIMED_TICKS, modMs };
    this.#spentMs = 0;
  }
}
