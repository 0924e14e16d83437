import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { INSTALL_DIR } from '../main/install-paths.ts';

/** Runs a script under this Node, from the project's folder, and says whether it succeeded. */
export async function runScript(
  script: string,
  args: string[],
  collect?: (output: Buffer) => void,
): Promise<boolean> {
  const child = spawn(process.execPath, [script, ...args], {
    cwd: INSTALL_DIR,
    stdio: collect ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    // Whatever it starts as `node` must be this Node too, and not the system's.
    env: {
      NODE_COMPILE_CACHE: join(INSTALL_DIR, 'node_modules', '.cache', 'compiled'),
      ...process.env,
      PATH: `${dirname(process.execPath)}${delimiter}${process.env.PATH}`,
    },
  });
  if (collect) for (const stream of [child.stdout, child.stderr]) stream?.on('data', collect);
  const stop = (): void => {
    child.kill();
    process.exit(1);
  };
  process.on('SIGTERM', stop);
  const [status] = await once(child, 'exit');
  process.off('SIGTERM', stop);
  return status === 0;
}

/** Runs a package's command without its shim in .bin, which needs a shell on Windows. */
export function runTool(
  packageName: string,
  command: string,
  args: string[],
  collect?: (output: Buffer) => void,
): Promise<boolean> {
  const folder = join(INSTALL_DIR, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return runScript(join(folder, typeof bin === 'string' ? bin : bin[command]), args, collect);
}
