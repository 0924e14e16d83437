import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withLock } from './lock.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const INSTALL = ['install', '--include=dev', '--no-save', '--no-audit', '--no-fund', '--loglevel=error'];

export async function installIfStale() {
  if (isInstalled()) return;
  const succeeded = await withLock(join(ROOT, 'dist', '.install.lock'), () => isInstalled() || install());
  if (succeeded) return;
  console.error('Installing the packages failed. Check the network, or run "npm install" to see more.');
  process.exit(1);
}

/** npm records what it has installed in a lock file of its own, once it has finished. */
function isInstalled() {
  const record = join(ROOT, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(ROOT, 'package-lock.json'))).every(([path, wanted]) =>
    path in installed ? installed[path].version === wanted.version : path === '' || wanted.optional,
  );
}

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

function install() {
  console.error('Installing packages...');
  // Standard input and output belong to the command that follows.
  const options = { cwd: ROOT, stdio: ['ignore', 2, 2], shell: true };
  // See prepare.js, which would wait for this very install.
  options.env = { ...process.env, npm_package_resolved: undefined };
  return spawnSync(`npm ${INSTALL.join(' ')}`, options).status === 0;
}
