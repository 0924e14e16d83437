import { checkSettings } from '../../shared/content/mods/setting-values.ts';
import { messageOf } from '../../shared/errors.ts';
import type { GameMode } from '../../shared/protocol/world-listing.ts';
import type { ChosenSettings } from '../../shared/protocol/world-settings.ts';
import { configFile } from '../hosting/server-config.ts';
import { ModLibrary } from '../mods/mod-library.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import type { Log } from '../server/log.ts';
import { openWorld } from '../server/open-world.ts';
import type { WorldServer } from '../server/world-server.ts';
import { UserError } from '../user-error.ts';

async function checked(dataDir: string, settings: ChosenSettings): Promise<ChosenSettings> {
  if (Object.keys(settings).length === 0) return settings;
  const declared = await new ModLibrary(dataDir).worldSettings();
  try {
    return checkSettings(declared, settings);
  } catch (error) {
    throw new UserError(`${configFile(dataDir)}: ${messageOf(error)} Mend "worldSettings" in the file.`);
  }
}

export async function openOrCreateWorld(
  dataDir: string,
  name: string,
  seed: string | undefined,
  {
    playstyle = 'survival',
    settings = {},
    log,
  }: { playstyle?: GameMode; settings?: ChosenSettings; log?: Log } = {},
): Promise<WorldServer> {
  const files = new WorldFiles(dataDir);
  if (!files.exists(name))
    files.create({ name, seed: seed ?? '', playstyle, settings: await checked(dataDir, settings) });
  const server = await openWorld({ dataDir, name, log, reloadsOnSave: true });
  const ownSeed = server.world.state.seed;
  if (seed && seed.trim() !== ownSeed)
    server.log(`"${name}" exists already, so it keeps its seed, ${ownSeed}.`);
  return server;
}
