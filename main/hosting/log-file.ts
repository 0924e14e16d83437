import { appendFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import { type Log, logToStderr, plainLine } from '../server/log.ts';

const DAYS_KEPT = 30;
const LOG_FILE = /^server-[\d-]+\.log$/;

/** Logs to stderr and, with the time, to `<data>/logs/server-<day>.log`. */
export function logToFile(dataDir: string): Log {
  const folder = join(dataDir, 'logs');
  let day = '';
  let hasFailed = false;
  return (line) => {
    logToStderr(line);
    const time = new Date().toISOString();
    try {
      if (day !== (day = time.slice(0, 10))) {
        mkdirSync(folder, { recursive: true });
        const logs = readdirSync(folder).filter((file) => LOG_FILE.test(file));
        for (const file of logs.sort().slice(0, -DAYS_KEPT)) rmSync(join(folder, file));
      }
      appendFileSync(join(folder, `server-${day}.log`), `${time} ${plainLine(line)}\n`);
    } catch (error) {
      if (!hasFailed) logToStderr(`The log cannot be written to ${folder}: ${messageOf(error)}`);
      hasFailed = true;
    }
  };
}
