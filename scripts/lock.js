import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_MS = 100;
/** Process ids are reused, so a lock this old is abandoned whoever has its id now. */
const LONGEST_HOLD_MS = 15 * 60_000;
const LONGEST_UNSIGNED_MS = 5000;

/** Runs `job` while no other process holds the lock `file`. */
export async function withLock(file, job) {
  mkdirSync(dirname(file), { recursive: true });
  while (!take(file)) {
    if (isAbandoned(file)) rmSync(file, { force: true });
    else await sleep(RETRY_MS);
  }
  try {
    return await job();
  } finally {
    rmSync(file, { force: true });
  }
}

function take(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

function isAbandoned(file) {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const holder = Number(readFileSync(file, 'utf8'));
    if (!holder) return age > LONGEST_UNSIGNED_MS;
    process.kill(holder, 0);
    return holder === process.pid || age > LONGEST_HOLD_MS;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
