import { existsSync } from 'node:fs';
import { join } from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import type { KnownCode } from '../../shared/content/definitions/type-context.ts';
import type { Diagnostic } from '../../shared/content/diagnostic.ts';
import type { AssetIndex } from '../../shared/content/load/asset-index.ts';
import { checkAssets } from '../../shared/content/load/check-assets.ts';
import {
  type ModSelection,
  resolveContent,
  selectMods,
  type ResolvedContent,
  type ResolveOptions,
} from '../../shared/content/load/resolve-content.ts';
import type { ModPackage } from '../../shared/content/mods/mod-files.ts';
import { ASSETS_DIR } from '../install-paths.ts';
import { AssetStore } from './asset-store.ts';
import { baseSettingsFile } from './base-settings.ts';
import { Prebuilt } from './prebuilt.ts';
import { openMod } from './open-mod.ts';
import { walkFolder } from './read-folder.ts';

export type { Mod } from '../../shared/content/mods/mod-info.ts';
export type { AssetStore };

const BASE_DOMAINS = ['game', 'wildstead'];

export interface LoadOptions extends ResolveOptions {
  /** Folders and zips. They load in this order, except that each follows its dependencies. */
  modPaths?: string[];
  /** Also reads every shape and lang file now, and checks them against the types. */
  thorough?: boolean;
  /** The folder that holds the base game's domains. */
  assetsDir?: string;
}

export interface Content extends Pick<
  ResolvedContent,
  'registry' | 'entities' | 'recipes' | 'mods' | 'tallies' | 'patchLog' | 'worldSettings'
> {
  assets: AssetStore;
  /** The files behind `assets`, for readers of further formats. */
  assetIndex: AssetIndex;
  /** Grows as further assets are bound. */
  diagnostics: Diagnostic[];
}

/** Loads the base game and these mods, without their code. A bad mod never makes it throw: see `diagnostics`. */
export async function loadContent(options: LoadOptions = {}): Promise<Content> {
  return (await readMods(options)).resolve(options.knownCode);
}

/** The two halves of `loadContent`, for running code in between. */
export async function readMods(
  options: LoadOptions,
): Promise<ModSelection & { resolve(knownCode?: KnownCode): Content }> {
  const { modPaths = [], assetsDir = ASSETS_DIR } = options;
  const baseFiles = BASE_DOMAINS.filter((domain) => existsSync(join(assetsDir, domain))).flatMap((domain) => [
    ...walkFolder(join(assetsDir, domain), `assets/${domain}/`),
  ]);
  baseFiles.push(baseSettingsFile());
  const packages: ModPackage[] = [];
  for (const path of modPaths) {
    const modPackage = await openMod(path);
    options.onProgress?.('files', modPackage.fileName);
    packages.push(modPackage);
  }

  const selection = selectMods(packageJson.version, packages, options);
  return {
    ...selection,
    resolve(knownCode) {
      // A thorough check of the base game alone is there to read its files.
      const readsAll = options.typeMemory ?? (options.thorough && modPaths.length === 0);
      const prebuilt = readsAll ? undefined : new Prebuilt();
      const resolved = resolveContent(baseFiles, selection, { typeMemory: prebuilt, ...options, knownCode });
      return toContent(resolved, options, prebuilt);
    },
  };
}

function toContent(resolved: ResolvedContent, options: LoadOptions, prebuilt?: Prebuilt): Content {
  if (options.thorough) checkAssets(resolved);
  const { registry, entities, recipes, mods, tallies, patchLog, worldSettings } = resolved;
  return {
    registry,
    entities,
    recipes,
    mods,
    tallies,
    patchLog,
    worldSettings,
    assetIndex: resolved.assets,
    assets: new AssetStore(resolved, prebuilt),
    diagnostics: resolved.assets.reporter.diagnostics,
  };
}
