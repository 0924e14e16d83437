import { isDeepStrictEqual } from 'node:util';
import type { Code, Stack } from '../../shared/content/values.ts';
import type { BlockEntity } from '../../shared/voxel/chunk.ts';
import { mapBlocks } from '../../shared/voxel/packed-chunk.ts';
import type { WorldDatabase } from './database.ts';
import { type RecordFormat, type SavedEntity, records } from './records.ts';

const AIR_CODE = 'game:air';

export interface Recoding {
  /** What a code becomes. Null removes the thing. */
  convert(kind: 'block' | 'item' | 'entity', code: Code): Code | null;
  /** Whether a mod's stored data stays. */
  keepsDataOf(modId: string): boolean;
}

/** Converts the codes in every record, within the caller's transaction, and returns how many records changed. */
export function recode(database: WorldDatabase, { convert, keepsDataOf }: Recoding): number {
  let changed = 0;

  function rewrite<Value>(table: string, format: RecordFormat<Value>, change: (value: Value) => Value): void {
    const read = database.prepare<[number], Uint8Array>(`SELECT data FROM ${table} WHERE rowid = ?`).pluck();
    const write = database.prepare(`UPDATE ${table} SET data = ? WHERE rowid = ?`);
    for (const row of database.prepare<[], number>(`SELECT rowid FROM ${table}`).pluck().all()) {
      const before = decodeIfSound(format, read.get(row));
      const after = before === undefined ? undefined : change(before);
      if (after !== undefined && !isDeepStrictEqual(before, after))
        changed += write.run(format.encode(after), row).changes;
    }
  }

  /** A stack inside a mod's data is renamed but never removed: its owner may count on it. */
  function inData<Value>(value: Value): Value {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(inData) as Value;
    const copy = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inData(part)]));
    const { kind, code } = copy;
    if ((kind === 'block' || kind === 'item') && typeof code === 'string')
      copy.code = convert(kind, code) ?? code;
    return copy as Value;
  }
  const inSlot = (stack: Stack | null): Stack | null =>
    stack && convert(stack.kind, stack.code) ? inData(stack) : null;

  rewrite('chunks', records.chunk, (chunk) => {
    const { solid, liquid, decor } = mapBlocks(chunk, (code) => convert('block', code) ?? AIR_CODE);
    const blockEntities = chunk.blockEntities.flatMap(([cell, entity]): [number, BlockEntity][] => {
      const code = convert('block', entity.code);
      const slots = entity.slots && { slots: entity.slots.map(inSlot) };
      return code ? [[cell, { code, data: inData(entity.data), ...slots }]] : [];
    });
    return { solid, liquid, decor: decor.filter(([, code]) => code !== AIR_CODE), blockEntities };
  });
  rewrite('columns', records.column, (column) => ({
    ...column,
    entities: column.entities.flatMap((entity): SavedEntity[] => {
      if (entity.kind !== 'creature') return inSlot(entity.stack) ? [inData(entity)] : [];
      const code = convert('entity', entity.code);
      return code ? [{ ...inData(entity), code }] : [];
    }),
  }));
  rewrite('players', records.player, (player) => {
    const slots = Object.entries(player.slots).map(([name, stacks]) => [name, stacks.map(inSlot)]);
    return { ...player, slots: Object.fromEntries(slots) };
  });
  rewrite('mod_data', records.modData, inData);

  for (const modId of database.prepare<[], string>('SELECT DISTINCT mod FROM mod_data').pluck().all())
    if (!keepsDataOf(modId))
      changed += database.prepare('DELETE FROM mod_data WHERE mod = ?').run(modId).changes;

  const codes = database.prepare<[], string>('DELETE FROM block_codes RETURNING code').pluck().all();
  const list = database.prepare('REPLACE INTO block_codes VALUES (?)');
  for (const code of codes) list.run(convert('block', code) ?? AIR_CODE);
  return changed;
}

/** A damaged record is left for its next reader to set aside. */
function decodeIfSound<Value>(format: RecordFormat<Value>, data: Uint8Array | undefined): Value | undefined {
  try {
    return data && format.decode(data);
  } catch {
    return undefined;
  }
}
