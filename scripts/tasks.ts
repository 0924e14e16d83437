import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTALL_DIR } from '../main/install-paths.ts';
import { buildIfStale } from './build.ts';
import { runChecks } from './test.ts';
import { runScript, runTool } from './tools.ts';

/** Resolves to false if it failed and has said why. */
type Task = (args: string[]) => Promise<boolean>;

const TASKS: Record<string, Task> = {
  start: afterBuild(runCommandLine),
  wildstead: afterBuild(runCommandLine),
  build: afterBuild(async () => true),
  art: (args) => runScript('assets/art/draw.ts', args),
  sound: (args) => runScript('assets/sound/synthesise.ts', args),
  docs: (args) => runScript('scripts/docs/main.ts', args),
  bench: afterBuild((args) => runScript('test/bench/main.ts', args)),
  soak: afterBuild((args) => runScript('--expose-gc', ['test/bench/soak.ts', ...args])),
  installs: (args) => runScript('test/installs.ts', args),
  screenshots: afterBuild((args) => runScript('test/screenshots/main.ts', args)),
  dist: afterBuild((args) => runTool('electron-builder', 'electron-builder', ['--publish=never', ...args])),
  test: runChecks,
};

export async function runTask(name: string, args: string[]): Promise<void> {
  if (!Object.hasOwn(TASKS, name)) {
    console.error(`There is no task "${name}". The tasks: ${Object.keys(TASKS).join(', ')}.`);
    process.exitCode = 2;
    return;
  }
  try {
    if (!(await TASKS[name](args))) process.exitCode = 1;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}

function afterBuild(task: Task): Task {
  return async (args) => {
    await buildIfStale();
    return task(args);
  };
}

/** In this very process, so that signals, standard input and the exit status are the command's own. */
async function runCommandLine(args: string[]): Promise<boolean> {
  const cli = join(INSTALL_DIR, 'dist', 'cli.js');
  process.argv = [process.execPath, cli, ...args];
  await import(pathToFileURL(cli).href);
  return true;
}
