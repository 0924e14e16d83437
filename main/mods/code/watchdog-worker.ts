import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { RUNAWAY_LIMITS, describeRunaway } from '../../../shared/modding/runaway.ts';
import { BREAKS, BUSIEST, RUNNING } from './watchdog-slots.ts';

const CHECK_MS = 100;
const STDERR = 2;

const slots = workerData as Int32Array;
const modIds = [''];
const startBytes = process.memoryUsage.rss();
let lastBreaks = 0;
/** Counted in checks, so that a computer that sleeps does not seem to hang. */
let stalledChecks = 0;

parentPort?.on('message', (modId: string) => modIds.push(modId));

function stop(mod: number, cause: 'loop' | 'memory'): void {
  // Directly, since `process.stderr` goes through the thread that is stuck.
  writeSync(STDERR, `\n${describeRunaway(modIds[mod], cause)}\n`);
  process.kill(process.pid, 'SIGKILL');
}

setInterval(() => {
  const [running, breaks] = [Atomics.load(slots, RUNNING), Atomics.load(slots, BREAKS)];
  stalledChecks = breaks !== lastBreaks ? 0 : stalledChecks + Number(running !== 0);
  lastBreaks = breaks;
  if (process.memoryUsage.rss() - startBytes > RUNAWAY_LIMITS.grownBytes) {
    stop(running !== 0 && stalledChecks > 0 ? running : Atomics.load(slots, BUSIEST), 'memory');
  } else if (running !== 0 && stalledChecks * CHECK_MS >= RUNAWAY_LIMITS.stallMs) stop(running, 'loop');
}, CHECK_MS);
