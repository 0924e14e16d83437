import { join } from 'node:path';
import { Reporter } from '../../shared/content/load/reporter.ts';
import { readMod } from '../../shared/content/mods/mod-info.ts';
import { didYouMean } from '../../shared/content/suggest.ts';
import { EXAMPLES_DIR } from '../install-paths.ts';
import { findMods } from '../mods/find-mods.ts';
import { ModSwitches } from '../mods/mod-switches.ts';
import { openMod } from '../mods/open-mod.ts';
import { UserError } from '../user-error.ts';

/** Scripts read this as JSON, so a key may be added but never changed. */
interface ListedMod {
  id: string;
  version: string;
  /** Null if it has no usable `modinfo.json`. */
  name: string | null;
  enabled: boolean;
  example: boolean;
  path: string;
}

async function listMods(dataDir: string): Promise<ListedMod[]> {
  const { modPaths, isEnabled } = new ModSwitches(dataDir).selection();
  const examples = findMods(EXAMPLES_DIR);
  const mods: ListedMod[] = [];
  for (const path of [...findMods(join(dataDir, 'mods')), ...examples]) {
    const { id, version, info } = readMod(await openMod(path), new Reporter()).mod;
    const enabled = modPaths.includes(path) && isEnabled(id);
    mods.push({ id, version, name: info?.name ?? null, enabled, example: examples.includes(path), path });
  }
  return mods;
}

export async function list(dataDir: string, asJson: boolean): Promise<void> {
  const mods = await listMods(dataDir);
  if (asJson) return console.log(JSON.stringify(mods));
  const rows = mods.map(({ id, version, name, enabled, example, path }) =>
    [
      enabled ? 'on' : 'off',
      id,
      version,
      name ?? '(unreadable: see "mod check")',
      example ? '(example)' : path,
    ]
      // Names come from mods, and must not steer the terminal.
      .map((cell) => cell.replace(/\p{Cc}/gu, ' ')),
  );
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('  ')
        .trimEnd(),
    );
}

export async function turn(dataDir: string, written: string, on: boolean): Promise<void> {
  const ids = (await listMods(dataDir)).map(({ id }) => id);
  const id = ids.find((known) => known.toLowerCase() === written.toLowerCase());
  if (id === undefined) {
    const advice = didYouMean(written, ids) ?? '"wildstead mod list" shows the ids.';
    throw new UserError(
      `There is no mod "${written}" in ${join(dataDir, 'mods')} or the examples. ${advice}`,
    );
  }
  new ModSwitches(dataDir).set({ [id]: on });
  console.log(`${id} is ${on ? 'on' : 'off'}. In a world that is running, type /reload.`);
}
