/** Objects in a row that have the same keys: the first whole, and of each other what differs from the one before. */
export type Run<Entry> = [Entry, ...Partial<Entry>[]];

/** A type's variants differ in a few of their fifty fields, so this is a fraction of the list to store or send. */
export function toRuns<Entry extends object>(entries: Iterable<Entry>): Run<Entry>[] {
  const runs: Run<Entry>[] = [];
  let previous: Entry | undefined;
  for (const entry of entries) {
    const changes = previous && changesBetween(previous, entry);
    if (changes) runs[runs.length - 1].push(changes);
    else runs.push([entry]);
    previous = entry;
  }
  return runs;
}

function changesBetween<Entry extends object>(before: Entry, after: Entry): Partial<Entry> | undefined {
  const [keys, keysBefore] = [Object.keys(after), Object.keys(before)] as (keyof Entry)[][];
  if (keys.length !== keysBefore.length) return undefined;
  const changes: Partial<Entry> = {};
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key !== keysBefore[index]) return undefined;
    if (!Object.is(after[key], before[key])) changes[key] = after[key];
  }
  return changes;
}

export function fromRuns<Entry extends object>(runs: readonly Run<Entry>[]): Entry[] {
  const entries: Entry[] = [];
  for (const [first, ...others] of runs) {
    entries.push(first);
    for (const changes of others) entries.push({ ...entries[entries.length - 1], ...changes });
  }
  return entries;
}
