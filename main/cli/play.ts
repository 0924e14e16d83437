import { resolve } from 'node:path';
import { BrowserShell } from '../browser-shell/browser-shell.ts';
import { runLauncher } from '../launcher/launcher.ts';
import { playInElectron } from './electron-binary.ts';

export interface PlayOptions {
  dataDir: string;
  browser: boolean;
  open: boolean;
  port?: number;
}

/** Starts the game in Electron where that is possible and not declined, and else in the browser shell. */
export async function play(options: PlayOptions): Promise<void> {
  const dataDir = resolve(options.dataDir);
  const open = options.open && hasDisplay();
  if (open && !options.browser && options.port === undefined) {
    const obstacle = await playInElectron(dataDir);
    if (obstacle === undefined) return;
    console.error(`${obstacle} The game opens in a browser instead; --browser goes straight there.`);
  }
  await runLauncher(new BrowserShell({ port: options.port ?? 0, open }), dataDir);
  // The shell ends the program itself.
  await new Promise(() => {});
}

function hasDisplay(): boolean {
  const { platform, env } = process;
  return platform === 'win32' || platform === 'darwin' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
