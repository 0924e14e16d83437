import { spawn } from 'node:child_process';
import { findChromium } from './find-chromium.ts';

/** A browser that still runs after this long has opened its window. */
const STARTUP_MS = 5000;

/** Shows an address in a Chromium app window, or else in the default browser. False if neither opened. */
export async function openBrowser(address: string): Promise<boolean> {
  const chromium = findChromium();
  const flags = [
    `--app=${address}`,
    '--window-size=1280,760',
    // The page watches its memory, to name a mod that eats it.
    '--enable-precise-memory-info',
    '--no-first-run',
    '--no-default-browser-check',
  ];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  return (chromium !== undefined && (await starts(chromium, flags))) || openWithSystem(address);
}

/** Shows an address or a folder in the program that the system has for it. */
export function openWithSystem(address: string): Promise<boolean> {
  if (process.platform === 'win32') return starts('rundll32', ['url.dll,FileProtocolHandler', address]);
  return starts(process.platform === 'darwin' ? 'open' : 'xdg-open', [address]);
}

function starts(command: string, args: string[]): Promise<boolean> {
  // Detached: it may become the player's everyday browser, which our Ctrl+C must not close.
  const child = spawn(command, args, { detached: true, stdio: 'ignore' });
  child.unref();
  return new Promise((resolve) => {
    child.on('error', () => resolve(false));
    child.on('exit', (status) => resolve(status === 0));
    setTimeout(() => resolve(true), STARTUP_MS).unref();
  });
}
