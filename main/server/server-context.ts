import type { Welcome } from '../../shared/protocol/game-messages.ts';
import type { Content } from '../mods/load-content.ts';
import type { Savegame } from '../savegame/savegame.ts';
import type { CommandTable } from './commands/command-table.ts';
import type { Events } from './events.ts';
import type { Log } from './log.ts';
import type { Players } from './players/players.ts';
import type { Saver } from './saver.ts';
import type { ServerWorld } from './server-world.ts';

/** The parts of a running server, as they see each other. */
export interface ServerContext {
  readonly world: ServerWorld;
  readonly players: Players;
  readonly savegame: Savegame;
  readonly saver: Saver;
  readonly events: Events;
  readonly commands: CommandTable;
  readonly assets: Content['assets'];
  readonly log: Log;
  /** What went wrong while the world opened, for its owner to read. */
  readonly notices: readonly string[];
  /** What every client needs first. */
  downloads(): Pick<Welcome, 'registry' | 'assets'>;
}
