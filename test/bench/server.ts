import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { measureProcess } from './measure-process.ts';
import { CLI, SHARED_DIR, type Scenario, inScratchFolder } from './scenario.ts';

const PEER_SCRIPT = join(SHARED_DIR, 'peers', 'luanti-server');
const PEER_NOT_INSTALLED = 2;

async function readyMs(dataDir: string) {
  const start = performance.now();
  const args = [CLI, 'server', '--world', 'bench', '--seed', '1', '--port', '0', '--json', '--data', dataDir];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child.stdout, 'data');
  const ms = performance.now() - start;
  child.stdin.write('/stop\n');
  await once(child, 'exit');
  return ms;
}

async function pregen(dataDir: string) {
  const { ms, peakRssMb } = await measureProcess([
    CLI,
    'world',
    'pregen',
    'bench',
    '--size',
    '480',
    '--seed',
    '1',
    '--data',
    dataDir,
  ]);
  return { totalMs: ms, peakRssMb, saveBytes: statSync(join(dataDir, 'saves', 'bench.db')).size };
}

export const server: Scenario = {
  figures: {
    generateMs: 'Generate and light 480×480 columns (ms)',
    totalMs: 'The same as a whole process, saved (ms)',
    saveBytes: 'Size of that save (bytes)',
    peakRssMb: 'Peak memory for it (MB)',
    editMs: '100,000 block writes, with light (ms)',
    readMs: '1,000,000 block reads (ms)',
    readyMs: 'Server start to ready, new world (ms)',
  },

  async ours() {
    const work = await inScratchFolder((folder) =>
      measureProcess([join(import.meta.dirname, 'server-work.ts'), folder]),
    );
    return {
      ...JSON.parse(work.stdout),
      ...(await inScratchFolder(pregen)),
      readyMs: await inScratchFolder(readyMs),
    };
  },

  async peer() {
    if (!existsSync(PEER_SCRIPT)) return undefined;
    try {
      return JSON.parse((await promisify(execFile)('bash', [PEER_SCRIPT])).stdout);
    } catch (error) {
      if (error.code === PEER_NOT_INSTALLED || error.code === 'ENOENT') return undefined;
      throw error;
    }
  },
};
