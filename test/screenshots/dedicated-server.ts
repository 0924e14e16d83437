import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { entryPath } from '../../main/install-paths.ts';

export const WORLD = { name: 'Lakeside', seed: '1' };

/** `wildstead server` on loopback, with `config` as its server.json. Resolves once it is ready. */
export async function startDedicatedServer(dataDir: string, config: object) {
  mkdirSync(dataDir, { recursive: true });
  writeFileSync(join(dataDir, 'server.json'), JSON.stringify({ ...config, host: '127.0.0.1', port: 0 }));
  const args = ['server', '--world', WORLD.name, '--seed', WORLD.seed, '--json', '--data', dataDir];
  const child = spawn(process.execPath, [entryPath('cli'), ...args]);
  const ended = once(child, 'close');
  process.on('exit', () => child.kill());
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function nextAnswer() {
    const { value, done } = await lines.next();
    if (done) throw new Error(`The server ended:\n${log}`);
    return JSON.parse(value);
  }
  const { port } = await nextAnswer();
  return {
    address: `127.0.0.1:${port}`,
    async run(commands: string[]) {
      child.stdin.write(`${commands.join('\n')}\n`);
      for (const command of commands) {
        const { ok, text } = await nextAnswer();
        if (!ok) throw new Error(`${command}: ${text}`);
      }
    },
    async stop() {
      child.kill();
      await ended;
    },
  };
}
