import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright';
import { findChromium } from '../../../main/browser-shell/find-chromium.ts';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { withLock } from '../../../scripts/lock.js';

const PACKAGE = join(INSTALL_DIR, 'node_modules', '@sparticuz', 'chromium');

/** Software WebGL, so that every machine draws the same, and no traffic of the browser's own. */
export const CHROMIUM_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--enable-precise-memory-info',
  '--no-first-run',
];

/** Starts an installed Chromium, else the one that comes in a package, else Playwright's own. */
export async function launchChromium(): Promise<Browser> {
  const installed = findChromium();
  const program = installed ? { executablePath: installed } : await packagedChromium();
  return chromium.launch({ ...program, args: CHROMIUM_FLAGS });
}

async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return playwrightChromium();
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = join(INSTALL_DIR, 'node_modules', '.cache', `chromium-${version}`);
  await withLock(`${folder}.lock`, () => existsSync(folder) || unpack(folder));

  const executablePath = join(folder, 'chromium');
  const env = { ...process.env };
  // A bare system has neither NSS nor fonts. The package brings both.
  if (spawnSync(executablePath, ['--version']).status !== 0) env.LD_LIBRARY_PATH = join(folder, 'lib');
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = folder;
  return { executablePath, env };
}

// The package's own unpacking goes to fixed names in the shared temporary folder, and not atomically.
function unpack(folder: string) {
  const partial = `${folder}.partial`;
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  writeFileSync(join(partial, 'chromium'), inflate('chromium'), { mode: 0o755 });
  for (const archive of ['swiftshader.tar', 'al2023.tar', 'fonts.tar']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-f', '-', '-C', partial], { input: inflate(archive) });
  }
  writeFileSync(
    join(partial, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
  renameSync(partial, folder);
}

function playwrightChromium() {
  if (!existsSync(chromium.executablePath())) {
    const cli = join(INSTALL_DIR, 'node_modules', 'playwright', 'cli.js');
    execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: ['ignore', 2, 2] });
  }
  return {};
}
