import type { GameMode } from '../../shared/protocol/world-listing.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import type { Log } from '../server/log.ts';
import { openWorld } from '../server/open-world.ts';
import type { WorldServer } from '../server/world-server.ts';

export async function openOrCreateWorld(
  dataDir: string,
  name: string,
  seed: string | undefined,
  { playstyle = 'survival', log }: { playstyle?: GameMode; log?: Log } = {},
): Promise<WorldServer> {
  const files = new WorldFiles(dataDir);
  if (!files.exists(name)) files.create({ name, seed: seed ?? '', playstyle });
  const server = await openWorld({ dataDir, name, log, reloadsOnSave: true });
  const ownSeed = server.world.state.seed;
  if (seed && seed.trim() !== ownSeed)
    server.log(`"${name}" exists already, so it keeps its seed, ${ownSeed}.`);
  return server;
}
