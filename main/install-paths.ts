import { join } from 'node:path';

/** Programs that run in a process or thread of their own: bundle name to source file. */
export const NODE_ENTRIES = {
  cli: 'main/cli/main.ts',
  electron: 'main/electron/main.ts',
  'world-process': 'main/server/world-process.ts',
  'inspector-process': 'main/mods/inspection/inspector-process.ts',
  'terrain-worker': 'main/server/terrain/terrain-worker.ts',
  'watchdog-worker': 'main/mods/code/watchdog-worker.ts',
} as const;

// This file runs as main/install-paths.ts in tests, and inside dist/<entry>.js everywhere else.

export const INSTALL_DIR = join(import.meta.dirname, '..');
export const ASSETS_DIR = join(INSTALL_DIR, 'assets');
export const EXAMPLES_DIR = join(INSTALL_DIR, 'mods', 'examples');
export const PREBUILT_FILE = join(INSTALL_DIR, 'dist', 'base-game.bin');
export const RENDERER_DIR = join(INSTALL_DIR, 'dist', 'renderer');

export function entryPath(name: keyof typeof NODE_ENTRIES): string {
  // Threads cannot be relied on to start from inside Electron's archive, so the bundles are unpacked.
  return join(INSTALL_DIR.replace(/app\.asar$/, 'app.asar.unpacked'), 'dist', `${name}.js`);
}
