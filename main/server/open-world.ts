import { join } from 'node:path';
import { BUILT_IN_MODS } from '../../mods/index.ts';
import type { Mod } from '../../shared/api/mod.ts';
import { type Diagnostic, formatDiagnostic } from '../../shared/content/diagnostic.ts';
import { BASE_MOD } from '../../shared/content/load/asset-index.ts';
import { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { findMods } from '../mods/find-mods.ts';
import { loadContent } from '../mods/load-content.ts';
import { Savegame } from '../savegame/savegame.ts';
import { WorldFiles } from '../savegame/world-files.ts';
import { UserError } from '../user-error.ts';
import { GENERATOR_VERSION, buildTerrainPlan } from '../worldgen/plan.ts';
import { type Log, faultReporter, logToStderr } from './log.ts';
import { TerrainPool } from './terrain/terrain-pool.ts';
import { WorldServer } from './world-server.ts';

const MAX_NOTICES = 5;

export interface OpenWorldOptions {
  dataDir: string;
  name: string;
  canPause?: boolean;
  /** Code to run besides the built-in mods. */
  extraMods?: readonly Mod[];
  /** The base game's folder, if not the installed one. */
  assetsDir?: string;
  terrainThreads?: number;
  log?: Log;
  onProgress?(stage: string, modId?: string): void;
}

/** Opens the savegame and loads the mods. Nothing is written until the server saves. */
export async function openWorld(options: OpenWorldOptions): Promise<WorldServer> {
  const { dataDir, name, canPause = false, log = logToStderr, onProgress } = options;
  const savegame = new Savegame(new WorldFiles(dataDir).fileOf(name));
  const pool = new TerrainPool(options.terrainThreads);
  try {
    if (savegame.world.generatorVersion > GENERATOR_VERSION) {
      throw new UserError(
        `${savegame.file} has the terrain of a newer Wildstead. Update the game to open it.`,
      );
    }
    const report = faultReporter(log);
    const mods = [...BUILT_IN_MODS, ...(options.extraMods ?? [])];
    const behaviors = new BehaviorRegistry(mods, report);
    const content = await loadContent({
      assetsDir: options.assetsDir,
      modPaths: findMods(join(dataDir, 'mods')),
      knownCode: behaviors.knownCode,
      onProgress: (stage, modId) => onProgress?.(`Loading ${stage}`, modId),
    });
    const plan = buildTerrainPlan(content);
    requireSoundBaseGame(content.diagnostics);
    const loaded = new LoadedWorld(content.registry.withPlaceholdersFor(savegame.blockCodes()), behaviors);
    const blockCodes = loaded.registry.blocks.map(({ code }) => code);
    pool.setUp({ plan, seed: savegame.world.seed, blockCodes, lightTable: loaded.lightTable });

    const notices = logDiagnostics(content.diagnostics, log);
    return new WorldServer({
      loaded,
      savegame,
      pool,
      assets: content.assets,
      mods,
      notices,
      log,
      report,
      canPause,
    });
  } catch (error) {
    await pool.close();
    savegame.close();
    throw error;
  }
}

/** Terrain made without some of the base game would be saved, and scar the world for good. */
function requireSoundBaseGame(diagnostics: readonly Diagnostic[]): void {
  const fault = diagnostics.find(({ severity, mod }) => severity === 'error' && mod === BASE_MOD);
  if (!fault) return;
  throw new UserError(
    `One of the game's own files is broken, so the world was left as it is. Mend the file, or install the game again. ${formatDiagnostic(fault)}`,
  );
}

/** Returns the few lines that a player should see. */
function logDiagnostics(diagnostics: readonly Diagnostic[], log: Log): string[] {
  for (const diagnostic of diagnostics) if (diagnostic.severity !== 'note') log(formatDiagnostic(diagnostic));
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
  const hidden = errors.length - MAX_NOTICES;
  return hidden > 0
    ? [...errors.slice(0, MAX_NOTICES), `${hidden} more errors: run "wildstead mod check" to see them.`]
    : errors;
}
