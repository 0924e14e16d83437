import Database from 'better-sqlite3';
import { copyFileSync, existsSync, renameSync, rmSync, statSync, truncateSync } from 'node:fs';
import { type PackedChunk, blocksIn } from '../../shared/voxel/packed-chunk.ts';
import { UserError } from '../user-error.ts';
import { TABLES } from './check-world.ts';
import {
  type WorldDatabase,
  createDatabase,
  openDatabase,
  readHeader,
  requireKnownFormat,
} from './database.ts';
import { type RecordFormat, type SavedWorld, records } from './records.ts';

const HEADER = { pageSize: 16, pageCount: 28, userVersion: 60 };
/** A header that claims more than this many times the file's size is itself damaged. */
const MOST_PADDING = 64;
const LAST_ROW = 2 ** 48;

export interface Salvage {
  /** Records of the damaged file. */
  kept: number;
  /** Those that it had lost, and that the newest sound backup had. */
  fromBackup: number;
}

type Row = { rowid: number; data: Uint8Array } & Record<string, unknown>;

function decoded<Value>(format: RecordFormat<Value>, data: Uint8Array): Value | undefined {
  try {
    return format.decode(data);
  } catch {
    return undefined;
  }
}

/** Where a page cannot be read, it leaps further and further ahead until one can. */
function* readableRows(database: WorldDatabase, table: string): Generator<Row> {
  for (let from = 0, leap = 1; from < LAST_ROW;) {
    try {
      const rows = database.prepare<[number], Row>(
        `SELECT rowid, * FROM ${table} WHERE rowid >= ? ORDER BY rowid`,
      );
      for (const row of rows.iterate(from)) {
        [from, leap] = [Math.max(from, row.rowid) + 1, 1];
        yield row;
      }
      return;
    } catch {
      from += Math.ceil(leap);
      leap *= 1.05;
    }
  }
}

/** A file that was cut short is padded to the length that its header gives, so that SQLite reads what is left. */
function openCopy(file: string, copy: string): WorldDatabase {
  for (const suffix of ['', '-wal'])
    if (existsSync(file + suffix)) copyFileSync(file + suffix, copy + suffix);
  const [header, { size }] = [readHeader(copy), statSync(copy)];
  const claimed = header.readUInt16BE(HEADER.pageSize) * header.readUInt32BE(HEADER.pageCount);
  if (claimed > size && claimed < size * MOST_PADDING) truncateSync(copy, claimed);
  return new Database(copy);
}

function newestSound(files: readonly string[]): ReturnType<typeof openDatabase> | undefined {
  for (const file of files) {
    try {
      return openDatabase(file);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Returns how many rows were new. */
function copyRecords(source: WorldDatabase, target: WorldDatabase): number {
  const listCode = target.prepare('REPLACE INTO block_codes VALUES (?)');
  let copied = 0;
  for (const { table, format } of TABLES) {
    const columns = target
      .prepare(`SELECT * FROM ${table}`)
      .columns()
      .map(({ name }) => name);
    const insert = target.prepare(`INSERT OR IGNORE INTO ${table} VALUES (${columns.map(() => '?').join()})`);
    for (const row of readableRows(source, table)) {
      const value = decoded(format, row.data);
      if (value === undefined) continue;
      copied += insert.run(columns.map((name) => row[name])).changes;
      if (table === 'chunks')
        for (const code of new Set(blocksIn(value as PackedChunk<string>))) listCode.run(code);
    }
  }
  return copied;
}

function worldIn(database: WorldDatabase): SavedWorld | undefined {
  const row = [...readableRows(database, 'meta')].find(({ key }) => key === 'world');
  return row && decoded(records.world, row.data);
}

/** Makes `target` of what can be read of `file`, which it leaves as it is. `backups` are newest first. */
export function salvage(file: string, target: string, backups: readonly string[]): Salvage {
  if (statSync(file).size > 0 && readHeader(file).toString('latin1', 0, 6) === 'SQLite')
    requireKnownFormat(file, readHeader(file).readUInt32BE(HEADER.userVersion));
  const [copy, draft] = [`${target}.damaged`, `${target}.draft`];
  const source = openCopy(file, copy);
  const backup = newestSound(backups);
  try {
    const own = worldIn(source);
    const world = own ?? backup?.world;
    if (!world)
      throw new UserError(
        `${file} has lost its seed, and has no backup that knows it. It cannot be repaired.`,
      );
    createDatabase(draft, world);
    const { database } = openDatabase(draft);
    const isSameWorld = backup?.world.seed === world.seed;
    const counts = database.transaction(() => ({
      kept: copyRecords(source, database),
      fromBackup: backup && isSameWorld ? copyRecords(backup.database, database) : 0,
    }))();
    database.close();
    renameSync(draft, target);
    return counts;
  } finally {
    source.close();
    backup?.database.close();
    for (const suffix of ['', '-wal', '-shm'])
      for (const path of [copy, draft]) rmSync(path + suffix, { force: true });
  }
}
