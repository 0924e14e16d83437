import { loadHandbookFiles } from '../../handbook/page-files.ts';
import type { DeclaredSetting } from '../../protocol/world-settings.ts';
import { type TypeOptions, type Types, loadTypes } from '../definitions/load-types.ts';
import { builtInMods, orderMods } from '../mods/load-order.ts';
import type { ModFile, ModPackage } from '../mods/mod-files.ts';
import { type Candidate, type Mod, readMod } from '../mods/mod-info.ts';
import { settingsFor } from '../mods/setting-values.ts';
import { declaredSettings } from '../mods/world-config.ts';
import { withLiquidNeeds } from '../recipes/liquid-needs.ts';
import { type Recipes, loadRecipes } from '../recipes/load-recipes.ts';
import { Registry } from '../registry.ts';
import type { EntityType } from '../types.ts';
import { AssetIndex, BASE_MOD } from './asset-index.ts';
import { AssetReferences } from './asset-references.ts';
import { loadColorMaps } from './color-maps.ts';
import { LangTables } from './lang-tables.ts';
import { type PatchRecord, applyPatches } from './patches.ts';
import { Reporter } from './reporter.ts';
import type { Tally } from './tally.ts';

// The one path from files to a registry, for the base game and mods alike:
// modinfo → load order → asset index → patches → variants → fields → recipes.

export interface ResolveOptions extends TypeOptions {
  /** A mod that is off is passed over in silence. */
  isEnabled?(modId: string): boolean;
  /** World settings, for the conditions of patches. */
  worldConfig?: Readonly<Record<string, string | number | boolean>>;
  /** Whose presets the other settings have. */
  playstyle?: string;
  onProgress?(stage: string, modId: string): void;
}

export interface ResolvedContent extends Pick<Types, 'placeOf'> {
  registry: Registry;
  entities: EntityType[];
  recipes: Recipes;
  /** Those that loaded, in load order, then the others. The base game is not among them. */
  mods: Mod[];
  tallies: { recipes: Tally; patches: Tally };
  patchLog: PatchRecord[];
  worldSettings: DeclaredSetting[];
  assets: AssetIndex;
  references: AssetReferences;
  lang: LangTables;
}

function warnOfForeignCode({ info, place }: Candidate, reporter: Reporter): void {
  if (info.type !== 'code' || info.main !== undefined) return;
  reporter.report(place, {
    severity: 'warning',
    code: 'code-not-run',
    problem: `${info.name} is a C# mod. Its content loads, but its code is not run, so whatever that adds is missing.`,
    remedy: 'Look for a version of it whose modinfo.json names a TypeScript entry in "main".',
  });
}

/** The mods that will load, before any of their assets is read. Their code runs in between. */
export interface ModSelection {
  reporter: Reporter;
  /** In load order. */
  loaded: Mod[];
  others: Mod[];
  modIds: Set<string>;
}

export function selectMods(
  gameVersion: string,
  packages: ModPackage[],
  { isEnabled }: ResolveOptions = {},
): ModSelection {
  const reporter = new Reporter();
  const builtIn = builtInMods(gameVersion);
  const wanted = isEnabled
    ? packages.filter((modPackage) => isEnabled(readMod(modPackage, new Reporter()).mod.id))
    : packages;
  const described = wanted.map((modPackage) => readMod(modPackage, reporter));
  const ordered = orderMods(
    described.flatMap(({ candidate }) => candidate ?? []),
    builtIn,
    reporter,
  );
  for (const candidate of ordered) {
    candidate.mod.loaded = true;
    warnOfForeignCode(candidate, reporter);
  }
  const loaded = ordered.map(({ mod }) => mod);
  const others = described.map(({ mod }) => mod).filter((mod) => !mod.loaded);
  return { reporter, loaded, others, modIds: new Set([...builtIn.keys(), ...loaded.map(({ id }) => id)]) };
}

export function resolveContent(
  baseFiles: ModFile[],
  { reporter, loaded, others, modIds }: ModSelection,
  options: ResolveOptions = {},
): ResolvedContent {
  let lastProgress = '';
  const progress = (stage: string, modId: string): void => {
    if (lastProgress !== (lastProgress = `${stage} ${modId}`)) options.onProgress?.(stage, modId);
  };

  const providers = loaded.map(({ id, info, files }) => ({ id, isTheme: info?.type === 'theme', files }));
  const assets = new AssetIndex(
    [{ id: BASE_MOD, isTheme: false, files: baseFiles }, ...providers],
    modIds,
    reporter,
  );
  const { playstyle = 'survival', worldConfig = {} } = options;
  const worldSettings = declaredSettings([{ id: BASE_MOD, files: baseFiles }, ...loaded], reporter);
  const surroundings = {
    modIds,
    nativeMods: new Set(
      loaded.filter(({ info }) => info && 'wildstead' in info.dependencies).map(({ id }) => id),
    ),
    worldConfig: new Map(
      Object.entries({ ...worldConfig, ...settingsFor(worldSettings, playstyle, worldConfig) }),
    ),
  };
  const patches = applyPatches(assets, surroundings, (mod) => progress('patches', mod));

  const references = new AssetReferences(assets);
  const { blocks, items, entities, creativeStacks, catalog, placeOf } = loadTypes(
    assets,
    references,
    options,
    progress,
  );
  const { recipes, tally } = loadRecipes(
    assets,
    catalog,
    (mod) => progress('recipes', mod),
    options.knownCode?.recipeTypes,
  );
  recipes.grid = withLiquidNeeds(recipes.grid, [...blocks, ...items]);
  const { grid: gridRecipes, ...otherRecipes } = recipes;
  const colorMaps = loadColorMaps(assets, references);
  const creatures = entities.map(({ properties: _asWritten, ...creature }) => creature);

  return {
    registry: new Registry({
      blocks,
      items,
      gridRecipes,
      otherRecipes,
      colorMaps,
      creativeStacks,
      creatures,
      handbook: loadHandbookFiles(assets, catalog),
    }),
    entities,
    recipes,
    mods: [...loaded, ...others],
    tallies: { recipes: tally, patches: patches.tally },
    patchLog: patches.log,
    worldSettings,
    assets,
    references,
    lang: new LangTables(assets),
    placeOf,
  };
}
