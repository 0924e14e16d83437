import { checkWorld } from '../savegame/check-world.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import { openWorld } from '../server/open-world.ts';
import { pregenerate } from '../server/pregenerate.ts';
import { openOrCreateWorld } from './open-or-create.ts';

export function check(dataDir: string, name: string): void {
  const file = new WorldFiles(dataDir).fileOf(name);
  const { recordsRead, problems, setAside } = checkWorld(file);
  for (const what of setAside) console.log(`note: a damaged record of ${what} was set aside earlier.`);
  for (const problem of problems) console.log(`error: ${problem}`);
  if (problems.length === 0) return console.log(`${file} is sound: ${recordsRead} records read.`);
  console.log(
    `${file} is damaged. Restore a backup, or play on: the game replaces only the damaged records.`,
  );
  process.exitCode = 1;
}

export async function backUp(dataDir: string, name: string): Promise<void> {
  console.log(await new WorldFiles(dataDir).backUp(name));
}

export async function pregen(
  dataDir: string,
  name: string,
  { size, seed }: { size: number; seed?: string },
): Promise<void> {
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
