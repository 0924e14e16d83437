import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const isWrapped = 'WILDSTEAD_WRAPPED' in process.env;
delete process.env.WILDSTEAD_WRAPPED;
if (isWrapped) dieWithWrapper();

/** Calls `program`, after starting this script again under the `node` package if this Node is too old. */
export async function runUnderNode(oldestMajor, program) {
  if (parseInt(process.versions.node) >= oldestMajor) return program();
  const node = packagedNode();
  if (node && !isWrapped) return wrap(node);
  console.error(
    `Wildstead needs Node.js ${oldestMajor} or later. This is ${process.versions.node}, and the optional ` +
      'package "node", which would stand in, is not installed. Install a current Node.js and try again.',
  );
  process.exit(1);
}

function packagedNode() {
  const require = createRequire(import.meta.url);
  try {
    const manifest = require.resolve('node/package.json');
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

function wrap(node) {
  const child = spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, WILDSTEAD_WRAPPED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // Windows tells the whole console by itself, and there `kill` would end the child unsaved.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('exit', (status, signal) => {
    if (!signal) process.exit(status);
    process.removeAllListeners(signal);
    process.exitCode = 1;
    process.kill(process.pid, signal);
  });
}

/** The wrapper outlives us unless it is killed outright, and whoever did that meant this process. */
function dieWithWrapper() {
  const die = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.on('disconnect', die);
  process.channel.unref();
}
