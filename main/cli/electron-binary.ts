import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf } from '../../shared/errors.ts';
import { INSTALL_DIR } from '../install-paths.ts';

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;
/** A failure this early is Electron's own (a missing library, a refused sandbox), not the game's. */
const STARTUP_MS = 5000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Electron's binary, if it is here. Importing the package to ask would start a download. */
export function installedElectron(): string | undefined {
  const folder = electronPackage();
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

export function electronArguments(dataDir: string): string[] {
  // Chromium refuses to start its sandbox as root.
  return [INSTALL_DIR, `--data=${dataDir}`, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
}

/** Plays until Electron ends, or resolves to the reason why it cannot be used. */
export async function playInElectron(dataDir: string): Promise<string | undefined> {
  const folder = electronPackage();
  if (!folder) return 'Electron is not part of this installation.';
  const failure = installedElectron() ? undefined : await download(folder);
  const binary = installedElectron();
  if (!binary) return `Electron could not be downloaded (${failure ?? 'its installer gave no reason'}).`;
  return run(binary, dataDir);
}

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

async function download(folder: string): Promise<string | undefined> {
  console.error('Downloading Electron for the first start...');
  try {
    await promisify(execFile)(process.execPath, [join(folder, 'install.js')], {
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
    return undefined;
  } catch (error) {
    const { killed, stderr } = error as { killed?: boolean; stderr?: string };
    return killed ? 'it took too long' : stderr?.match(/^\w*Error.*$/m)?.[0];
  }
}

async function run(binary: string, dataDir: string): Promise<string | undefined> {
  const startedAt = performance.now();
  // Editors set this for their own terminals, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, electronArguments(dataDir), { stdio: ['ignore', 2, 2], env });
  let wasStopped = false;
  const stop = (): void => {
    wasStopped = true;
    // Windows tells the whole console by itself, and there `kill` would end the game unsaved.
    if (process.platform !== 'win32') child.kill();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const [status, signal] = (await once(child, 'exit')) as [number | null, string | null];
    if (status !== 0 && !wasStopped && performance.now() - startedAt < STARTUP_MS) {
      return `Electron did not start (${signal ?? `exit status ${status}`}).`;
    }
    process.exitCode = status ?? 1;
    return undefined;
  } catch (error) {
    return `Electron did not start (${messageOf(error)}).`;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
