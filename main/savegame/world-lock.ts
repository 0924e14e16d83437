import Database from 'better-sqlite3';
import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../user-error.ts';

/**
 * Keeps a world to one process. The lock is SQLite's own, on an empty file beside the world, so the
 * system frees it however the process ends, and others can still list and back up the world.
 */
export function lockWorld(file: string): Disposable {
  const folder = join(dirname(file), '.locks');
  mkdirSync(folder, { recursive: true });
  const lock = new Database(join(folder, `${basename(file)}.lock`), { timeout: 0 });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if (!(error instanceof Database.SqliteError) || error.code !== 'SQLITE_BUSY') throw error;
    throw new UserError(`${file} is open in another game or server. Close that first.`);
  }
  return { [Symbol.dispose]: () => lock.close() };
}
