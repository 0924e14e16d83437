import type { ByteChannel } from '../../shared/protocol/channel.ts';

/** All that the launcher needs from its surroundings: Electron, or Node with a browser. */
export interface Shell {
  /** Serves the page and shows it. Each load of the page brings a new channel. */
  openWindow(listener: WindowListener): Promise<void>;
  /** Runs a bundle that calls `connectToLauncher`. */
  startProcess(entry: string): ShellProcess;
  /** Makes a channel between the launcher and the page, which claims it by the number. */
  connectPage(): { number: number; channel: ByteChannel };
  /** For what the player must hear when no page is there to say it. */
  showError(message: string): void;
  /** In the system's file manager. False if none opened. */
  showFolder(path: string): Promise<boolean>;
  /** An http(s) address, in the player's own browser. False if none opened. */
  openLink(address: string): Promise<boolean>;
  /** Closes the window and ends the program. */
  exit(status: number): void;
}

export interface WindowListener {
  pageConnected(channel: ByteChannel): void;
  /** The player or the system wants the program to end. It goes on until `exit`. */
  quitRequested(): void;
}

export interface ShellProcess {
  readonly control: ByteChannel;
  /** Resolves after the last message on `control`. */
  readonly ended: Promise<ProcessEnd>;
  /** Makes a channel between the process and the page, and returns the number that the page claims it by. */
  connectPage(): number;
  /** At once, without a save. */
  kill(): void;
}

export interface ProcessEnd {
  status: number | null;
  signal: string | null;
  /** The last of what it printed. */
  output: string;
}
