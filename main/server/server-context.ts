import type { Timings } from '../../shared/protocol/game-messages.ts';
import type { Savegame } from '../savegame/savegame.ts';
import type { CommandTable } from './commands/command-table.ts';
import type { Events } from './events.ts';
import type { Log } from './log.ts';
import type { ServerMods } from './mods/server-mods.ts';
import type { Accounts } from './players/accounts.ts';
import type { EntityFeed } from './players/entity-feed.ts';
import type { Players } from './players/players.ts';
import type { Saver } from './saver.ts';
import type { ServerWorld } from './server-world.ts';

/** The parts of a running server, as they see each other. */
export interface ServerContext {
  readonly world: ServerWorld;
  readonly players: Players;
  readonly accounts: Accounts;
  readonly entityFeed: EntityFeed;
  readonly savegame: Savegame;
  readonly dataDir: string;
  readonly saver: Saver;
  readonly events: Events;
  readonly commands: CommandTable;
  readonly mods: ServerMods;
  readonly timings: Timings;
  readonly log: Log;
  /** What was done to the world as it opened, for its owner to read. */
  readonly notes: readonly string[];
  /** Asks whoever runs the server to stop it. */
  requestStop(): void;
}
