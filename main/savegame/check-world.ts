import { messageOf } from '../../shared/errors.ts';
import { type WorldDatabase, openDatabase } from './database.ts';
import { type RecordFormat, records } from './records.ts';

export interface WorldReport {
  recordsRead: number;
  problems: string[];
  /** Damaged records that the game has already replaced. */
  setAside: string[];
}

export const TABLES: { table: string; describe: string; format: RecordFormat<unknown> }[] = [
  {
    table: 'chunks',
    describe: "format('chunk %d, %d, %d in dimension %d', x, y, z, dimension)",
    format: records.chunk,
  },
  {
    table: 'columns',
    describe: "format('column %d, %d in dimension %d', x, z, dimension)",
    format: records.column,
  },
  { table: 'players', describe: "format('player %s', id)", format: records.player },
  {
    table: 'map_tiles',
    describe: "format('the map of %s at column %d, %d in dimension %d', player, x, z, dimension)",
    format: records.mapTile,
  },
  { table: 'accounts', describe: "format('account %s', uid)", format: records.account },
  { table: 'mod_data', describe: "format('%s of the mod %s', key, mod)", format: records.modData },
];

/** Reads every record, and changes nothing. The world may be open elsewhere. */
export function checkWorld(file: string): WorldReport {
  const { database } = openDatabase(file);
  const report: WorldReport = { recordsRead: 0, problems: [], setAside: [] };
  try {
    const findings = database.prepare<[], string>('PRAGMA integrity_check').pluck().all();
    report.problems.push(...findings.filter((finding) => finding !== 'ok'));
    checkRecords(database, report);
    report.setAside = database.prepare<[], string>('SELECT what FROM damaged_records').pluck().all();
  } catch (error) {
    report.problems.push(messageOf(error));
  } finally {
    database.close();
  }
  return report;
}

function checkRecords(database: WorldDatabase, report: WorldReport): void {
  for (const { table, describe, format } of TABLES) {
    const rows = database.prepare<[], { what: string; data: Uint8Array }>(
      `SELECT ${describe} AS what, data FROM ${table}`,
    );
    for (const { what, data } of rows.iterate()) {
      report.recordsRead++;
      try {
        format.decode(data);
      } catch (error) {
        report.problems.push(`${what} is damaged: ${messageOf(error)}`);
      }
    }
  }
}

/** Quicker than `checkWorld`, since it reads no record. Throws if the file is no world. */
export function isStructureSound(file: string): boolean {
  const { database } = openDatabase(file);
  try {
    return database.pragma('quick_check', { simple: true }) === 'ok';
  } catch {
    return false;
  } finally {
    database.close();
  }
}
