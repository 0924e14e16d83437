import { type ByteChannel, channelPair } from '../../shared/protocol/channel.ts';
import { LAUNCHER_CHANNEL } from '../../shared/protocol/launcher-messages.ts';
import { RENDERER_DIR } from '../install-paths.ts';
import type { Shell, ShellProcess, WindowListener } from '../shell/shell.ts';
import { startChildProcess } from './child-process.ts';
import { openBrowser, openWithSystem } from './open-browser.ts';
import { type PageServer, startPageServer } from './page-server.ts';

/** A page that is gone for longer than this was closed, not reloaded. */
const RELOAD_GRACE_MS = 10_000;

export interface BrowserShellOptions {
  port: number;
  /** Whether to open a window, and to end with it. Otherwise the address stays good until the player quits. */
  open: boolean;
}

/** Runs the game with Node and a browser, joined over the loopback interface. */
export class BrowserShell implements Shell {
  readonly #options: BrowserShellOptions;
  #server: PageServer | undefined;
  /** The game channel that the page has yet to claim. */
  #offer: { number: number; channel: ByteChannel } | undefined;
  #lastChannel = LAUNCHER_CHANNEL;
  #closedTimer: NodeJS.Timeout | undefined;

  constructor(options: BrowserShellOptions) {
    this.#options = options;
  }

  async openWindow(listener: WindowListener): Promise<void> {
    this.#server = await startPageServer({
      folder: RENDERER_DIR,
      port: this.#options.port,
      channelOpened: (number, channel) => {
        if (number === LAUNCHER_CHANNEL) listener.pageConnected(this.#watchPage(channel, listener));
        else this.#claim(number, channel);
      },
    });
    const { address } = this.#server;
    console.error('Wildstead is running at this address. Ctrl+C saves and quits.');
    console.log(address);
    if (this.#options.open && !(await openBrowser(address))) {
      console.error('No browser could be opened. Open the address in one yourself.');
    }
  }

  startProcess(entry: string): ShellProcess {
    return startChildProcess(entry, (channel) => this.#offerToPage(channel));
  }

  connectPage(): { number: number; channel: ByteChannel } {
    const [channel, pageEnd] = channelPair();
    return { number: this.#offerToPage(pageEnd), channel };
  }

  showError(message: string): void {
    console.error(message);
  }

  showFolder(path: string): Promise<boolean> {
    return openWithSystem(path);
  }

  openLink(address: string): Promise<boolean> {
    return openWithSystem(address);
  }

  exit(status: number): void {
    this.#server?.close();
    process.exit(status);
  }

  #offerToPage(channel: ByteChannel): number {
    this.#offer?.channel.close();
    this.#offer = { number: ++this.#lastChannel, channel };
    return this.#offer.number;
  }

  #claim(number: number, page: ByteChannel): void {
    if (this.#offer?.number !== number) return page.close();
    const { channel } = this.#offer;
    this.#offer = undefined;
    relay(page, channel);
    relay(channel, page);
  }

  #watchPage(channel: ByteChannel, window: WindowListener): ByteChannel {
    clearTimeout(this.#closedTimer);
    if (!this.#options.open) return channel;
    return {
      send: (bytes) => channel.send(bytes),
      close: () => channel.close(),
      listen: (listener) =>
        channel.listen({
          message: (bytes) => listener.message(bytes),
          closed: () => {
            this.#closedTimer = setTimeout(() => window.quitRequested(), RELOAD_GRACE_MS);
            listener.closed();
          },
        }),
    };
  }
}

function relay(from: ByteChannel, to: ByteChannel): void {
  from.listen({ message: (bytes) => to.send(bytes), closed: () => to.close() });
}
