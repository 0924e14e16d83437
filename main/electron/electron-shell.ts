import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  type BrowserWindow,
  MessageChannelMain,
  type MessagePortMain,
  app,
  dialog,
  protocol,
  shell,
} from 'electron';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { LAUNCHER_CHANNEL } from '../../shared/protocol/launcher-messages.ts';
import { ELECTRON_SCHEME, PAGE_LISTENS, PORT_FOR_PAGE } from '../../shared/protocol/launcher-ports.ts';
import { RENDERER_DIR } from '../install-paths.ts';
import { pageFiles } from '../shell/page-files.ts';
import { portChannel } from '../shell/port-channel.ts';
import type { Shell, ShellProcess, WindowListener } from '../shell/shell.ts';
import { createGameWindow } from './game-window.ts';
import { startUtilityProcess } from './utility-process.ts';

const ADDRESS = `${ELECTRON_SCHEME}://game/`;

export class ElectronShell implements Shell {
  #window: BrowserWindow | undefined;
  #lastChannel = LAUNCHER_CHANNEL;

  /** Does what must precede `ready`. False if a game with this data folder is already running. */
  prepare(dataDir: string): boolean {
    const profile = join(dataDir, 'electron');
    mkdirSync(profile, { recursive: true });
    app.setPath('userData', profile);
    protocol.registerSchemesAsPrivileged([
      { scheme: ELECTRON_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ]);
    // Otherwise a few GPU resets would block WebGL for good.
    app.disableDomainBlockingFor3DAPIs();
    // The page watches its memory, to name a mod that eats it.
    app.commandLine.appendSwitch('enable-precise-memory-info');
    return app.requestSingleInstanceLock();
  }

  async openWindow(listener: WindowListener): Promise<void> {
    await app.whenReady();
    protocol.handle(ELECTRON_SCHEME, pageFiles({ folder: RENDERER_DIR, basePath: '/' }));
    const window = createGameWindow(ADDRESS);
    this.#window = window;

    // Every way out is held back until the world is saved and the launcher calls `exit`.
    const saveFirst = (event: { preventDefault(): void }): void => {
      event.preventDefault();
      listener.quitRequested();
    };
    app.on('before-quit', saveFirst);
    window.on('close', saveFirst);
    window.on('query-session-end', saveFirst);
    // A page that closes itself cannot be held back. With no listener, Electron would quit at once.
    app.on('window-all-closed', () => listener.quitRequested());
    app.on('second-instance', () => window.isDestroyed() || window.show());

    window.webContents.ipc.on(PAGE_LISTENS, () => {
      const { port1, port2 } = new MessageChannelMain();
      listener.pageConnected(portChannel(port1));
      this.#giveToPage(LAUNCHER_CHANNEL, port2);
    });
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      listener.quitRequested();
      if (reason !== 'clean-exit')
        this.showError(`The window stopped working (${reason}). The game will close.`);
    });
    await window.loadURL(ADDRESS);
  }

  startProcess(entry: string): ShellProcess {
    return startUtilityProcess(entry, (port) => {
      this.#giveToPage(++this.#lastChannel, port);
      return this.#lastChannel;
    });
  }

  connectPage(): { number: number; channel: ByteChannel } {
    const { port1, port2 } = new MessageChannelMain();
    this.#giveToPage(++this.#lastChannel, port2);
    return { number: this.#lastChannel, channel: portChannel(port1) };
  }

  showError(message: string): void {
    dialog.showErrorBox('Wildstead', message);
  }

  async showFolder(path: string): Promise<boolean> {
    return (await shell.openPath(path)) === '';
  }

  openLink(address: string): Promise<boolean> {
    return shell.openExternal(address).then(
      () => true,
      () => false,
    );
  }

  exit(status: number): void {
    // Unlike `quit`, this asks neither the window nor `before-quit` again.
    app.exit(status);
  }

  #giveToPage(channel: number, port: MessagePortMain): void {
    if (this.#window?.isDestroyed() === false)
      this.#window.webContents.postMessage(PORT_FOR_PAGE, channel, [port]);
    else port.close();
  }
}
