import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { BuiltFile, TypeMemory } from '../../shared/content/definitions/built-types.ts';
import { type AssetIndex, BASE_MOD } from '../../shared/content/load/asset-index.ts';
import { PREBUILT_TYPES } from '../install-paths.ts';
import { hashOf } from './content-hash.ts';

// Making the base game's variants is most of a server's start, so the build does it once. A file
// that has been edited, overridden or patched since is loaded like any mod's.

interface Prebuilt {
  files: Map<string, BuiltFile>;
  /** Of every source, by asset name. */
  hashes: Map<string, string | undefined>;
}

function hashAsShipped(name: string, assets: AssetIndex): string | undefined {
  const asset = assets.get(name);
  try {
    return asset?.mod === BASE_MOD && !asset.patched ? hashOf(asset.file.read()) : undefined;
  } catch {
    // The loader says why.
    return undefined;
  }
}

export function packTypes(files: Map<string, BuiltFile>, assets: AssetIndex): Uint8Array {
  const sources = new Set([...files.values()].flatMap((file) => file.sources));
  const hashes = new Map([...sources].map((name) => [name, hashAsShipped(name, assets)]));
  return serialize({ files, hashes } satisfies Prebuilt);
}

/** Good for one load. Without a usable file it recalls nothing. */
export function prebuiltTypes(): TypeMemory {
  let prebuilt: Prebuilt;
  try {
    prebuilt = deserialize(readFileSync(PREBUILT_TYPES)) as Prebuilt;
  } catch {
    return {};
  }
  const verdicts = new Map<string, boolean>();
  const isUnchanged = (name: string, assets: AssetIndex): boolean => {
    if (!verdicts.has(name)) verdicts.set(name, hashAsShipped(name, assets) === prebuilt.hashes.get(name));
    return verdicts.get(name) === true;
  };
  return {
    recall(name, assets) {
      const file = prebuilt.files.get(name);
      return file?.sources.every((source) => isUnchanged(source, assets)) ? file : undefined;
    },
  };
}
