import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';

import { measureProcess } from './measure-process.ts';
import { CLI, type Scenario, inScratchFolder, runPeer } from './scenario.ts';

export async function readyMs(dataDir: string) {
  const start = performance.now();
  const args = [CLI, 'server', '--world', 'bench', '--seed', '1', '--port', '0', '--json', '--data', dataDir];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child.stdout, 'data');
  const ms = performance.now() - start;
  child.stdin.write('/stop\n');
  await once(child, 'exit');
  return ms;
}

export async function pregen(dataDir: string, size = 480) {
  const { ms, peakRssMb } = await measureProcess([
    CLI,
    'world',
    'pregen',
    'bench',
    '--size',
    String(size),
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

  peer: () => runPeer('luanti-server'),
};
