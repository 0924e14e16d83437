import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { keepWildlifeOut } from '../../support/no-wildlife.ts';
import type { Browser, Page } from 'playwright';
import type { Settings } from '../../../shared/protocol/settings.ts';
import { launchChromium } from './chromium.ts';
import { type Program, startInBrowser, startInElectron } from './programs.ts';

export type ShellName = 'browser' | 'electron';

const TEST_SETTINGS: Partial<Settings> = {
  // Short, because tests draw in software.
  viewDistance: 32,
  farDistance: 0,
  showsMinimap: false,
  bobsView: false,
  graphics: 'fast',
  // A port that `fetch` refuses, so that no test reaches the public database or a player's own list.
  modDatabase: 'http://127.0.0.1:9',
  serverLists: ['http://127.0.0.1:9'],
};
const ACTION_TIMEOUT_MS = 60_000;

export interface GameOptions {
  shell?: ShellName;
  /** An installed `wildstead`, to start in place of this build. */
  command?: string;
  /** Draws a quarter of the pixels, ten times a second, which leaves the cores to the test. */
  isFrugal?: boolean;
  /** Kept afterwards. By default a temporary folder is made, and removed on `close`. */
  dataDir?: string;
  /** Gives a browser to share. By default one is started, and ended on `close`. */
  browser?: () => Promise<Browser>;
}

export interface Seed {
  settings?: Partial<Settings>;
  /** Path within the data folder to contents. */
  files?: Record<string, string | Uint8Array>;
}

/** The built game with a data folder of its own, and a 1280×720 page that shows it. */
export class GameUnderTest {
  readonly dataDir: string;
  /** Every uncaught error and console error of the page, over all runs. */
  readonly errors: string[] = [];
  /** What the program and its server printed, over all runs. */
  log = '';
  readonly #options: GameOptions;
  #ownBrowser: Browser | undefined;
  #program: Program | undefined;

  constructor(options: GameOptions = {}) {
    this.#options = options;
    // A space and an accent, as in the paths of real players.
    this.dataDir = options.dataDir ?? mkdtempSync(join(tmpdir(), 'wildstead dätä-'));
  }

  get isRunning() {
    return this.#program !== undefined;
  }

  get page(): Page {
    return this.#running().page;
  }

  /** The program's own process: the launcher. */
  get process() {
    return this.#running().process;
  }

  /** The process id of the open world's server. */
  serverPid() {
    return this.#running().serverPid();
  }

  /** Starts the program and loads its page. Settings already in the data folder stay, unless some are given. */
  async start({ settings, files }: Seed = {}): Promise<Page> {
    keepWildlifeOut(this.dataDir);
    if (settings || !existsSync(join(this.dataDir, 'settings.json'))) {
      this.#write(
        'settings.json',
        JSON.stringify({ ...TEST_SETTINGS, ...(this.#options.isFrugal && { frameLimit: 10 }), ...settings }),
      );
    }
    for (const [path, contents] of Object.entries(files ?? {})) this.#write(path, contents);

    const options = {
      dataDir: this.dataDir,
      command: this.#options.command,
      pixelRatio: this.#options.isFrugal ? 0.5 : 1,
      preparePage: (page: Page) => this.#watch(page),
      printed: (text: string) => (this.log += text),
    };
    this.#program =
      this.#options.shell === 'electron'
        ? await startInElectron(options)
        : await startInBrowser(await this.#browser(), options);
    return this.page;
  }

  /** Closes the window, and waits until the program has saved and ended. */
  async stop() {
    await this.#program?.stop();
    this.#program = undefined;
  }

  /** Resolves to the new page. */
  async restart(): Promise<Page> {
    await this.stop();
    return this.start();
  }

  async close() {
    await this.stop();
    await this.#ownBrowser?.close();
    if (!this.#options.dataDir) rmSync(this.dataDir, { recursive: true, force: true, maxRetries: 5 });
  }

  #running() {
    if (!this.#program) throw new Error('The game is not running. Call start() first.');
    return this.#program;
  }

  async #browser() {
    return this.#options.browser?.() ?? (this.#ownBrowser ??= await launchChromium());
  }

  #write(path: string, contents: string | Uint8Array) {
    mkdirSync(dirname(join(this.dataDir, path)), { recursive: true });
    writeFileSync(join(this.dataDir, path), contents);
  }

  #watch(page: Page) {
    page.setDefaultTimeout(ACTION_TIMEOUT_MS);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('crash', () => this.errors.push('The page crashed.'));
    page.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(`${message.text()} (${message.location().url})`);
    });
  }
}

/** For scripts, such as benchmarks and screenshots: starts the game as last built. End it with `close`. */
export async function launchGame(options: GameOptions & Seed = {}): Promise<GameUnderTest> {
  const game = new GameUnderTest(options);
  try {
    await game.start(options);
    return game;
  } catch (error) {
    await game.close();
    throw error;
  }
}
