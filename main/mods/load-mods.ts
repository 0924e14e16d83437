import { BUILT_IN_MODS } from '../../mods/index.ts';
import type { AssetsApi, BaseApi, ServerSideApi } from '../../shared/api/mod.ts';
import { fieldsOf } from '../../shared/api/properties.ts';
import { type Renames, loadRenames } from '../../shared/content/load/remaps.ts';
import type { Reporter } from '../../shared/content/load/reporter.ts';
import type { Mod } from '../../shared/content/mods/mod-info.ts';
import { Registry, type RegistryData } from '../../shared/content/registry.ts';
import * as schema from '../../shared/content/schema/index.ts';
import { type FaultReporter, faultOf } from '../../shared/modding/faults.ts';
import { type ModCode, ModHost } from '../../shared/modding/mod-host.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import type { Downloads } from '../../shared/protocol/game-messages.ts';
import { checkQueries } from '../../shared/queries/check-queries.ts';
import { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import { contentView } from '../../shared/rules/content-view.ts';
import { listFinds } from '../worldgen/list-finds.ts';
import { type TerrainPlan, buildTerrainPlan } from '../worldgen/plan.ts';
import { DefinedContent } from './code/defined-content.ts';
import { configApi } from './code/mod-config.ts';
import type { SandboxedCode } from './code/run-code.ts';
import { TypeChanges } from './code/type-changes.ts';
import type { Watchdog } from './code/watchdog.ts';
import { knownCodeOf } from './known-code.ts';
import { type Content, type LoadOptions, readMods } from './load-content.ts';

export interface LoadModsOptions extends LoadOptions {
  /** Where config files are. */
  dataDir?: string;
  /** Trusted code to run besides the built-in mods. */
  extraMods?: readonly ModCode[];
  log(line: string): void;
  watchdog: Watchdog;
  /** Of a mod that may not, only the content loads. */
  mayRun?(modId: string): boolean;
  /** Settles the blocks' ids, before anything depends on them. */
  numbered?(registry: Registry): Registry;
}

/** The base game and the mods, with their code run up to the start of a world. */
export interface LoadedMods {
  content: Content;
  registry: Registry;
  host: ModHost;
  behaviors: BehaviorRegistry;
  plan: TerrainPlan;
  renames: Renames;
  /** Of the types that code has registered, by folder. */
  recipes: ReadonlyMap<string, readonly unknown[]>;
  codeForClients: Downloads['code'];
  serverSideApi(modId: string): Omit<ServerSideApi, keyof BaseApi>;
  /** The same, with placeholders for the blocks that a later registry has added. */
  withBlocksOf(later: Registry): LoadedMods;
}

const NO_CODE: SandboxedCode = { mods: [], forClients: [], protect() {} };

/** Until a world starts, what a mod's code throws is one more diagnostic. */
function asDiagnostics(reporter: Reporter): FaultReporter {
  return (modId, error) => {
    const { message, origin } = faultOf(error);
    const { file, line = 0 } = origin?.modId === modId ? origin : {};
    const problem = /[.!?]$/.test(message) ? message : `${message}.`;
    reporter.report(reporter.open({ mod: modId, file }, line) + line, {
      severity: 'error',
      code: 'code-failed',
      problem,
    });
  };
}

export async function loadMods(options: LoadModsOptions): Promise<LoadedMods> {
  const { dataDir, log, watchdog, numbered = (registry) => registry } = options;
  const { loaded, reporter, resolve } = await readMods(options);
  const report = asDiagnostics(reporter);
  const withCode = loaded.filter(
    ({ id, info }) => info?.main !== undefined && (options.mayRun?.(id) ?? true),
  );
  // Imported late, so that a world without code mods does not pay for the sandbox.
  const code =
    withCode.length > 0
      ? (await import('./code/run-code.ts')).runCode(withCode, { reporter, report, log, watchdog })
      : NO_CODE;
  const host = new ModHost({
    side: 'server',
    mods: [...BUILT_IN_MODS, ...(options.extraMods ?? []), ...code.mods],
    log,
    report,
    watcher: watchdog,
  });
  const serverSideApi = serverSideApis(loaded, dataDir, log);

  const defined = new DefinedContent();
  host.run('load', (modId) => ({ ...serverSideApi(modId), ...defined.apiFor(modId) }));
  const behaviors = new BehaviorRegistry(host);
  for (const mod of loaded) mod.files = [...mod.files, ...(defined.files.get(mod.id) ?? [])];
  const content = resolve(knownCodeOf(behaviors));
  const recipes = new Map(
    [...behaviors.recipeTypes].map(([folder, fields]) => [
      folder,
      readRecipes(content, folder, schema.object(fieldsOf(fields))),
    ]),
  );

  content.registry = new Registry({ ...content.registry.data, entries: readEntries(content, behaviors) });

  const assetsApi = (modId: string): Omit<AssetsApi, keyof BaseApi> => ({
    ...serverSideApi(modId),
    listAssets: (prefix) => content.assetIndex.listJson(String(prefix).toLowerCase()),
    readAsset: (name) => content.assets.bind(String(name).toLowerCase(), schema.json),
  });
  code.protect(content.registry.data);
  const changes = new TypeChanges(content.registry);
  for (const recipe of defined.smelting) host.wrap(recipe.modId, () => changes.addSmelting(recipe))();
  host.run('assetsLoaded', assetsApi);
  const asLoaded = content.registry;
  host.run('finalize', (modId) => ({
    ...assetsApi(modId),
    ...changes.api,
    content: contentView(() => asLoaded),
  }));

  content.registry = numbered(new Registry({ ...changes.apply().data, soundCues: defined.soundCues }));
  const plan = buildTerrainPlan(content);
  const registry = (content.registry = new Registry({
    ...content.registry.data,
    finds: listFinds(plan, content.registry),
    dimensions: plan.dimensions.map(({ settings }) => settings),
  }));
  code.protect(registry.data);
  checkQueries(
    content.assetIndex,
    behaviors.queries,
    contentView(() => registry),
  );
  announceTypes(registry, behaviors);
  const mods: LoadedMods = {
    ...{ content, registry, host, behaviors, recipes, serverSideApi },
    plan,
    renames: loadRenames(content.assetIndex, (kind, code) => registry.defines(kind, code)),
    codeForClients: code.forClients,
    withBlocksOf(later) {
      const grown = registry.numberedLike(later.blockCodes());
      code.protect(grown.data);
      return { ...mods, registry: grown };
    },
  };
  return mods;
}

function serverSideApis(
  loaded: readonly Mod[],
  dataDir: string | undefined,
  log: (line: string) => void,
): LoadedMods['serverSideApi'] {
  const ids = new Set(['game', ...[...BUILT_IN_MODS, ...loaded].map(({ id }) => id)]);
  const configs = new Map<string, ReturnType<typeof configApi>>();
  return (modId) => {
    const config = configs.get(modId) ?? configApi(dataDir, modId, log);
    configs.set(modId, config);
    return { ...config, isModLoaded: (id) => ids.has(id) };
  };
}

function readRecipes(
  { assets, assetIndex, tallies }: Content,
  folder: string,
  format: schema.Schema<unknown>,
): readonly unknown[] {
  const counted: schema.Schema<unknown> = {
    type: format.type,
    bind(node, place, context) {
      const recipe = format.bind(node, place, context);
      tallies.recipes.count(assetIndex.reporter.modAt(place), recipe !== undefined);
      return recipe;
    },
  };
  return frozen(
    assetIndex
      .listJson(`recipes/${folder}/`)
      .flatMap((name) => assets.bind(name, schema.oneOrMany(counted)) ?? []),
  );
}

function readEntries(
  { assets, assetIndex }: Content,
  { dataTypes }: BehaviorRegistry,
): RegistryData['entries'] {
  return Array.from(dataTypes, ([folder, fields]) => {
    const format = schema.oneOrMany(schema.object(fieldsOf(fields)));
    return [
      folder,
      assetIndex.listJson(`config/${folder}/`).flatMap((name) => assets.bind(name, format) ?? []),
    ];
  });
}

function announceTypes(registry: Registry, behaviors: BehaviorRegistry): void {
  const tables = [behaviors.behaviors, behaviors.classes, behaviors.entityClasses];
  if (!tables.some((table) => [...table.values()].some(({ hooks }) => hooks.onLoaded))) return;
  const content = contentView(() => registry);
  for (const type of [...registry.blocks, ...registry.items]) {
    behaviors.each(type, (hooks, properties) => hooks.onLoaded?.({ content, type, properties }));
  }
}
