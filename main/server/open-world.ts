import { formatDiagnostic } from '../../shared/content/diagnostic.ts';
import { BASE_MOD } from '../../shared/content/load/asset-index.ts';
import type { Registry } from '../../shared/content/registry.ts';
import type { Code } from '../../shared/content/values.ts';
import type { ModCode } from '../../shared/modding/mod-host.ts';
import { Watchdog } from '../mods/code/watchdog.ts';
import { type LoadedMods, loadMods } from '../mods/load-mods.ts';
import { ModSwitches } from '../mods/mod-switches.ts';
import { Savegame } from '../savegame/savegame.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import { UserError } from '../user-error.ts';
import { GENERATOR_VERSION } from '../worldgen/plan.ts';
import { adaptToMods } from './adapt-to-mods.ts';
import { type Log, logToStderr } from './log.ts';
import { TerrainPool } from './terrain/terrain-pool.ts';
import { WorldServer } from './world-server.ts';

export interface OpenWorldOptions {
  dataDir: string;
  name: string;
  canPause?: boolean;
  reloadsOnSave?: boolean;
  /** By default, the mods that are switched on. */
  modPaths?: string[];
  /** Removes for good whatever belongs to no loaded mod. */
  purge?: boolean;
  /** Trusted code to run besides the built-in mods. */
  extraMods?: readonly ModCode[];
  /** The base game's folder, if not the installed one. */
  assetsDir?: string;
  terrainThreads?: number;
  log?: Log;
  onProgress?(stage: string, modId?: string): void;
}

/** Opens the savegame and loads the mods. Unless things are renamed or purged, nothing is written until the server saves. */
export async function openWorld(options: OpenWorldOptions): Promise<WorldServer> {
  const {
    dataDir,
    name,
    canPause = false,
    reloadsOnSave = false,
    log = logToStderr,
    assetsDir,
    extraMods,
  } = options;
  const files = new WorldFiles(dataDir);
  const savegame = new Savegame(files.fileOf(name));
  const pool = new TerrainPool(options.terrainThreads);
  const watchdog = new Watchdog(log);
  const state = { ...savegame.world };

  async function load(
    numbered: (registry: Registry) => Registry,
    onProgress?: OpenWorldOptions['onProgress'],
  ): Promise<LoadedMods> {
    const mods = await loadMods({
      ...(options.modPaths ? { modPaths: options.modPaths } : new ModSwitches(dataDir).selection()),
      ...{ dataDir, assetsDir, extraMods, log, watchdog, numbered },
      playstyle: state.playstyle,
      worldConfig: state.settings,
      onProgress: (stage, modId) => onProgress?.(`Loading ${stage}`, modId),
    });
    requireSoundBaseGame(mods);
    return mods;
  }

  try {
    if (savegame.world.generatorVersion > GENERATOR_VERSION) {
      throw new UserError(
        `${savegame.file} has the terrain of a newer Wildstead. Update the game to open it.`,
      );
    }
    const mods = await load(
      (registry) => registry.withPlaceholdersFor(savegame.blockCodes()),
      options.onProgress,
    );
    const notes = await adaptToMods({
      savegame,
      mods,
      purge: options.purge ?? false,
      backUp: () => files.backUp(name),
    });
    for (const note of notes) log(note);
    const modSource = {
      load: (codesById: readonly Code[]) => load((registry) => registry.numberedLike(codesById)),
      watchdog,
      reloadsOnSave,
    };
    // Adapting may have changed the record. From here on, a reload sees the settings as they are by then.
    Object.assign(state, savegame.world);
    return new WorldServer({ savegame, state, pool, mods, modSource, log, canPause, notes, dataDir });
  } catch (error) {
    await Promise.all([pool.close(), watchdog.close()]);
    savegame.close();
    throw error;
  }
}

/** Terrain made without some of the base game would be saved, and scar the world for good. */
function requireSoundBaseGame({ content }: LoadedMods): void {
  const fault = content.diagnostics.find(({ severity, mod }) => severity === 'error' && mod === BASE_MOD);
  if (!fault) return;
  throw new UserError(
    `One of the game's own files is broken, so the world was left as it is. Mend the file, or install the game again. ${formatDiagnostic(fault)}`,
  );
}
