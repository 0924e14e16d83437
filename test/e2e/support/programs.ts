import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, type Browser, type Page } from 'playwright';
import { electronArguments, installedElectron } from '../../../main/cli/electron-binary.ts';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { moveWindowOffIdlePointer, muteMovesUnderLock } from './captured-mouse.ts';
import { childrenOf } from './child-processes.ts';
import { CHROMIUM_FLAGS } from './chromium.ts';

export const VIEWPORT = { width: 1280, height: 720 };

/** One run of the built game, in either shell. */
export interface Program {
  process: ChildProcess;
  page: Page;
  serverPid(): Promise<number | undefined>;
  /** Closes the window, and waits until the program has saved and ended. */
  stop(): Promise<void>;
}

export interface ProgramOptions {
  dataDir: string;
  /** An installed `wildstead`, to start in place of this build. */
  command?: string;
  /** Screen pixels to a pixel of the page, in the browser shell. */
  pixelRatio?: number;
  /** Called before the page loads, where the shell allows. */
  preparePage(page: Page): void;
  printed(text: string): void;
}

export async function startInBrowser(browser: Browser, options: ProgramOptions): Promise<Program> {
  const [program, ...args] = options.command
    ? [options.command]
    : [process.execPath, join(INSTALL_DIR, 'dist', 'cli.js')];
  args.push('--browser', '--no-open', '--data', options.dataDir);
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(child, 'close');
  const endWithUs = () => child.kill();
  process.on('exit', endWithUs);
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    log += text;
    options.printed(text);
  });

  const context = await browser.newContext({ viewport: VIEWPORT, deviceScaleFactor: options.pixelRatio });
  async function stop() {
    await context.close();
    child.kill();
    await ended;
    process.off('exit', endWithUs);
  }

  try {
    const { value: address } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    if (!address) await ended.then(() => Promise.reject(new Error(`The game did not start:\n${log}`)));
    const page = await context.newPage();
    options.preparePage(page);
    await moveWindowOffIdlePointer(page);
    await page.addInitScript(muteMovesUnderLock);
    await page.goto(address);
    return { process: child, page, serverPid: async () => childrenOf(child.pid!)[0], stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function startInElectron(options: ProgramOptions): Promise<Program> {
  const executablePath = installedElectron();
  // Without a path, Playwright would import the package, which downloads the binary.
  if (!executablePath) throw new Error('Electron is not installed. "npm start" downloads it.');
  const args = [...electronArguments(options.dataDir), ...CHROMIUM_FLAGS];
  const app = await _electron.launch({ executablePath, args });
  const child = app.process();
  child.stderr?.on('data', (text) => options.printed(String(text)));
  const page = await app.firstWindow();
  options.preparePage(page);
  await page.setViewportSize(VIEWPORT);
  await page.addInitScript(muteMovesUnderLock);
  await page.evaluate(muteMovesUnderLock);
  return {
    process: child,
    page,
    serverPid: () =>
      app.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Wildstead world')?.pid),
    stop: () => app.close(),
  };
}
