import { app } from 'electron';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultDataDir } from '../launcher/data-dir.ts';
import { runLauncher } from '../launcher/launcher.ts';
import { ElectronShell } from './electron-shell.ts';

// Not strict: Chromium's own switches are on the same command line.
const { data } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' } },
  strict: false,
}).values;
const dataDir = typeof data === 'string' ? resolve(data) : defaultDataDir();
const shell = new ElectronShell();

async function start(): Promise<void> {
  if (shell.prepare(dataDir)) await runLauncher(shell, dataDir);
  else app.exit(0);
}

// Not awaited: Electron does not become ready until this module has finished.
start().catch((error: Error) => {
  shell.showError(`The game could not start. ${error.message}`);
  shell.exit(1);
});
