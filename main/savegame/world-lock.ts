import { accessSync, constants, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf } from '../../shared/errors.ts';
import { UserError } from '../user-error.ts';

/**
 * Keeps a world to one process. The lock is SQLite's own, on an empty file beside the world, so the
 * system frees it however the process ends, and others can still list and back up the world.
 */
export function lockWorld(file: string): Disposable {
  const folder = join(dirname(file), '.locks');
  const lock = openLock(folder, basename(file));
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if (!(error instanceof Database.SqliteError) || error.code !== 'SQLITE_BUSY') throw error;
    throw new UserError(`${file} is open in another game or server. Close that first.`);
  }
  return { [Symbol.dispose]: () => lock.close() };
}

function openLock(folder: string, name: string): Database.Database {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(dirname(folder), constants.W_OK);
    return new Database(join(folder, `${name}.lock`), { timeout: 0 });
  } catch (error) {
    throw new UserError(
      `${dirname(folder)} cannot be written to (${messageOf(error)}), so nothing could be saved. Allow writing there, or choose another folder with --data.`,
    );
  }
}
