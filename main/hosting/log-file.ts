import { appendFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import { type Log, logToStderr, plainLine } from '../server/log.ts';

const FILES_KEPT = 30;
const MOST_BYTES = 10 * 2 ** 20;
const LOG_FILE = /^server-[\dT-]+\.log$/;

/** Logs to stderr and, with the time, to `<data>/logs/server-<day>.log`. A full file is put aside under the time. */
export function logToFile(dataDir: string): Log {
  const folder = join(dataDir, 'logs');
  let day = '';
  let bytes = 0;
  let hasFailed = false;
  return (line) => {
    logToStderr(line);
    const time = new Date().toISOString();
    try {
      const file = join(folder, `server-${time.slice(0, 10)}.log`);
      const isFull = bytes > MOST_BYTES && existsSync(file);
      if (isFull) renameSync(file, join(folder, `server-${time.slice(0, -1).replace(/[:.]/g, '-')}.log`));
      if (day !== (day = time.slice(0, 10)) || isFull) {
        mkdirSync(folder, { recursive: true });
        const logs = readdirSync(folder).filter((each) => LOG_FILE.test(each));
        for (const old of logs.sort().slice(0, -FILES_KEPT)) rmSync(join(folder, old));
        bytes = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
      }
      const entry = `${time} ${plainLine(line)}\n`;
      appendFileSync(file, entry);
      bytes += Buffer.byteLength(entry);
    } catch (error) {
      if (!hasFailed) logToStderr(`The log cannot be written to ${folder}: ${messageOf(error)}`);
      hasFailed = true;
    }
  };
}
