import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf } from '../../../shared/errors.ts';
import { hashOf } from '../../mods/content-hash.ts';

const MAX_BYTES = 2 ** 30;
const SHARED = '';

/** `<data>/cache/downloads.db`: what servers have sent, by hash. It may be deleted at any time. */
export class DownloadCache {
  readonly #database: Database.Database;
  readonly #server: string;

  /** `server` is its certificate's fingerprint. */
  constructor(dataDir: string, server: string) {
    const folder = join(dataDir, 'cache');
    this.#server = server;
    try {
      this.#database = open(folder);
    } catch {
      rmSync(folder, { recursive: true, force: true });
      this.#database = open(folder);
    }
  }

  read(hash: string): Uint8Array | undefined {
    return this.#database
      .prepare<[string, string, string], Uint8Array>(
        'SELECT data FROM files WHERE hash = ? AND server IN (?, ?) ORDER BY server',
      )
      .pluck()
      .get(hash, SHARED, this.#server);
  }

  /** Marks those that are here as used now, and returns the others. */
  missingOf(hashes: readonly string[]): string[] {
    const touch = this.#database.prepare('UPDATE uses SET at = ? WHERE hash = ? AND server IN (?, ?)');
    return this.#database.transaction(() =>
      hashes.filter((hash) => touch.run(Date.now(), hash, SHARED, this.#server).changes === 0),
    )();
  }

  /** A stand-in goes by the hash of its recipe, which cannot be checked. Such a file is kept for this server alone. */
  store(files: readonly [hash: string, bytes: Uint8Array][]): void {
    const [putFile, putUse] = [
      'REPLACE INTO files VALUES (?, ?, ?)',
      'REPLACE INTO uses VALUES (?, ?, ?, ?)',
    ].map((sql) => this.#database.prepare(sql));
    this.#database.transaction(() => {
      for (const [hash, bytes] of files) {
        const server = hashOf(bytes) === hash ? SHARED : this.#server;
        putFile.run(hash, server, bytes);
        putUse.run(hash, server, bytes.length, Date.now());
      }
    })();
  }

  /** What has been unused for longest makes room first. */
  close(): void {
    try {
      this.#database.exec(`BEGIN;
        DELETE FROM uses WHERE at IN (SELECT at FROM (SELECT at, sum(size) OVER (ORDER BY at DESC) AS total FROM uses) WHERE total > ${MAX_BYTES});
        DELETE FROM files WHERE (hash, server) NOT IN (SELECT hash, server FROM uses);
        COMMIT`);
    } catch (error) {
      console.error(`The cache of downloads could not be trimmed: ${messageOf(error)}`);
    }
    this.#database.close();
  }
}

function open(folder: string): Database.Database {
  mkdirSync(folder, { recursive: true });
  const database = new Database(join(folder, 'downloads.db'));
  try {
    database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
      CREATE TABLE IF NOT EXISTS files (hash TEXT, server TEXT, data BLOB, PRIMARY KEY (hash, server));
      CREATE TABLE IF NOT EXISTS uses (hash TEXT, server TEXT, size INTEGER, at INTEGER, PRIMARY KEY (hash, server))`);
    if (database.pragma('quick_check', { simple: true }) !== 'ok')
      throw new Error('The cache of downloads is damaged.');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
