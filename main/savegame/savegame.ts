import Database, { type Statement } from 'better-sqlite3';
import type { Code, Json } from '../../shared/content/values.ts';
import { messageOf } from '../../shared/errors.ts';
import { type MapPlace, type MapTile, SHEET_COLUMNS } from '../../shared/protocol/map.ts';
import type { ColumnPosition } from '../../shared/voxel/coordinates.ts';
import { UserError } from '../user-error.ts';
import { type WorldDatabase, openDatabase } from './database.ts';
import { type Recoding, recode } from './recode.ts';
import {
  type Account,
  type RecordFormat,
  type SavedColumn,
  type SavedPlayer,
  type SavedWorld,
  records,
} from './records.ts';
import { lockWorld } from './world-lock.ts';

/** Writes within one transaction. */
export interface SaveWriter {
  world(world: SavedWorld): void;
  thumbnail(jpeg: Uint8Array): void;
  chunk(column: ColumnPosition, y: number, record: Uint8Array): void;
  /** Lists a code that some chunk uses, so that it gets a placeholder should its mod go. */
  blockCode(code: Code): void;
  column(position: ColumnPosition, column: SavedColumn): void;
  /** Deletes the chunks and columns between two corners. */
  dropColumns(first: ColumnPosition, last: ColumnPosition): void;
  player(id: string, player: SavedPlayer): void;
  mapTile(playerId: string, tile: MapTile): void;
  account(uid: string, account: Account): void;
  /** Undefined removes it. */
  modData(modId: string, key: string, value: Json | undefined): void;
  /** Only before any column is loaded. Returns how many records changed. */
  recode(recoding: Recoding): number;
}

const IN_COLUMN = 'dimension = ? AND x = ? AND z = ?';

/** A world's file, open for play in this process alone. */
export class Savegame {
  readonly file: string;
  /** As it was when the server took it up. */
  world: SavedWorld;
  /** Hears of each record that could not be read. */
  onDamage?: (message: string) => void;
  /** Hears that the file itself is damaged. What cannot be read then counts as absent, and nothing more is written. */
  onRuin?: () => void;
  #ruin: UserError | undefined;
  readonly #database: WorldDatabase;
  readonly #lock: Disposable;
  readonly #statements = new Map<string, Statement>();
  /** Written in the transaction that may overwrite the originals. */
  readonly #damaged = new Map<string, Uint8Array>();

