import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { entryPath } from '../../main/install-paths.ts';

function start(args) {
  const child = spawn(process.execPath, [entryPath('cli'), ...args]);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (output[stream] += data));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
  return { child, ended };
}

/** Runs `wildstead ARGS` to its end. */
export function wildstead(...args) {
  return start(args).ended;
}

/** Starts `wildstead server --json`, and waits until it is ready. */
export async function startServerProcess(dataDir, world = 'test', ...more) {
  const { child, ended } = start([
    'server',
    '--world',
    world,
    '--seed',
    '1',
    '--port',
    '0',
    '--json',
    '--host',
    '127.0.0.1',
    ...more,
    '--data',
    dataDir,
  ]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const next = async () => {
    const { value, done } = await lines.next();
    if (done) throw new Error(`The server ended: ${(await ended).stderr}`);
    return JSON.parse(value);
  };
  const ask = (line) => (child.stdin.write(`${line}\n`), next());
  return { child, ended, next, ask, ready: await next() };
}
