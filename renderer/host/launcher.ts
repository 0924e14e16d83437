import type { ByteChannel } from '../../shared/protocol/channel.ts';
import type { CallInput, CallName, CallOutput } from '../../shared/protocol/launcher-messages.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import type { NewWorld, WorldListing } from '../../shared/protocol/world-listing.ts';

export interface WorldWatcher {
  /** `stage` is a short sentence, such as "Loading blocks"; `modId` names the mod being read. */
  progress(stage: string, modId?: string): void;
  /** The server process ended after it was ready, without being asked to. */
  crashed(reason: string): void;
}

export type OnProgress = (text: string, fraction?: number) => void;

/** The launcher, as the page sees it. A call that fails rejects with a sentence fit for the player. */
export interface Launcher {
  readonly version: string;
  /** Last played first. */
  listWorlds(): Promise<WorldListing[]>;
  createWorld(world: NewWorld): Promise<void>;
  renameWorld(name: string, newName: string): Promise<void>;
  duplicateWorld(name: string): Promise<void>;
  deleteWorld(name: string): Promise<void>;
  /** Starts the world's server, and resolves to a game channel once it is ready. */
  openWorld(opening: CallInput<'openWorld'>, watcher: WorldWatcher): Promise<ByteChannel>;
  /** Resolves once the server has saved and ended. It also cancels an `openWorld` under way. */
  closeWorld(): Promise<void>;
  /** `problems` says what was wrong with the file, and what was done about it. */
  loadSettings(): Promise<{ settings: Settings; problems: string[] }>;
  saveSettings(settings: Settings): Promise<void>;
  /** Any call of the tables in `shared/protocol/calls`. */
  call<Name extends CallName>(
    name: Name,
    input: CallInput<Name>,
    onProgress?: OnProgress,
  ): Promise<CallOutput<Name>>;
  /** For a call that answers with a channel's number. */
  claimChannel(number: number): Promise<ByteChannel>;
  /** Saves any open world and ends the program. */
  quit(): Promise<void>;
  /** The launcher went away: its program was ended, or another window took over. */
  onLost(listener: () => void): void;
}
