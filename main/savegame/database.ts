import { closeSync, existsSync, mkdirSync, openSync, readSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf } from '../../shared/errors.ts';
import { UserError } from '../user-error.ts';
import { type SavedWorld, records } from './records.ts';
import { APPLICATION_ID, FORMAT_VERSION, SCHEMA } from './schema.ts';

export type WorldDatabase = Database.Database;

const HEADER = { length: 100, userVersion: 60, applicationId: 68 };

function closing(database: WorldDatabase): WorldDatabase & Disposable {
  return Object.assign(database, { [Symbol.dispose]: () => void database.close() });
}

function unwritable(file: string, error: unknown): UserError {
  return new UserError(
    `${file} could not be written: ${messageOf(error)}. Check that the disk has room and can be written to.`,
  );
}

/** Builds the file under another name, so that a world is never half made. */
export function createDatabase(file: string, world: SavedWorld): void {
  const draft = `${file}.new`;
  rmSync(draft, { force: true });
  try {
    using database = closing(new Database(draft));
    database.exec(
      `BEGIN; ${SCHEMA} PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`,
    );
    database.prepare("INSERT INTO meta VALUES ('world', ?)").run(records.world.encode(world));
    database.exec('COMMIT; PRAGMA journal_mode = WAL');
  } catch (error) {
    rmSync(draft, { force: true });
    throw unwritable(file, error);
  }
  renameSync(draft, file);
}

/** Refuses, without touching it, a file that is not a world of a format that we know. */
export function openDatabase(file: string): { database: WorldDatabase; world: SavedWorld } {
  let database: WorldDatabase | undefined;
  try {
    const header = readHeader(file);
    if (header.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID)
      throw new Error('it is not a Wildstead world');
    requireKnownFormat(file, header.readUInt32BE(HEADER.userVersion));
    database = new Database(file, { fileMustExist: true });
    // Asked again, because the log may hold a newer number than the header.
    requireKnownFormat(file, Number(database.pragma('user_version', { simple: true })));
    const data = readMeta(database, 'world');
    if (!data) throw new Error('its description is missing');
    return { database, world: records.world.decode(data) };
  } catch (error) {
    database?.close();
    if (error instanceof UserError) throw error;
    // Even to read a world, SQLite makes its log beside it.
    if (error instanceof Database.SqliteError && /^SQLITE_(CANTOPEN|READONLY|IOERR_SHM)/.test(error.code))
      throw new UserError(
        `${file} cannot be opened in a folder that is read-only or full. Copy it to another, or allow writing there.`,
      );
    throw new UserError(
      `${file} cannot be read: ${messageOf(error)}. It has been left as it is; restore a backup from the world list, or run "wildstead world check --repair".`,
    );
  }
}

/** Also while it is open elsewhere. The copy is whole or not there. */
export async function copyDatabase(from: string, to: string): Promise<void> {
  const draft = `${to}.new`;
  const { database } = openDatabase(from);
  try {
    mkdirSync(dirname(to), { recursive: true });
    // SQLite starts over whenever the world is saved, so a large one would never be done. A reader keeps its view.
    database.exec('BEGIN');
    readMeta(database, 'world');
    await database.backup(draft);
    renameSync(draft, to);
  } catch (error) {
    throw unwritable(to, error);
  } finally {
    database.close();
    if (existsSync(draft)) rmSync(draft);
  }
}

export function readMeta(database: WorldDatabase, key: 'world' | 'thumbnail'): Uint8Array | undefined {
  return database.prepare<[string], Uint8Array>('SELECT data FROM meta WHERE key = ?').pluck().get(key);
}

export function readHeader(file: string): Buffer {
  const header = Buffer.alloc(HEADER.length);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return header;
}

export function requireKnownFormat(file: string, version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new UserError(
    `${file} was saved by a newer Wildstead (format ${version}; this one reads ${FORMAT_VERSION}). Update the game to open it.`,
  );
}
