import Database from 'better-sqlite3';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import { UserError } from '../user-error.ts';

export type MasterDatabase = Database.Database;

const APPLICATION_ID = 0x57_53_4d_53;
const FORMAT_VERSION = 1;

const SCHEMA = `
  CREATE TABLE servers (
    token_hash TEXT NOT NULL UNIQUE,
    endpoint TEXT NOT NULL UNIQUE,
    network TEXT NOT NULL,
    players INTEGER NOT NULL,
    seen_ms INTEGER NOT NULL,
    listing TEXT NOT NULL
  ) STRICT;
  CREATE INDEX servers_by_network ON servers (network);
  CREATE INDEX servers_by_age ON servers (seen_ms);
  CREATE TABLE names (
    uid TEXT PRIMARY KEY,
    folded TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL
  ) STRICT;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};`;

/** Opens `<data>/masterserver.db` for this process alone, and makes it if it is not there. */
export function openMasterDatabase(dataDir: string): MasterDatabase {
  const file = join(dataDir, 'masterserver.db');
  mkdirSync(dataDir, { recursive: true });
  let database: MasterDatabase | undefined;
  try {
    database = new Database(file, { timeout: 0 });
    database.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE');
    if (!database.prepare('SELECT 1 FROM sqlite_schema').get()) database.exec(SCHEMA);
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw new Error("it is not a masterserver's database");
    if (Number(database.pragma('user_version', { simple: true })) > FORMAT_VERSION)
      throw new UserError(`${file} was saved by a newer Wildstead. Update the game to open it.`);
    database.exec('COMMIT; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof UserError) throw error;
    throw new UserError(
      error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY'
        ? `${file} is in use by another masterserver. Stop that one, or choose another folder with --data.`
        : `${file} cannot be read: ${messageOf(error)}. Restore it from a copy, or move it away to start without its claimed names.`,
    );
  }
}