  constructor(file: string) {
    this.file = file;
    this.#lock = lockWorld(file);
    try {
      ({ database: this.#database, world: this.world } = openDatabase(file));
    } catch (error) {
      this.#lock[Symbol.dispose]();
      throw error;
    }
    this.#database.pragma('synchronous = FULL');
    // On macOS a plain sync lets the disk reorder writes, and a power cut in a checkpoint could tear the file.
    this.#database.pragma('checkpoint_fullfsync = ON');
  }

  /** Why it can no longer be played, if so. */
  get ruin(): UserError | undefined {
    return this.#ruin;
  }

  blockCodes(): Code[] {
    return this.#values('SELECT code FROM block_codes');
  }

  /** Still encoded, by height, with gaps for those never saved. */
  chunkRecords({ dimension, x, z }: ColumnPosition): (Uint8Array | undefined)[] {
    const found: Uint8Array[] = [];
    const query = `SELECT y, data FROM chunks WHERE ${IN_COLUMN}`;
    for (const { y, data } of this.#rows<{ y: number; data: Uint8Array }>(query, dimension, x, z))
      found[y] = data;
    return found;
  }

  column({ dimension, x, z }: ColumnPosition): SavedColumn | undefined {
    const what = `the loose things of column ${x}, ${z} in dimension ${dimension}`;
    return this.#read(records.column, what, `SELECT data FROM columns WHERE ${IN_COLUMN}`, dimension, x, z);
  }

  player(id: string): SavedPlayer | undefined {
    return this.#read(records.player, `the player "${id}"`, 'SELECT data FROM players WHERE id = ?', id);
  }

  mapTiles(playerId: string, sheet: MapPlace): MapTile[] {
    const [west, north] = [sheet.x * SHEET_COLUMNS, sheet.z * SHEET_COLUMNS];
    const columns = this.#rows<ColumnPosition>(
      'SELECT dimension, x, z FROM map_tiles WHERE player = ? AND dimension = ? AND x >= ? AND x < ? AND z >= ? AND z < ?',
      ...[playerId, sheet.dimension, west, west + SHEET_COLUMNS, north, north + SHEET_COLUMNS],
    );
    return columns.flatMap((column) => {
      const { dimension, x, z } = column;
      const what = `the map of "${playerId}" at column ${x}, ${z} in dimension ${dimension}`;
      const query = `SELECT data FROM map_tiles WHERE player = ? AND ${IN_COLUMN}`;
      const pixels = this.#read(records.mapTile, what, query, playerId, dimension, x, z);
      return pixels ? { column, pixels } : [];
    });
  }

  playerIds(): string[] {
    return this.#values('SELECT id FROM players');
  }

  accounts(): [uid: string, account: Account][] {
    return this.#values<string>('SELECT uid FROM accounts').flatMap((uid) => {
      const account = this.#read(
        records.account,
        `the account ${uid}`,
        'SELECT data FROM accounts WHERE uid = ?',
        uid,
      );
      return account ? [[uid, account]] : [];
    });
  }

  modData(modId: string, key: string): Json | undefined {
    const query = 'SELECT data FROM mod_data WHERE mod = ? AND key = ?';
    return this.#read(records.modData, `"${key}" of the mod ${modId}`, query, modId, key);
  }

  /** Keeps a record that cannot be read, so that replacing it loses nothing. */
  setAside(what: string, data: Uint8Array, cause: string): void {
    this.#damaged.set(what, data);
    this.onDamage?.(
      `${this.file}: the record of ${what} is damaged (${cause}). It is kept in the file and made anew; a backup may have it whole.`,
    );
  }

  /** All of it is durable when this returns, and none of it if this throws. */
  commit(write: (writer: SaveWriter) => void): void {
    try {
      this.#database.transaction(() => {
        for (const [what, data] of this.#damaged) this.#put('damaged_records', what, Date.now(), data);
        write(this.#writer());
        if (this.#ruin) throw this.#ruin;
      })();
    } catch (error) {
      throw this.#asRuin(error);
    }
    this.#damaged.clear();
  }

  close(): void {
    this.#database.close();
    this.#lock[Symbol.dispose]();
  }

  #writer(): SaveWriter {
    return {
      world: (world) => this.#put('meta', 'world', records.world.encode(world)),
      recode: (recoding) => recode(this.#database, recoding),
      thumbnail: (jpeg) => this.#put('meta', 'thumbnail', jpeg),
      chunk: ({ dimension, x, z }, y, record) => this.#put('chunks', dimension, x, z, y, record),
      blockCode: (code) => this.#put('block_codes', code),
      column: ({ dimension, x, z }, column) =>
        this.#put('columns', dimension, x, z, records.column.encode(column)),
      dropColumns: (first, last) => {
        for (const table of ['chunks', 'columns']) {
          const sql = `DELETE FROM ${table} WHERE dimension = ? AND x BETWEEN ? AND ? AND z BETWEEN ? AND ?`;
          this.#statement(sql).run(first.dimension, first.x, last.x, first.z, last.z);
        }
      },
      player: (id, player) => this.#put('players', id, records.player.encode(player)),
      mapTile: (playerId, { column: { dimension, x, z }, pixels }) =>
        this.#put('map_tiles', playerId, dimension, x, z, records.mapTile.encode(pixels)),
      account: (uid, account) => this.#put('accounts', uid, records.account.encode(account)),
      modData: (modId, key, value) => {
        if (value === undefined)
          this.#statement('DELETE FROM mod_data WHERE mod = ? AND key = ?').run(modId, key);
        else this.#put('mod_data', modId, key, records.modData.encode(value));
      },
    };
  }

  #put(table: string, ...values: unknown[]): void {
    this.#statement(`REPLACE INTO ${table} VALUES (${values.map(() => '?').join()})`).run(values);
  }

  #read<Value>(
    format: RecordFormat<Value>,
    what: string,
    query: string,
    ...key: unknown[]
  ): Value | undefined {
    const data = this.#values<Uint8Array>(query, ...key).at(0);
    if (!data) return undefined;
    try {
      return format.decode(data);
    } catch (error) {
      this.setAside(what, data, messageOf(error));
      return undefined;
    }
  }

  #rows<Row>(query: string, ...key: unknown[]): Row[] {
    try {
      return this.#statement(query).all(key) as Row[];
    } catch (error) {
      const ruin = this.#asRuin(error);
      if (!this.onRuin) throw ruin;
      return [];
    }
  }

  /** Of a query with one column. */
  #values<Value>(query: string, ...key: unknown[]): Value[] {
    return this.#rows<Record<string, Value>>(query, ...key).map((row) => Object.values(row)[0]);
  }

  /** Throws any other error on. */
  #asRuin(error: unknown): UserError {
    if (!(error instanceof Database.SqliteError) || !error.code.startsWith('SQLITE_CORRUPT')) throw error;
    this.#ruin ??= new UserError(
      `${this.file} is damaged (${error.message}), so it was closed as last saved. Under Backups in the world list, repair it into a copy or restore a backup; or run "wildstead world check --repair".`,
    );
    this.onRuin?.();
    return this.#ruin;
  }

  #statement(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
