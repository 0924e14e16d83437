import { setFlagsFromString } from 'node:v8';
import { basename } from 'node:path';
import { checkWorld } from '../savegame/check-world.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import { openWorld } from '../server/open-world.ts';
import { pregenerate } from '../server/pregenerate.ts';
import { openOrCreateWorld } from './open-or-create.ts';

export function check(dataDir: string, name: string, { repair = false } = {}): void {
  const files = new WorldFiles(dataDir);
  const file = files.fileOf(name);
  if (repair && !isSound(file)) {
    const { name: copy, kept, fromBackup } = files.repair(name);
    const spared = fromBackup > 0 ? `, and ${fromBackup} from its newest backup` : '';
    return console.log(
      `The world "${copy}" has ${kept} records of ${file}${spared}. Land that was lost is generated anew.`,
    );
  }
  const { recordsRead, problems, setAside } = checkWorld(file);
  for (const what of setAside) console.log(`note: a damaged record of ${what} was set aside earlier.`);
  for (const problem of problems) console.log(`error: ${problem}`);
  if (problems.length === 0) return console.log(`${file} is sound: ${recordsRead} records read.`);
  console.log(
    `${file} is damaged. Restore a backup, or add --repair to copy what can be read into a new world.`,
  );
  process.exitCode = 1;
}

function isSound(file: string): boolean {
  try {
    return checkWorld(file).problems.length === 0;
  } catch {
    return false;
  }
}

export async function restore(dataDir: string, name: string, backup?: string): Promise<void> {
  const files = new WorldFiles(dataDir);
  if (backup === undefined) {
    for (const { file } of files.backups.of(basename(files.fileOf(name), '.db'))) console.log(file);
    return;
  }
  await files.restore(name, basename(backup));
  console.log(`"${name}" is as it was in ${basename(backup)}. What it was until now is among its backups.`);
}

export async function exportWorld(dataDir: string, name: string, path?: string): Promise<void> {
  console.log(await new WorldFiles(dataDir).export(name, path));
}

export async function importWorld(dataDir: string, path: string): Promise<void> {
  console.log(await new WorldFiles(dataDir).import(path));
}

export async function backUp(dataDir: string, name: string): Promise<void> {
  console.log(await new WorldFiles(dataDir).backUp(name));
}

export async function pregen(
  dataDir: string,
  name: string,
  { size, seed }: { size: number; seed?: string },
): Promise<void> {
  // Nearly all that it makes is garbage at once. Room for more of that would add 80 MB and no speed.
  setFlagsFromString('--semi-space-growth-factor=1');
  const server = await openOrCreateWorld(dataDir, name, seed);
  try {
    const side = await pregenerate(server, size, (done, total) =>
      server.log(`${done} of ${total} chunk columns`),
    );
    console.log(`${server.savegame.file} now holds ${side}×${side} columns of blocks around 0, 0.`);
  } finally {
    await server.stop();
  }
}

export async function purge(dataDir: string, name: string): Promise<void> {
  await (await openWorld({ dataDir, name, purge: true })).stop();
}
