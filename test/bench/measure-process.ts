import { spawn } from 'node:child_process';
import { once } from 'node:events';

const REPORT_MEMORY = `data:text/javascript,import{isMainThread}from"node:worker_threads";if(isMainThread)process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

/** Runs a Node program to its end, and takes its time and its peak resident memory. */
export async function measureProcess(args: string[], acceptedStatuses = [0]) {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (output[stream] += data));
  const [status] = await once(child, 'close');
  if (!acceptedStatuses.includes(status)) throw new Error(`${args.join(' ')} failed:\n${output.stderr}`);
  const peakKilobytes = Number(/^peak (\d+)$/m.exec(output.stderr.replace(/\p{Cc}\[\d+m/gu, ''))![1]);
  return { ms: performance.now() - start, peakRssMb: peakKilobytes / 1024, stdout: output.stdout };
}
